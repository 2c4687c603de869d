// Fields of sources along a line, as relative gain over distance squared. Lengths are in wavelengths.
import { clamp } from '../base/geometry.ts';
import type { Aperture } from './aperture.ts';
import type { CutReader } from './cut.ts';
import { placeOf, type LineArray } from './line-array.ts';

/** Adds a field to `into`, at `off` from the line and each of `places` along it. */
export type RowFiller = (off: number, places: Float64Array, into: Float64Array) => void;

const TURN = 1024;
const COSINES = new Float64Array(1.25 * TURN).map((_, i) => Math.cos((2 * Math.PI * i) / TURN));
const ELEMENT_STEPS = 128;

/** Raises `into` to the field of each of some arrays that differ only in their weights: spherical waves, with phase. */
function raiserOf(arrays: LineArray[], scatter: number, endOn: boolean): RowFiller {
  const [{ spacing, exponent, re: firstRe, im: firstIm }] = arrays;
  const count = firstRe.length;
  const weights = Float64Array.from(
    arrays.flatMap(({ re, im }) => Array.from(re).flatMap((value, n) => [value, im[n]])),
  );
  const powers = firstRe.map((value, n) => value * value + firstIm[n] * firstIm[n]);
  const incoherent = count > 1 ? scatter : 0;
  const first = placeOf(0, count, spacing);
  const element = new Float64Array(ELEMENT_STEPS + 2).map(
    (_, i) => Math.min(1, i / ELEMENT_STEPS) ** exponent,
  );
  const waves = new Float64Array(2 * count);
  return (off, places, into) => {
    for (let i = 0; i < places.length; i++) {
      let floor = 0;
      for (let n = 0; n < count; n++) {
        const along = places[i] - first - n * spacing;
        const range = Math.sqrt(off * off + along * along);
        const inverse = 1 / range;
        const cosine = ELEMENT_STEPS * off * inverse;
        const low = cosine | 0;
        const field =
          (endOn ? along * inverse : element[low] + (element[low + 1] - element[low]) * (cosine - low)) *
          inverse;
        const phase = ((range - Math.floor(range)) * TURN) | 0;
        waves[2 * n] = field * COSINES[phase];
        waves[2 * n + 1] = field * COSINES[phase + TURN / 4];
        // A dipole's radial field, 2/kr of its broadside one, is all that there is off its ends.
        const radial = (along * inverse * inverse * inverse) / Math.PI;
        floor += powers[n] * (incoherent * field * field + radial * radial);
      }
      for (let k = 0; k < weights.length;) {
        let re = 0;
        let im = 0;
        for (let n = 0; n < waves.length; n += 2, k += 2) {
          re += weights[k] * waves[n] - weights[k + 1] * waves[n + 1];
          im += weights[k] * waves[n + 1] + weights[k + 1] * waves[n];
        }
        const power = re * re + im * im + floor;
        if (power > into[i]) into[i] = power;
      }
    }
  };
}

/**
 * A cut radiated from all along a line, without interference. That is the cut's integral between the angles to the
 * two ends, which gives the cylinder formula close in and the far-field formula far out.
 */
export function spread(read: CutReader, length: number): RowFiller {
  const steps = Math.ceil(clamp(30 * length, 360, 16_384));
  const sums = new Float64Array(steps + 1);
  for (let i = 0; i < steps; i++)
    sums[i + 1] = sums[i] + (read((180 * (i + 0.5)) / steps - 90) * Math.PI) / steps;
  return (off, places, into) => {
    for (let i = 0; i < places.length; i++) {
      for (let side = -1; side <= 1; side += 2) {
        const place = (Math.atan((places[i] + (side * length) / 2) / off) / Math.PI + 0.5) * steps;
        const low = place | 0;
        into[i] += (side * (sums[low] + (sums[low + 1] - sums[low]) * (place - low))) / (off * length);
      }
      if (into[i] < 0) into[i] = 0;
    }
  };
}

/**
 * The highest field among an aperture's arrays, plus what they leave of its cut. With `endOn` the elements lie across
 * the line, as on a yagi's boom, and the field is that in their own plane.
 */
export function radiated({ arrays, scatter, rest, length }: Aperture, endOn = false): RowFiller {
  const layouts = new Map<string, LineArray[]>();
  for (const array of arrays) {
    const key = `${array.re.length} ${array.spacing} ${array.exponent}`;
    layouts.set(key, [...(layouts.get(key) ?? []), array]);
  }
  const steps = [
    ...Array.from(layouts.values(), (alike) => raiserOf(alike, scatter, endOn)),
    spread(rest, length),
  ];
  return (off, places, into) => steps.forEach((step) => step(off, places, into));
}
