// Fields of sources along a line, as relative gain over distance squared. Lengths are in wavelengths.
import { clamp } from '../../geometry/vectors.ts';
import type { Aperture } from '../fit/aperture.ts';
import type { CutReader } from '../cut.ts';
import { placeOf, type LineArray } from '../fit/line-array.ts';

/** Adds a field to `into`, at `off` from the line and each of `places` along it, which are symmetric about 0. */
export type LineSource = (off: number, places: Float64Array, into: Float64Array) => void;

/** Numerical: entries in the tables of a cycle of phase, and of an element's pattern. */
const PHASE_STEPS = 1024;
const COSINES = new Float64Array(1.25 * PHASE_STEPS).map((_, i) => Math.cos((2 * Math.PI * i) / PHASE_STEPS));
const ELEMENT_STEPS = 128;

/** Arrays that differ only in their weights, laid out for `raiseToArrays`. */
interface PackedArrays {
  /** Each element's place. */
  places: Float64Array;
  /** Real and imaginary parts in turn, one array after another. */
  weights: Float64Array;
  powers: Float64Array;
  /** One element's field, by the cosine of the angle from broadside. */
  element: Float64Array;
  /** Room for each element's wave at one point. */
  waves: Float64Array;
}

function packArrays(arrays: LineArray[]): PackedArrays {
  const [{ spacing, elementExponent, re: firstRe, im: firstIm }] = arrays;
  const count = firstRe.length;
  const weights = new Float64Array(2 * count * arrays.length);
  arrays.forEach(({ re, im }, i) => {
    for (let n = 0; n < count; n++) {
      weights[2 * (i * count + n)] = re[n];
      weights[2 * (i * count + n) + 1] = im[n];
    }
  });
  return {
    places: firstRe.map((_, n) => placeOf(n, count, spacing)),
    weights,
    powers: firstRe.map((value, n) => value * value + firstIm[n] * firstIm[n]),
    element: new Float64Array(ELEMENT_STEPS + 2).map(
      (_, i) => Math.min(1, i / ELEMENT_STEPS) ** elementExponent,
    ),
    waves: new Float64Array(2 * count),
  };
}

/**
 * Raises `into` to the field of each array. With Rₙ and θₙ the distance and angle from element n, e its pattern, and
 * ε the incoherent share:
 *
 *   |Σ wₙ·e(θₙ)·exp(−j2πRₙ)/Rₙ|² + Σ |wₙ|²·[ε·e(θₙ)²/Rₙ² + (sin θₙ/πRₙ²)²]
 *
 * A point's mirror image gets the same waves from the elements in reverse order, so the two are summed together.
 */
function raiseToArrays(
  { places: elementPlaces, weights, powers, element, waves }: PackedArrays,
  incoherentShare: number,
  endOn: boolean,
  off: number,
  places: Float64Array,
  into: Float64Array,
): void {
  const count = powers.length;
  const incoherent = count > 1 ? incoherentShare : 0;
  const cosines = COSINES;
  const phaseSteps = PHASE_STEPS;
  const quarter = PHASE_STEPS >> 2;
  const steps = ELEMENT_STEPS * off;
  for (let i = 0, mirror = places.length - 1; i <= mirror; i++, mirror--) {
    let floor = 0;
    let mirrorFloor = 0;
    for (let n = 0; n < count; n++) {
      const along = places[i] - elementPlaces[n];
      const range = Math.sqrt(off * off + along * along);
      const inverse = 1 / range;
      const cosine = steps * inverse;
      const low = cosine | 0;
      const field =
        (endOn ? along * inverse : element[low] + (element[low + 1] - element[low]) * (cosine - low)) *
        inverse;
      const phase = ((range - Math.floor(range)) * phaseSteps) | 0;
      waves[2 * n] = field * cosines[phase];
      waves[2 * n + 1] = field * cosines[phase + quarter];
      // A dipole's radial field, 2/kr of its broadside one, is all that there is off its ends.
      const radial = along * inverse * inverse * inverse * (1 / Math.PI);
      const unphased = incoherent * field * field + radial * radial;
      floor += powers[n] * unphased;
      mirrorFloor += powers[count - 1 - n] * unphased;
    }
    for (let start = 0; start < weights.length; start += waves.length) {
      let re = 0;
      let im = 0;
      let mirrorRe = 0;
      let mirrorIm = 0;
      for (
        let n = 0, k = start, back = start + waves.length - 2;
        n < waves.length;
        n += 2, k += 2, back -= 2
      ) {
        const waveRe = waves[n];
        const waveIm = waves[n + 1];
        re += weights[k] * waveRe - weights[k + 1] * waveIm;
        im += weights[k] * waveIm + weights[k + 1] * waveRe;
        mirrorRe += weights[back] * waveRe - weights[back + 1] * waveIm;
        mirrorIm += weights[back] * waveIm + weights[back + 1] * waveRe;
      }
      into[i] = Math.max(into[i], re * re + im * im + floor);
      into[mirror] = Math.max(into[mirror], mirrorRe * mirrorRe + mirrorIm * mirrorIm + mirrorFloor);
    }
  }
}

/** `sums` is the cut's running integral, from one end of the line to the other. */
function addIncoherent(
  sums: Float64Array,
  length: number,
  off: number,
  places: Float64Array,
  into: Float64Array,
): void {
  const steps = sums.length - 1;
  for (let i = 0, mirror = places.length - 1; i <= mirror; i++, mirror--) {
    let sum = 0;
    let mirrorSum = 0;
    for (let side = -1; side <= 1; side += 2) {
      const place = (Math.atan((places[i] + (side * length) / 2) / off) / Math.PI + 0.5) * steps;
      const low = place | 0;
      const high = steps - low;
      sum += side * (sums[low] + (sums[low + 1] - sums[low]) * (place - low));
      mirrorSum -= side * (sums[high] + (sums[high - 1] - sums[high]) * (place - low));
    }
    const mirrored = Math.max(0, into[mirror] + mirrorSum / (off * length));
    into[i] = Math.max(0, into[i] + sum / (off * length));
    into[mirror] = mirrored;
  }
}

/**
 * A cut V radiated from all along a line of length L, without interference: (1/ρL) ∫ V(θ) dθ, between the angles to
 * the two ends. That gives the cylinder formula close in and the far-field formula far out.
 */
export function incoherentSource(read: CutReader, length: number): LineSource {
  // Numerical: about ten steps across a lobe, which is 1/L radians wide.
  const steps = Math.ceil(clamp(30 * length, 360, 16_384));
  const sums = new Float64Array(steps + 1);
  for (let i = 0; i < steps; i++)
    sums[i + 1] = sums[i] + (read((180 * (i + 0.5)) / steps - 90) * Math.PI) / steps;
  return (off, places, into) => addIncoherent(sums, length, off, places, into);
}

/**
 * The highest field among an aperture's arrays, plus what they leave of its cut. With `endOn` the elements lie across
 * the line, as on a yagi's boom, and the field is that in their own plane.
 */
export function arraySource(
  { arrays, incoherentShare, residual, length }: Aperture,
  endOn = false,
): LineSource {
  const layouts = new Map<string, LineArray[]>();
  for (const array of arrays) {
    const key = `${array.re.length} ${array.spacing} ${array.elementExponent}`;
    layouts.set(key, [...(layouts.get(key) ?? []), array]);
  }
  const packs = Array.from(layouts.values(), packArrays);
  const addResidual = incoherentSource(residual, length);
  return (off, places, into) => {
    for (const packed of packs) raiseToArrays(packed, incoherentShare, endOn, off, places, into);
    addResidual(off, places, into);
  };
}
