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
const EXPONENTS = [0.5, 1.2, 2];
const SINGLE_EXPONENTS = [0, 0.5, 1, 1.3, 1.7, 2.2, 3, 4];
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

/** The best of the symmetric arrays whose weights are 1 + c·u², with u from −1 to 1 along them. */
function search(target: Target, beam: Beam, room: number): { array: LineArray; bow: number } | undefined {
  const { sines, fields, centre } = target;
  const elements = new Map(
    [...EXPONENTS, ...SINGLE_EXPONENTS].map((exponent) => [exponent, elementFields(target, exponent)]),
  );
  const [flat, curved, sums] = [0, 1, 2].map(() => new Float64Array(sines.length));
  let best = { score: 0, count: 0, spacing: 0, taper: 0, bow: 0, exponent: 0, scale: 0 };
  for (const { count, spacing } of layoutsOf(beam, room)) {
    const unit = count > 1 ? 2 / (count - 1) : 0;
    for (let i = 0; i < sines.length; i++) {
      // Pairs of elements, from the middle out, by the recurrence for cos nx.
      const half = Math.cos(Math.PI * spacing * (sines[i] - centre));
      const whole = 2 * half * half - 1;
      let now = count % 2 ? whole : half;
      let before = count % 2 ? 1 : half;
      flat[i] = count % 2;
      curved[i] = 0;
      for (let place = count % 2 ? 1 : 0.5; place < count / 2; place++) {
        flat[i] += 2 * now;
        curved[i] += 2 * now * place * place * unit * unit;
        const next = 2 * whole * now - before;
        before = now;
        now = next;
      }
    }
    for (const taper of count > 2 ? TAPERS : [0]) {
      for (const bow of count > 2 ? BOWS : [0]) {
        for (let i = 0; i < sines.length; i++) {
          const real = flat[i] - taper * curved[i];
          sums[i] = Math.sqrt(real * real + bow * bow * curved[i] * curved[i]);
        }
        for (const exponent of count > 1 ? EXPONENTS : SINGLE_EXPONENTS) {
          const element = elements.get(exponent)!;
          let cross = 0;
          let own = 0;
          for (let i = 0; i < sines.length; i++) {
            const field = sums[i] * element[i];
            cross += field * fields[i];
            own += field * field;
          }
          const score = (cross * cross) / own;
          if (score > best.score) best = { score, count, spacing, taper, bow, exponent, scale: cross / own };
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

/** Frees every weight: gradient descent on the error in field, with the cut's unknown phase taken from the array. */
export function refined(start: LineArray, target: Target): { array: LineArray; misfit: number } {
  const { sines, fields, energy } = target;
  const [re, im] = [start.re.slice(), start.im.slice()];
  const count = re.length;
  const element = elementFields(target, start.exponent);
  const [cos, sin] = [Math.cos, Math.sin].map((part) =>
    new Float64Array(sines.length * count).map((_, k) => {
      const i = Math.floor(k / count);
      return element[i] * part(2 * Math.PI * placeOf(k % count, count, start.spacing) * sines[i]);
    }),
  );
  // Closely packed elements are so alike that the usual step would diverge. Gershgorin's bound says how alike.
  const likeness = re.map((_, n) => {
    let [sumRe, sumIm] = [0, 0];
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
    error = 0;
    for (let i = 0, k = 0; i < sines.length; i++, k += count) {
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
