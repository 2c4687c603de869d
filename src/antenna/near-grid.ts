import { clamp, degFromRad } from '../base/geometry.ts';
import type { Aperture } from './aperture.ts';
import type { CutReader } from './cut.ts';
import { placeOf, type LineArray } from './line-array.ts';

/**
 * Relative gain over distance squared, `off` from an aperture's line and `along` it. Lengths are in wavelengths
 * throughout this file.
 */
export type NearField = (off: number, along: number) => number;

/** Fills `into` with a field's values at each of `places` along the line. */
export type RowFiller = (off: number, places: Float64Array, into: Float64Array) => void;

const CLOSEST = 0.25;
const ROWS_PER_OCTAVE = 5;
/** No element's place is known better than this. */
const LEAST_SLACK = 0.1;
/** The elements' summed powers that are added to their coherent sum, for errors of phase and for E against H. */
const INCOHERENT_SHARE = 0.08;

/** The highest field among arrays: spherical waves from each element, summed with their phases. */
export function coherent(arrays: LineArray[]): RowFiller {
  const layouts = new Map<string, LineArray[]>();
  for (const array of arrays) {
    const key = `${array.re.length} ${array.spacing} ${array.exponent}`;
    layouts.set(key, [...(layouts.get(key) ?? []), array]);
  }
  return (off, places, into) => {
    into.fill(0);
    for (const alike of layouts.values()) raiseToArrays(alike, off, places, into);
  };
}

const TURN = 1024;
const COSINES = new Float64Array(TURN).map((_, i) => Math.cos((2 * Math.PI * i) / TURN));

function raiseToArrays(arrays: LineArray[], off: number, places: Float64Array, into: Float64Array): void {
  const { spacing, exponent, re: first, im: firstIm } = arrays[0];
  const count = first.length;
  const [waveRe, waveIm] = [new Float64Array(count), new Float64Array(count)];
  const element = new Float64Array(129).map((_, i) => (i / 128) ** exponent);
  for (let i = 0; i < places.length; i++) {
    let powers = 0;
    for (let n = 0; n < count; n++) {
      const along = places[i] - placeOf(n, count, spacing);
      const range = Math.sqrt(off * off + along * along);
      const inverse = 1 / range;
      const cosine = Math.min(127.999, 128 * off * inverse);
      const low = cosine | 0;
      const field = (element[low] + (element[low + 1] - element[low]) * (cosine - low)) * inverse;
      const phase = ((range - Math.floor(range)) * TURN) | 0;
      waveRe[n] = field * COSINES[phase];
      waveIm[n] = field * COSINES[(phase + TURN / 4) % TURN];
      // A dipole's radial field, 2/kr of its broadside one, is all that there is off its ends.
      const radial = (along * inverse * inverse * inverse) / Math.PI;
      powers +=
        (first[n] ** 2 + firstIm[n] ** 2) *
        ((count > 1 ? INCOHERENT_SHARE : 0) * field * field + radial * radial);
    }
    for (const { re, im } of arrays) {
      let sumRe = 0;
      let sumIm = 0;
      for (let n = 0; n < count; n++) {
        sumRe += re[n] * waveRe[n] - im[n] * waveIm[n];
        sumIm += re[n] * waveIm[n] + im[n] * waveRe[n];
      }
      into[i] = Math.max(into[i], sumRe * sumRe + sumIm * sumIm + powers);
    }
  }
}

/**
 * A cut radiated from all along a line, without interference. That is the cut's integral between the angles to the
 * two ends, which gives the cylinder formula close in and the far-field formula far out.
 */
export function spread(read: CutReader, length: number): NearField {
  const steps = 720;
  const sums = new Float64Array(steps + 2);
  for (let i = 0; i <= steps; i++) sums[i + 1] = sums[i] + read(Math.min(90, (180 * (i + 0.5)) / steps - 90));
  const sumTo = (rad: number): number => {
    const place = ((degFromRad(rad) + 90) * steps) / 180;
    const i = Math.floor(place);
    return sums[i] + (sums[i + 1] - sums[i]) * (place - i);
  };
  return (off, along) =>
    ((sumTo(Math.atan((along + length / 2) / off)) - sumTo(Math.atan((along - length / 2) / off))) *
      Math.PI) /
    (steps * off * length);
}

