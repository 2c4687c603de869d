import { clamp } from '../base/geometry.ts';
import type { Aperture } from './aperture.ts';
import type { RowFiller } from './line-source.ts';

/**
 * One value for each field, as relative gain over distance squared, `off` from an aperture's line and `along` it, in
 * wavelengths. The next call overwrites the result.
 */
type NearFields = (off: number, along: number) => Float64Array;

const CLOSEST = 0.25;
const ROWS_PER_OCTAVE = 4;
/** No element's place is known better than this. */
const LEAST_SLACK = 0.1;

/** Each value raised to the highest within `slack` of its place, reading between samples at the window's ends. */
function slide(values: Float64Array, places: Float64Array, slack: number, into: Float64Array): void {
  const last = places.length - 1;
  for (let i = 0, low = 0, high = 0; i <= last; i++) {
    const from = places[i] - slack;
    const to = places[i] + slack;
    while (places[low] < from) low++;
    while (high < last && places[high + 1] <= to) high++;
    let most = 0;
    if (low > 0)
      most =
        values[low] +
        ((values[low - 1] - values[low]) * (places[low] - from)) / (places[low] - places[low - 1]);
    if (high < last)
      most = Math.max(
        most,
        values[high] +
          ((values[high + 1] - values[high]) * (to - places[high])) / (places[high + 1] - places[high]),
      );
    for (let j = low; j <= high; j++) if (values[j] > most) most = values[j];
    into[i] = most;
  }
}

/**
 * Each field's envelope over every place that the array can have in its housing, out to `reach`. Rows are worked out
 * when first needed, and read through a quadratic spline, which smooths away ripple too fine to rely on.
 */
export function gridOf(
  { length, slack }: Pick<Aperture, 'length' | 'slack'>,
  reach: number,
  fields: RowFiller[],
): NearFields {
  const half = length / 2 + slack;
  const columns = Math.ceil(clamp(24 * half + 8 * length, 64, 1200));
  /** Two spare columns at each end hold the last value. */
  const stride = columns + 4;
  const tangents = new Float64Array(columns).map((_, i) => Math.tan(Math.PI * ((i + 0.5) / columns - 0.5)));
  const rows = Array.from<Float64Array | undefined>({
    length: Math.ceil(ROWS_PER_OCTAVE * Math.log2(reach / CLOSEST)) + 4,
  });
  const [places, values, slid] = [0, 1, 2].map(() => new Float64Array(columns));
  const result = new Float64Array(fields.length);

  // What is stored is the logarithm of the field times off × scale + along², which varies slowly.
  const rowAt = (row: number): Float64Array => {
    const off = CLOSEST * 2 ** ((row - 1) / ROWS_PER_OCTAVE);
    const scale = Math.hypot(off, half);
    for (let i = 0; i < columns; i++) places[i] = tangents[i] * scale;
    const logs = new Float64Array(fields.length * stride);
    fields.forEach((add, field) => {
      add(off, places, values.fill(0));
      slide(values, places, Math.max(LEAST_SLACK, slack), slid);
      for (let column = 0; column < stride; column++) {
        const i = Math.min(columns - 1, Math.max(0, column - 2));
        logs[field * stride + column] = Math.log(slid[i] * (off * scale + places[i] * places[i]) + 1e-12);
      }
    });
    return (rows[row] = logs);
  };

  return (offAxis, along) => {
    const off = Math.sqrt(Math.sqrt(offAxis * offAxis * offAxis * offAxis + CLOSEST ** 4));
    const scale = Math.sqrt(off * off + half * half);
    const rowPlace = Math.min(rows.length - 2, ROWS_PER_OCTAVE * Math.log2(off / CLOSEST) + 1);
    const columnPlace = (Math.atan(along / scale) / Math.PI + 0.5) * columns + 1.5;
    const row = Math.floor(rowPlace + 0.5);
    const column = Math.floor(columnPlace + 0.5);
    const u = columnPlace - column;
    const v = rowPlace - row;
    const left = 0.5 * (0.5 - u) * (0.5 - u);
    const right = 0.5 * (0.5 + u) * (0.5 + u);
    for (let field = 0, i = column; field < result.length; field++, i += stride) {
      let sum = 0;
      for (let step = -1; step <= 1; step++) {
        const logs = rows[row + step] ?? rowAt(row + step);
        const weight = step === 0 ? 0.75 - v * v : 0.5 * (0.5 + step * v) * (0.5 + step * v);
        sum += weight * (left * logs[i - 1] + (1 - left - right) * logs[i] + right * logs[i + 1]);
      }
      result[field] = Math.exp(sum) / (off * scale + along * along);
    }
    return result;
  };
}
