import { MIN_RANGE_M, type FieldModel, type Region, type Term } from './field-model.ts';

/** W/m² per watt at a point in the antenna's frame, in double precision, straight from the model. */
export function densityPerWatt(model: FieldModel, x: number, y: number, z: number): number {
  let sum = 0;
  for (const term of model.terms) {
    const upright = term.chart.axis === 'vertical';
    const across = upright ? y : -z;
    const along = upright ? z : y;
    if (!term.region) sum += termAt(term, x, across, along);
    else if (holds(term.region, Math.hypot(x, across), along)) return termAt(term, x, across, along);
  }
  return sum;
}

const holds = ({ offAxisM, alongM, rangeM }: Region, offAxis: number, along: number): boolean =>
  offAxis < offAxisM && along >= alongM.from && along <= alongM.to && Math.hypot(offAxis, along) < rangeM;

function termAt(term: Term, x: number, y: number, along: number): number {
  const focal = term.chart.shape === 'line' ? term.chart.focalM : 0;
  const offAxis2 = x * x + y * y;
  const toFoci = Math.sqrt(offAxis2 + (along - focal) ** 2) + Math.sqrt(offAxis2 + (along + focal) ** 2);
  const mean = Math.max(MIN_RANGE_M, toFoci / 2);
  const range = Math.sqrt(Math.max(0, mean * mean - focal * focal));
  const { shaped, even } = term.profile(Math.sqrt(offAxis2), along);
  const azimuth = offAxis2 === 0 ? 0 : Math.atan2(x, y);
  return Math.max(shaped * term.around(azimuth, range) + even, term.floorGain / (4 * Math.PI * mean * mean));
}
