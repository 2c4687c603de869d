import { MIN_RANGE_M, type FieldModel, type FormulaRegion, type Term } from './field-model.ts';

/** W/m² per watt at a point in the antenna's frame, in double precision, straight from the model. */
export function densityPerWatt(model: FieldModel, x: number, y: number, z: number): number {
  let sum = 0;
  for (const term of model.terms) {
    const upright = term.coordinates.axis === 'vertical';
    const across = upright ? y : -z;
    const along = upright ? z : y;
    if (!term.region) sum += termAt(term, x, across, along);
    else if (holds(term.region, Math.hypot(x, across), along)) return termAt(term, x, across, along);
  }
  return sum;
}

const holds = ({ offAxisM, alongM, rangeM }: FormulaRegion, offAxis: number, along: number): boolean =>
  offAxis < offAxisM && along >= alongM.from && along <= alongM.to && Math.hypot(offAxis, along) < rangeM;

/** max(directional × around + omnidirectional, floorGain/4πa²), with a the mean distance to the foci. */
function termAt(term: Term, x: number, y: number, along: number): number {
  const focal = term.coordinates.shape === 'line' ? term.coordinates.focalM : 0;
  const offAxis2 = x * x + y * y;
  const toFoci = Math.sqrt(offAxis2 + (along - focal) ** 2) + Math.sqrt(offAxis2 + (along + focal) ** 2);
  const mean = Math.max(MIN_RANGE_M, toFoci / 2);
  const range = Math.sqrt(Math.max(0, mean * mean - focal * focal));
  const { directional, omnidirectional } = term.profile(Math.sqrt(offAxis2), along);
  const azimuth = offAxis2 === 0 ? 0 : Math.atan2(x, y);
  return Math.max(
    directional * term.around(azimuth, range) + omnidirectional,
    term.floorGain / (4 * Math.PI * mean * mean),
  );
}
