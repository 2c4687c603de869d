import { dishCoordinates, dishPatternOf } from '../pattern/dish-pattern.ts';
import { smoothStep } from '../blend.ts';
import { SAFETY_MARGIN } from '../pattern/envelope.ts';
import { MIN_RANGE_M, type Profile, type ModelParts } from '../field-model.ts';
import { sizeWarnings } from '../shape.ts';
import { isBareDish, type AntennaParameters } from '../parameters.ts';

/** OET Bulletin 65's regions on the axis of an aperture antenna (equations 11 to 18), per watt. */
interface Regions {
  diameterM: number;
  efficiency: number;
  surface: number;
  near: number;
  nearEndM: number;
  farStartM: number;
}

/** A point at least one diameter off the axis gets this share of the value on it. */
export const OFF_AXIS = 0.01;

/** By scalar diffraction, a parabolic taper peaks at 0.19D²/λ on the axis, at this many times the bulletin's near-field value. */
const TAPER_PEAK = 1.6;

/** The column's half-power radius over the dish's. */
const COLUMN_WIDTH = 1.35;

/** At the band's longest wavelength, which gives the highest values. */
export function regionsOf({ size, gain, longestWavelengthM: wavelength }: AntennaParameters): Regions {
  const diameterM = size.heightM;
  const area = (Math.PI * diameterM ** 2) / 4;
  const efficiency = (gain * wavelength ** 2) / (4 * Math.PI * area);
  return {
    diameterM,
    efficiency,
    surface: (4 * Math.max(1, efficiency)) / area,
    near: (4 * efficiency) / area,
    nearEndM: diameterM ** 2 / (4 * wavelength),
    farStartM: (0.6 * diameterM ** 2) / wavelength,
  };
}

/** All that the two dish models say alike. */
export function dishNotes(
  antenna: AntennaParameters,
  { diameterM, efficiency }: Regions,
): Omit<ModelParts, 'terms'> {
  const { size, longestWavelengthM } = antenna;
  const warnings = sizeWarnings(antenna.radiator, antenna);
  if (efficiency > 1 || efficiency < 0.2) {
    warnings.push(
      `the gain and diameter imply an aperture efficiency of ${Math.round(100 * efficiency)}%, where 50–70% is usual: check them and the frequency`,
    );
  }
  return {
    isBound: (x, y, z) =>
      Math.hypot(Math.max(0, Math.hypot(x, z) - diameterM / 2), Math.max(0, y, -y - size.depthM)) <
      longestWavelengthM,
    method: `Bulletin 65's aperture regions, then ${isBareDish(antenna) ? 'the ITU-R F.699 pattern' : 'the pattern'} far away.`,
    warnings,
  };
}

/** The bulletin's regions, raised to cover a tapered aperture, and nowhere below the pattern's side lobes. */
export function dishModel(antenna: AntennaParameters): ModelParts {
  const regions = regionsOf(antenna);
  const { diameterM, farStartM } = regions;
  const near = TAPER_PEAK * regions.near;
  const surface = Math.max(near, regions.surface);
  const { gain, size, floorGain, longestWavelengthM: wavelength } = antenna;
  const pattern = dishPatternOf(antenna);
  const settledM = Math.max(antenna.farFieldM, 2 * diameterM + 3 * wavelength);
  const skinM = Math.max(wavelength, diameterM / 2);
  const bodyM = Math.hypot(diameterM / 2, size.depthM) + wavelength;

  /** The column of power in front of the aperture, which closes round the back of the dish. */
  const column = (offAxis: number, ahead: number, range: number, onAxis: number): number => {
    const atDish = 1 - smoothStep(range, bodyM, 3 * bodyM);
    const onSurface =
      atDish * (1 - smoothStep(Math.max(0, ahead) + skinM, wavelength + skinM, 2 * (wavelength + skinM)));
    const aside = ahead > 0 ? offAxis : range;
    const radius = COLUMN_WIDTH * (diameterM / 2 + atDish * (bodyM - diameterM / 2));
    const share =
      1 / (1 + (((aside / radius) ** 2) ** 2) ** 2) +
      (OFF_AXIS * (1 - smoothStep(diameterM / (aside + 1e-9), 1, 2))) / Math.max(1, (aside / diameterM) ** 2);
    return (
      (onAxis + (surface - onAxis) * onSurface) *
      share *
      (1 - smoothStep(range, Math.min(farStartM, settledM / 2), settledM))
    );
  };

  const profile = (offAxis: number, ahead: number): Profile => {
    const range = Math.max(MIN_RANGE_M, Math.sqrt(offAxis * offAxis + ahead * ahead));
    const formula = gain / (4 * Math.PI * range * range);
    const onAxis = Math.min(near, formula);
    const off = Math.atan2(offAxis, ahead);
    const omnidirectional = pattern.omnidirectional(off);
    const directional = pattern.directional(off);
    const scale = range > farStartM ? formula : Math.min(formula, near / (omnidirectional + directional));
    const inColumn = range < settledM ? column(offAxis, ahead, range, onAxis) : 0;
    const lowest = Math.max(
      inColumn,
      scale * omnidirectional,
      Math.min(onAxis, (formula * floorGain) / gain),
    );
    return {
      directional: SAFETY_MARGIN * Math.max(0, scale * (omnidirectional + directional) - lowest),
      omnidirectional: SAFETY_MARGIN * lowest,
    };
  };

  const notes = dishNotes(antenna, regions);
  return {
    ...notes,
    method: `${notes.method} Close in, the value is raised by up to 3 dB, for a tapered aperture.`,
    terms: [
      { coordinates: dishCoordinates(antenna, settledM), profile, around: pattern.around, floorGain: 0 },
    ],
  };
}