/** Each value raised to the highest within `slack` of its place, reading between samples at the window's ends. */
function slid(values: Float64Array, places: Float64Array, slack: number): Float64Array {
  const last = places.length - 1;
  const between = (i: number, j: number, place: number): number =>
    j < 0 || j > last
      ? values[i]
      : values[i] + ((values[j] - values[i]) * (place - places[i])) / (places[j] - places[i]);
  let low = 0;
  let high = 0;
  return places.map((place) => {
    while (places[low] < place - slack) low++;
    while (high < last && places[high + 1] <= place + slack) high++;
    let most = Math.max(between(low, low - 1, place - slack), between(high, high + 1, place + slack));
    for (let i = low; i <= high; i++) most = Math.max(most, values[i]);
    return most;
  });
}

/**
 * A field's envelope over every place that the array can have in its housing, out to `reach`. Rows are worked out
 * when first needed, and read through a quadratic spline, which smooths away ripple too fine to rely on.
 */
export function gridOf(
  { length, slack }: Pick<Aperture, 'length' | 'slack'>,
  reach: number,
  fill: RowFiller,
): NearField {
  const half = length / 2 + slack;
  const columns = Math.ceil(clamp(24 * half + 12 * length, 64, 720));
  const tangents = new Float64Array(columns).map((_, i) => Math.tan(Math.PI * ((i + 0.5) / columns - 0.5)));
  const rows: (Float64Array | undefined)[] = Array.from({
    length: Math.ceil(ROWS_PER_OCTAVE * Math.log2(reach / CLOSEST)) + 4,
  });
  // What is stored is the logarithm of a gain that varies slowly: the field times this area.
  const area = (off: number, along: number): number =>
    off * Math.sqrt(off * off + half * half) + along * along;

  const rowAt = (row: number): Float64Array => {
    const off = CLOSEST * 2 ** ((row - 1) / ROWS_PER_OCTAVE);
    const places = tangents.map((tangent) => tangent * Math.hypot(off, half));
    const values = new Float64Array(columns);
    fill(off, places, values);
    const logs = slid(values, places, Math.max(LEAST_SLACK, slack)).map((value, i) =>
      Math.log(value * area(off, places[i]) + 1e-12),
    );
    const padded = new Float64Array(columns + 4).fill(logs[0], 0, 2).fill(logs[columns - 1], columns + 2);
    padded.set(logs, 2);
    return (rows[row] = padded);
  };

  return (offAxis, along) => {
    const off = Math.sqrt(Math.sqrt(offAxis * offAxis * offAxis * offAxis + CLOSEST ** 4));
    const rowPlace = Math.min(rows.length - 2, ROWS_PER_OCTAVE * Math.log2(off / CLOSEST) + 1);
    const columnPlace =
      (Math.atan(along / Math.sqrt(off * off + half * half)) / Math.PI + 0.5) * columns + 1.5;
    const row = Math.round(rowPlace);
    const column = Math.min(columns + 2, Math.round(columnPlace));
    const u = columnPlace - column;
    const v = rowPlace - row;
    const left = 0.5 * (0.5 - u) * (0.5 - u);
    const right = 0.5 * (0.5 + u) * (0.5 + u);
    let sum = 0;
    for (let step = -1; step <= 1; step++) {
      const values = rows[row + step] ?? rowAt(row + step);
      const weight = step === 0 ? 0.75 - v * v : 0.5 * (0.5 + step * v) * (0.5 + step * v);
      sum +=
        weight *
        (left * values[column - 1] + (1 - left - right) * values[column] + right * values[column + 1]);
    }
    return Math.exp(sum) / area(off, along);
  };
}

/** The highest field that the aperture can give. */
export function nearFieldOf(aperture: Omit<Aperture, 'basis'>, reach: number): NearField {
  const arrays = coherent(aperture.arrays);
  const rest = spread(aperture.rest, aperture.length);
  return gridOf(aperture, reach, (off, places, into) => {
    arrays(off, places, into);
    for (let i = 0; i < into.length; i++) into[i] += rest(off, places[i]);
  });
}
