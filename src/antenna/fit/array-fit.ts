import { radFromDeg } from '../../geometry/vectors.ts';
import { elementFields, searchLayouts, type FitTarget } from './array-search.ts';
import type { Beam, CutReader } from '../cut.ts';
import { FIT } from '../tuning.ts';
import { placeOf, reweighted, type LineArray } from './line-array.ts';

export interface Fit {
  /** Arrays that give the cut about equally well, the likeliest first. */
  arrays: LineArray[];
  /** The squared error in field, over the cut's own sum of squares. */
  misfit: number;
}

/** Numerical: steps of gradient descent, and the share of each step that carries into the next. */
const DESCENT = { passes: 25, momentum: 0.5 };
/** Chosen: the cut is fitted out to here, short of the poles, where a file shows the mount more than the array. */
const FITTED_WITHIN_DEG = 85;
/** Chosen: two fits do about as well if the worse has at most this many times the misfit, plus this much. */
const AS_GOOD = { times: 2, plus: 2e-4 };

function targetOf(read: CutReader, { peakDeg, widthDeg }: Beam): FitTarget {
  // Numerical: five samples a beamwidth, from 0.5° to 2° apart.
  const half = Math.ceil(FITTED_WITHIN_DEG / Math.min(2, Math.max(0.5, widthDeg / 5)));
  const angles = new Float64Array(2 * half + 1).map((_, i) => (FITTED_WITHIN_DEG * (i - half)) / half);
  const sines = angles.map((deg) => Math.sin(radFromDeg(deg)));
  const fields = angles.map((deg) => Math.sqrt(read(deg)));
  // A file's whole degrees place the peak only roughly; the centroid of the beam's top 4 dB places it well.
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

/** The real and imaginary parts of each element's far field, at one angle after another. */
function wavesOf({ re, spacing, elementExponent }: LineArray, target: FitTarget): Float64Array[] {
  const count = re.length;
  const [cos, sin] = [0, 1].map(() => new Float64Array(target.sines.length * count));
  elementFields(target, elementExponent).forEach((field, i) => {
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

/**
 * Frees every weight wₙ, by gradient descent on Σᵢ (|F(θᵢ)| − cutᵢ)², where F is the array's far field. The cut has
 * no phase, so each step takes that from F.
 */
export function refined(start: LineArray, target: FitTarget): { array: LineArray; misfit: number } {
  const { fields, energy } = target;
  const [re, im] = [start.re.slice(), start.im.slice()];
  const count = re.length;
  const [cos, sin] = wavesOf(start, target);
  // Numerical: closely packed elements are so alike that the usual step would diverge. Gershgorin's bound says how alike.
  const overlaps = re.map((_, n) => {
    let sumRe = 0;
    let sumIm = 0;
    for (let k = 0; k < cos.length; k += count) {
      sumRe += cos[k] * cos[k + n] + sin[k] * sin[k + n];
      sumIm += cos[k] * sin[k + n] - sin[k] * cos[k + n];
    }
    return Math.hypot(sumRe, sumIm);
  });
  const rate = Math.min(
    0.8 / overlaps[0],
    2.8 / (2 * overlaps.reduce((sum, value) => sum + value) - overlaps[0]),
  );
  const [slopeRe, slopeIm] = [new Float64Array(count), new Float64Array(count)];
  let error = 0;
  for (let pass = 0; pass < DESCENT.passes; pass++) {
    error = addSlopes(re, im, cos, sin, fields, slopeRe, slopeIm);
    for (let n = 0; n < count; n++) {
      re[n] += rate * slopeRe[n];
      im[n] += rate * slopeIm[n];
      slopeRe[n] *= DESCENT.momentum;
      slopeIm[n] *= DESCENT.momentum;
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
  const found = searchLayouts(target, beam, room);
  if (!found) return { arrays: [], misfit: 1 };
  const { array, quadraticPhase } = found;
  // Numerical: each starts a little off symmetry, which descent could not leave.
  const curved = refined(
    reweighted(array, (u) => [1, Math.max(0.1, quadraticPhase) * u * u]),
    target,
  );
  const sloping = refined(
    reweighted(array, (u) => [1 + Math.max(0.05, quadraticPhase / 2) * u, 0]),
    target,
  );
  const misfit = Math.min(curved.misfit, sloping.misfit);
  const kept = [curved, sloping].filter((fit) => fit.misfit <= AS_GOOD.times * misfit + AS_GOOD.plus);
  return {
    arrays: kept.map((fit, i) => reweighted(fit.array, () => [i === 0 ? 1 : FIT.secondChoiceField, 0])),
    misfit,
  };
}
