import { radFromDeg } from '../base/geometry.ts';
import type { Beam, CutReader } from './cut.ts';
import { placeOf, reweighted, uniformArray, type LineArray } from './line-array.ts';
import { lengthFromBeamwidth } from './shape.ts';

export interface Fit {
  /** Arrays that give the cut about equally well, the likeliest first. */
  arrays: LineArray[];
  /** The squared error in field, over the cut's own sum of squares. */
  misfit: number;
}

/** The front half of a cut, as fields. */
export interface Target {
  sines: Float64Array;
  fields: Float64Array;
  energy: number;
  /** The sine midway between the half-power points. */
  centre: number;
}

const TAPERS = [0, 0.25, 0.5, 0.7];
/** Quadrature at the ends, relative to the middle: it stands for the curved phase that fills nulls. */
const BOWS = [0, 0.35, 0.8];
/** Element patterns, which are tried three at a time. */
const EXPONENTS = [0.5, 1.2, 2];
const SINGLE_EXPONENTS = [
  [0, 0.5, 1],
  [1.3, 1.7, 2.2],
  [3, 4],
];
export const MOST_ELEMENTS = 64;
const PASSES = 25;
/** Makers mostly fill nulls by phase, so where both explanations fit, the field of the other counts 0.8 dB less. */
const SECOND_CHOICE = 0.91;

