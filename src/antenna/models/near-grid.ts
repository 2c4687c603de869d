import { clamp } from '../../geometry/vectors.ts';
import type { Aperture } from '../fit/aperture.ts';
import { FIT } from '../tuning.ts';
import type { LineSource } from './line-source.ts';

/** Chosen: closer to the line than this many wavelengths the field is held, and the bound takes over. */
const CLOSEST = 0.25;
/** Numerical: rows for each octave of distance from the line. */
const ROWS_PER_OCTAVE = 4;
/** Numerical: at each end of a row, holding its last value. */
const SPARE_COLUMNS = 2;

/** Each value raised to the highest within `positionTolerance` of its place, reading between samples at the window's ends. */
function slidingMaximum(
  values: Float64Array,
  places: Float64Array,
  positionTolerance: number,
  into: Float64Array,
): void {
  const last = places.length - 1;
  for (let i = 0, low = 0, high = 0; i <= last; i++) {
    const from = places[i] - positionTolerance;
    const to = places[i] + positionTolerance;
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
export class NearGrid {
  readonly #fields: LineSource[];
  readonly #half: number;
  readonly #positionTolerance: number;
  readonly #tangents: Float64Array;
  readonly #places: Float64Array;
  readonly #values: Float64Array;
  readonly #slid: Float64Array;
  /** The logarithm of each field times off × scale + along², which varies slowly: by row, column, then field. */
  readonly #logs: Float64Array;
  readonly #isFilled: Uint8Array;
  readonly #result: Float64Array;

  constructor(
    { length, positionTolerance }: Pick<Aperture, 'length' | 'positionTolerance'>,
    reach: number,
    fields: LineSource[],
  ) {
    this.#fields = fields;
    this.#half = length / 2 + positionTolerance;
    this.#positionTolerance = Math.max(FIT.leastPositionTolerance, positionTolerance);
    // Numerical: about six columns for each lobe of the array, and more for the room that it slides in.
    const columns = Math.ceil(clamp(24 * this.#half + 8 * length, 64, 1200));
    const rows = Math.max(0, Math.ceil(ROWS_PER_OCTAVE * Math.log2(reach / CLOSEST))) + 4;
    this.#tangents = new Float64Array(columns).map((_, i) => Math.tan(Math.PI * ((i + 0.5) / columns - 0.5)));
    this.#places = new Float64Array(columns);
    this.#values = new Float64Array(columns);
    this.#slid = new Float64Array(columns);
    this.#logs = new Float64Array(rows * (columns + 2 * SPARE_COLUMNS) * fields.length);
    this.#isFilled = new Uint8Array(rows);
    this.#result = new Float64Array(fields.length);
  }

  /**
   * One value for each field, as relative gain over distance squared, `offAxis` from the aperture's line and `along`
   * it, in wavelengths. The next call overwrites the result.
   */
  at(offAxis: number, along: number): Float64Array {
    const logs = this.#logs;
    const result = this.#result;
    const isFilled = this.#isFilled;
    const columns = this.#tangents.length;
    const closest2 = CLOSEST * CLOSEST;
    const off2 = Math.sqrt(offAxis * offAxis * offAxis * offAxis + closest2 * closest2);
    const scale = Math.sqrt(off2 + this.#half * this.#half);
    const rowPlace = Math.min(
      isFilled.length - 2,
      (ROWS_PER_OCTAVE / 2) * Math.LOG2E * Math.log(off2 / closest2) + 1,
    );
    const columnPlace = (Math.atan(along / scale) / Math.PI + 0.5) * columns + SPARE_COLUMNS - 0.5;
    const row = (rowPlace + 0.5) | 0;
    const column = (columnPlace + 0.5) | 0;
    for (let each = row - 1; each <= row + 1; each++) if (isFilled[each] === 0) this.#fill(each);

    const u = columnPlace - column;
    const v = rowPlace - row;
    const left = 0.5 * (0.5 - u) * (0.5 - u);
    const right = 0.5 * (0.5 + u) * (0.5 + u);
    const middle = 1 - left - right;
    const inner = 0.5 * (0.5 - v) * (0.5 - v);
    const outer = 0.5 * (0.5 + v) * (0.5 + v);
    const falloff = 1 / (Math.sqrt(off2) * scale + along * along);
    const step = result.length;
    const stride = (columns + 2 * SPARE_COLUMNS) * step;
    for (let field = 0, i = row * stride + column * step; field < step; field++, i++) {
      const before = i - stride;
      const after = i + stride;
      const log =
        inner * (left * logs[before - step] + middle * logs[before] + right * logs[before + step]) +
        (1 - inner - outer) * (left * logs[i - step] + middle * logs[i] + right * logs[i + step]) +
        outer * (left * logs[after - step] + middle * logs[after] + right * logs[after + step]);
      result[field] = Math.exp(log) * falloff;
    }
    return result;
  }

  #fill(row: number): void {
    const [places, values, slid, fields] = [this.#places, this.#values, this.#slid, this.#fields];
    const off = CLOSEST * 2 ** ((row - 1) / ROWS_PER_OCTAVE);
    const scale = Math.hypot(off, this.#half);
    places.set(this.#tangents);
    stretch(places, scale);
    const stride = (places.length + 2 * SPARE_COLUMNS) * fields.length;
    fields.forEach((add, field) => {
      add(off, places, values.fill(0));
      slidingMaximum(values, places, this.#positionTolerance, slid);
      writeLogs(slid, places, off * scale, this.#logs.subarray(row * stride + field), fields.length);
    });
    this.#isFilled[row] = 1;
  }
}

function stretch(places: Float64Array, scale: number): void {
  for (let i = 0; i < places.length; i++) places[i] *= scale;
}

function writeLogs(
  values: Float64Array,
  places: Float64Array,
  area: number,
  into: Float64Array,
  step: number,
): void {
  for (let column = 0; column < places.length + 2 * SPARE_COLUMNS; column++) {
    const i = Math.min(places.length - 1, Math.max(0, column - SPARE_COLUMNS));
    into[column * step] = Math.log(values[i] * (area + places[i] * places[i]) + 1e-12);
  }
}
