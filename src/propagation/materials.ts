// How much of a wave each material reflects.
import type { Range } from '../geometry/vectors.ts';
import type { Material } from '../site/site.ts';

/** With f in GHz, the relative permittivity is ε′ = a·f^b and the conductivity is σ = c·f^d S/m. */
interface Dielectric {
  a: number;
  b: number;
  c: number;
  d: number;
  /** Chosen: the power law runs to zero at low frequencies, where real soil keeps about this conductivity. */
  leastSm?: number;
}

/**
 * ITU-R P.2040, as tabulated in NVIDIA's Sionna RT. Soil is its "medium dry ground". Most rows are given from 1 GHz up,
 * and are extrapolated outside their range.
 */
const DIELECTRICS: Record<Material, Dielectric> = {
  concrete: { a: 5.24, b: 0, c: 0.0462, d: 0.7822 },
  brick: { a: 3.91, b: 0, c: 0.0238, d: 0.16 },
  glass: { a: 6.31, b: 0, c: 0.0036, d: 1.3394 },
  wood: { a: 1.99, b: 0, c: 0.0047, d: 1.0718 },
  metal: { a: 1, b: 0, c: 1e7, d: 0 },
  soil: { a: 15, b: -0.1, c: 0.035, d: 1.63, leastSm: 0.005 },
  'wet-soil': { a: 30, b: -0.4, c: 0.15, d: 1.3, leastSm: 0.02 },
};

/** Physics: 1/(2π·ε₀), which turns σ/f in S/m and GHz into the imaginary part of the permittivity. */
const LOSS_PER_SM_GHZ = 17.98;

/** η = ε′ − jε″, as [ε′, ε″]. */
export function permittivityOf(material: Material, mhz: number): [real: number, loss: number] {
  const { a, b, c, d, leastSm = 0 } = DIELECTRICS[material];
  const ghz = mhz / 1000;
  return [a * ghz ** b, (LOSS_PER_SM_GHZ * Math.max(leastSm, c * ghz ** d)) / ghz];
}

/**
 * The one number that the Fresnel coefficient needs: 1/√(ε − 1), for the lossless ε that reflects as much head-on as the
 * material does. It is 0 for a perfect mirror. Over a band, the end that reflects more counts.
 *
 *     |Γ₀| = |1 − √η| / |1 + √η|          1/√(ε − 1) = (1 − |Γ₀|) / (2·√|Γ₀|)
 */
export function softnessOf(material: Material, { from, to }: Range): number {
  const headOn = (mhz: number): number => {
    const [real, loss] = permittivityOf(material, mhz);
    const size = Math.hypot(real, loss);
    const twiceRealRoot = Math.sqrt(2 * (size + real));
    return Math.sqrt((size + 1 - twiceRealRoot) / (size + 1 + twiceRealRoot));
  };
  const most = Math.max(headOn(from), headOn(to));
  return (1 - most) / (2 * Math.sqrt(most));
}

/**
 * |Γ| at an angle θ from the normal. A pattern file gives no polarisation, so this is the TE coefficient, which is never
 * below the TM one.
 *
 *     |Γ| = (√(ε − sin²θ) − cos θ) / (√(ε − sin²θ) + cos θ) = (√(1 + y²) − y)²          y = cos θ / √(ε − 1)
 */
export function fresnelCoefficient(softness: number, cosine: number): number {
  const y = softness * cosine;
  return (Math.sqrt(1 + y * y) - y) ** 2;
}