function targetOf(read: CutReader, { peakDeg, widthDeg }: Beam): Target {
  const half = Math.ceil(85 / Math.min(2, Math.max(0.5, widthDeg / 5)));
  const angles = new Float64Array(2 * half + 1).map((_, i) => (85 * (i - half)) / half);
  const sines = angles.map((deg) => Math.sin(radFromDeg(deg)));
  const fields = angles.map((deg) => Math.sqrt(read(deg)));
  // A file's whole degrees place the peak only roughly; the beam's centroid places it well.
  const weights = angles.map((deg) =>
    Math.abs(deg - peakDeg) < widthDeg ? Math.max(0, read(deg) - 0.4 * read(peakDeg)) : 0,
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return {
    sines,
    fields,
    energy: fields.reduce((sum, field) => sum + field * field, 1e-12),
    centre: total > 0 ? weights.reduce((sum, weight, i) => sum + weight * sines[i], 0) / total : 0,
  };
}

const elementFields = ({ sines }: Target, exponent: number): Float64Array =>
  sines.map((sine) => (1 - sine * sine) ** (exponent / 2));

/** Every count and spacing that could make a beam of this width, and whose elements span at most `room`. */
function layoutsOf(beam: Beam, room: number): { count: number; spacing: number }[] {
  const least = lengthFromBeamwidth(beam.widthDeg, beam.peakDeg);
  const layouts = [{ count: 1, spacing: 0.5 }];
  for (let count = 2; count <= MOST_ELEMENTS; count++) {
    for (let length = 0.8 * least; length < 1.5 * least; length *= least < 3 ? 1.03 : 1.02) {
      const spacing = length / count;
      // Long arrays have many near-equal layouts, and no maker packs one so tightly.
      const closest = least > 12 ? 0.6 : 0.45;
      if (spacing >= closest && spacing <= 1.1 && length - spacing <= room) layouts.push({ count, spacing });
    }
  }
  return layouts;
}

/** The far fields of equal weights, and of weights u², with u from −1 to 1 along the array. */
function fillFactors(
  { sines, centre }: Target,
  count: number,
  spacing: number,
  flat: Float64Array,
  curved: Float64Array,
): void {
  const unit = count > 1 ? 2 / (count - 1) : 0;
  const odd = count & 1;
  const first = odd ? 1 : 0.5;
  for (let i = 0; i < sines.length; i++) {
    // Pairs of elements, from the middle out, by the recurrence for cos nx.
    const half = Math.cos(Math.PI * spacing * (sines[i] - centre));
    const whole = 2 * half * half - 1;
    let now = odd ? whole : half;
    let before = odd ? 1 : half;
    let sum = 0;
    let moment = 0;
    for (let pair = 0; pair < count >> 1; pair++) {
      sum += now;
      moment += now * (first + pair) * (first + pair);
      const next = 2 * whole * now - before;
      before = now;
      now = next;
    }
    flat[i] = odd + 2 * sum;
    curved[i] = 2 * moment * unit * unit;
  }
}

/**
 * For three element patterns at once, the sums of field × target and of field², into `sums` in that order. `terms` has
 * the elements' own parts of those six products at each angle.
 */
function correlate(
  flat: Float64Array,
  curved: Float64Array,
  taper: number,
  bow: number,
  terms: Float64Array,
  sums: Float64Array,
): void {
  let cross0 = 0,
    own0 = 0,
    cross1 = 0,
    own1 = 0,
    cross2 = 0,
    own2 = 0;
  for (let i = 0, k = 0; i < flat.length; i++, k += 6) {
    const real = flat[i] - taper * curved[i];
    const power = real * real + bow * bow * curved[i] * curved[i];
    const field = Math.sqrt(power);
    cross0 += field * terms[k];
    own0 += power * terms[k + 1];
    cross1 += field * terms[k + 2];
    own1 += power * terms[k + 3];
    cross2 += field * terms[k + 4];
    own2 += power * terms[k + 5];
  }
  sums[0] = cross0;
  sums[1] = own0;
  sums[2] = cross1;
  sums[3] = own1;
  sums[4] = cross2;
  sums[5] = own2;
}

function termsOf(target: Target, exponents: number[]): Float64Array {
  const terms = new Float64Array(6 * target.sines.length);
  exponents.forEach((exponent, which) =>
    elementFields(target, exponent).forEach((field, i) => {
      terms[6 * i + 2 * which] = field * target.fields[i];
      terms[6 * i + 2 * which + 1] = field * field;
    }),
  );
  return terms;
}

/** The best of the symmetric arrays whose weights are 1 + c·u², with u from −1 to 1 along them. */
function search(target: Target, beam: Beam, room: number): { array: LineArray; bow: number } | undefined {
  const { sines, centre } = target;
  const [several, single] = [[EXPONENTS], SINGLE_EXPONENTS].map((sets) =>
    sets.map((exponents) => ({ exponents, terms: termsOf(target, exponents) })),
  );
  const [flat, curved, sums] = [sines.length, sines.length, 6].map((length) => new Float64Array(length));
  let best = { score: 0, count: 0, spacing: 0, taper: 0, bow: 0, exponent: 0, scale: 0 };
  for (const { count, spacing } of layoutsOf(beam, room)) {
    fillFactors(target, count, spacing, flat, curved);
    for (const { exponents, terms } of count > 1 ? several : single) {
      for (let shape = 0; shape < (count > 2 ? TAPERS.length * BOWS.length : 1); shape++) {
        const taper = TAPERS[Math.floor(shape / BOWS.length)];
        const bow = BOWS[shape % BOWS.length];
        correlate(flat, curved, taper, bow, terms, sums);
        for (let i = 0; i < exponents.length; i++) {
          const scale = sums[2 * i] / sums[2 * i + 1];
          const score = scale * sums[2 * i];
          if (score > best.score) best = { score, count, spacing, taper, bow, exponent: exponents[i], scale };
        }
      }
    }
  }
  const { count, spacing, exponent, taper, bow, scale } = best;
  if (count === 0) return undefined;
  const array = reweighted(uniformArray(count, spacing, exponent), (u, place) => [
    count * scale * (1 - taper * u * u),
    -2 * Math.PI * place * centre,
  ]);
  return { array, bow };
}

/** The real and imaginary parts of each element's far field, at one angle after another. */
function wavesOf({ re, spacing, exponent }: LineArray, target: Target): Float64Array[] {
  const count = re.length;
  const [cos, sin] = [0, 1].map(() => new Float64Array(target.sines.length * count));
  elementFields(target, exponent).forEach((field, i) => {
    for (let n = 0; n < count; n++) {
      const phase = 2 * Math.PI * placeOf(n, count, spacing) * target.sines[i];
      cos[i * count + n] = field * Math.cos(phase);
      sin[i * count + n] = field * Math.sin(phase);
    }
  });
  return [cos, sin];
}

/** Adds to each weight's slope the way that lowers the squared error in field, and gives that error. */
function addSlopes(
  re: Float64Array,
  im: Float64Array,
  cos: Float64Array,
  sin: Float64Array,
  fields: Float64Array,
  slopeRe: Float64Array,
  slopeIm: Float64Array,
): number {
  const count = re.length;
  let error = 0;
  for (let i = 0, k = 0; i < fields.length; i++, k += count) {
    let sumRe = 0;
    let sumIm = 0;
    for (let n = 0; n < count; n++) {
      sumRe += re[n] * cos[k + n] - im[n] * sin[k + n];
      sumIm += re[n] * sin[k + n] + im[n] * cos[k + n];
    }
    const field = Math.sqrt(sumRe * sumRe + sumIm * sumIm) + 1e-12;
    const short = fields[i] / field - 1;
    error += (fields[i] - field) ** 2;
    for (let n = 0; n < count; n++) {
      slopeRe[n] += short * (sumRe * cos[k + n] + sumIm * sin[k + n]);
      slopeIm[n] += short * (sumIm * cos[k + n] - sumRe * sin[k + n]);
    }
  }
  return error;
}

/** Frees every weight: gradient descent on the error in field, with the cut's unknown phase taken from the array. */
export function refined(start: LineArray, target: Target): { array: LineArray; misfit: number } {
  const { fields, energy } = target;
  const [re, im] = [start.re.slice(), start.im.slice()];
  const count = re.length;
  const [cos, sin] = wavesOf(start, target);
  // Closely packed elements are so alike that the usual step would diverge. Gershgorin's bound says how alike.
  const likeness = re.map((_, n) => {
    let sumRe = 0;
    let sumIm = 0;
    for (let k = 0; k < cos.length; k += count) {
      sumRe += cos[k] * cos[k + n] + sin[k] * sin[k + n];
      sumIm += cos[k] * sin[k + n] - sin[k] * cos[k + n];
    }
    return Math.hypot(sumRe, sumIm);
  });
  const rate = Math.min(
    0.8 / likeness[0],
    2.8 / (2 * likeness.reduce((sum, value) => sum + value) - likeness[0]),
  );
  const [slopeRe, slopeIm] = [new Float64Array(count), new Float64Array(count)];
  let error = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    error = addSlopes(re, im, cos, sin, fields, slopeRe, slopeIm);
    for (let n = 0; n < count; n++) {
      re[n] += rate * slopeRe[n];
      im[n] += rate * slopeIm[n];
      slopeRe[n] *= 0.5;
      slopeIm[n] *= 0.5;
    }
  }
  return { array: { ...start, re, im }, misfit: error / energy };
}

/**
 * Arrays that give the front half of a cut. A cut has no phase, so a filled null may come from curved phase or from
 * sloping amplitude; both are tried, and kept where they do about as well.
 */
export function fitArray(read: CutReader, beam: Beam, room: number): Fit {
  const target = targetOf(read, beam);
  const found = search(target, beam, room);
  if (!found) return { arrays: [], misfit: 1 };
  const { array, bow } = found;
  const curved = refined(
    reweighted(array, (u) => [1, Math.max(0.1, bow) * u * u]),
    target,
  );
  const sloping = refined(
    reweighted(array, (u) => [1 + Math.max(0.05, bow / 2) * u, 0]),
    target,
  );
  const misfit = Math.min(curved.misfit, sloping.misfit);
  const kept = [curved, sloping].filter((fit) => fit.misfit <= 2 * misfit + 2e-4);
  return {
    arrays: kept.map((fit, i) => reweighted(fit.array, () => [i === 0 ? 1 : SECOND_CHOICE, 0])),
    misfit,
  };
}
