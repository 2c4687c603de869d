import { dbFromRatio, ratioFromDb } from '../../units/physics.ts';
import type { CutReader } from '../cut.ts';

/** Standard, ITU-R F.1336-5: gain times the two beamwidths, in square degrees, of a sector antenna and of an omni. */
export const SECTOR_GAIN_DEG2 = 31000;
export const OMNI_GAIN_DEG2 = 107.6 * 360;

/**
 * Standard: relative power `offDeg` from the peak of a line array, by F.1336's envelope of peak side lobes with k = 0.3.
 *   G/G₀ = max(−12x², −12 + 10·log(max(x, 1)^−1.5 + k)) dB, with x the angle over the beamwidth.
 * It levels off 17 dB down, since a datasheet does not say where the nulls and grating lobes are.
 */
export function arrayEnvelope(offDeg: number, widthDeg: number, lobeDb = 12): number {
  const x = Math.abs(offDeg) / widthDeg;
  const lobes = ratioFromDb(-lobeDb) * (x > 1 ? 1 / (x * Math.sqrt(x)) + 0.3 : 1.3);
  return x > 2 ? lobes : Math.max(ratioFromDb(-12 * x * x), lobes);
}

/**
 * Standard: F.1336's horizontal cut of a sector antenna, with k = 0.8. Its skirts are wider than a Gaussian's:
 *   G/G₀ = −12x² dB up to x = 0.5, and −12·x^(2−k) − 3(1 − 0.5^−k) dB beyond.
 */
export function sectorEnvelope(offDeg: number, widthDeg: number): number {
  const x = Math.abs(offDeg) / widthDeg;
  return ratioFromDb(x <= 0.5 ? -12 * x * x : -12 * x ** 1.2 - 3 * (1 - 0.5 ** -0.8));
}

/** Standard, ITU-R F.699-8: θ₃ = 70λ/D, and 20·log(D/λ) = G − 7.7 dB. Diameters are in wavelengths. */
export const dishBeamwidthDeg = (diameter: number): number => 70 / diameter;
export const dishDiameterFromGain = (gainDbi: number): number => 10 ** ((gainDbi - 7.7) / 20);

/**
 * Standard: F.699-8's side-lobe envelope in dBi, φ = `offDeg` from the axis of a dish `diameter` wavelengths across: a first
 * side lobe of 2 + 15·log(D/λ), then 52 − 10·log(D/λ) − 25·log φ (32 − 25·log φ past 100λ), down to a level back.
 */
function dishSideLobeDbi(offDeg: number, diameter: number, mhz: number): number {
  const size = dbFromRatio(diameter);
  const slope = (diameter > 100 ? 32 : 52 - size) - 25 * Math.log10(offDeg);
  const back = mhz < 1000 ? -2 - size / 2 : (mhz > 70_000 ? 0 : 10) - Math.min(20, size);
  return Math.max(back, Math.min(2 + 1.5 * size, slope));
}

/** Standard: F.699-8's relative power, with a main lobe of −2.5×10⁻³·(φD/λ)² dB. That is as wide as `widthDeg`, where a datasheet gives that. */
export function dishEnvelope(gainDbi: number, diameter: number, mhz: number, widthDeg?: number): CutReader {
  const dbPerDeg2 = widthDeg ? 12 / widthDeg ** 2 : 0.0025 * diameter ** 2;
  return (offDeg: number): number => {
    const sideDb = dishSideLobeDbi(Math.abs(offDeg), diameter, mhz) - gainDbi;
    return ratioFromDb(Math.min(0, Math.max(-dbPerDeg2 * offDeg ** 2, sideDb)));
  };
}
