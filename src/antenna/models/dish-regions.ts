// What the two dish models share: OET Bulletin 65's regions, and the warnings.
import type { ModelParts } from '../field-model.ts';
import type { AntennaParameters } from '../parameters.ts';
import { sizeWarnings } from '../shape.ts';

/** Standard: OET Bulletin 65's regions on the axis of an aperture antenna (equations 11 to 18), per watt. */
export interface DishRegions {
  diameterM: number;
  /** A. */
  areaM2: number;
  /** η = Gλ²/4πA. */
  efficiency: number;
  /** 4/A. */
  surface: number;
  /** 4η/A, out to D²/4λ. */
  near: number;
  nearEndM: number;
  /** 0.6D²/λ. */
  farStartM: number;
}

/** Chosen: an efficiency outside this range points to a slip in the gain, the diameter or the frequency. */
const LIKELY_EFFICIENCY = { from: 0.2, to: 1 };

/** At the band's longest wavelength, which gives the highest values. */
export function dishRegionsOf({
  size,
  gain,
  longestWavelengthM: wavelength,
}: AntennaParameters): DishRegions {
  const diameterM = size.heightM;
  const areaM2 = (Math.PI * diameterM ** 2) / 4;
  const efficiency = (gain * wavelength ** 2) / (4 * Math.PI * areaM2);
  return {
    diameterM,
    areaM2,
    efficiency,
    surface: (4 * Math.max(1, efficiency)) / areaM2,
    near: (4 * efficiency) / areaM2,
    nearEndM: diameterM ** 2 / (4 * wavelength),
    farStartM: (0.6 * diameterM ** 2) / wavelength,
  };
}

/** `closeIn` names the method that is used before the pattern takes over. */
export function dishNotes(
  antenna: AntennaParameters,
  { diameterM, efficiency }: DishRegions,
  closeIn: string,
): Omit<ModelParts, 'terms'> {
  const { radiator, size, longestWavelengthM } = antenna;
  const warnings = sizeWarnings(radiator, antenna);
  if (efficiency > LIKELY_EFFICIENCY.to || efficiency < LIKELY_EFFICIENCY.from) {
    warnings.push(
      `the gain and diameter imply an aperture efficiency of ${Math.round(100 * efficiency)}%, where 50–70% is usual: check them and the frequency`,
    );
  }
  return {
    // The position may be the centre of the housing, or that of the rim with the bowl behind it.
    isBound: (x, y, z) =>
      Math.hypot(
        Math.max(0, Math.hypot(x, z) - diameterM / 2),
        Math.max(0, y - size.depthM / 2, -y - size.depthM),
      ) < longestWavelengthM,
    method: `${closeIn}, then ${radiator.pattern.type === 'gain' ? 'the ITU-R F.699 pattern' : 'the pattern'} far away.`,
    warnings,
  };
}
