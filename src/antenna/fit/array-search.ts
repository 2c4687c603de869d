import type { Beam } from '../cut.ts';
import { reweighted, uniformArray, type LineArray } from './line-array.ts';
import { lengthFromBeamwidth } from '../shape.ts';

/** The front half of a cut, as fields. */
export interface FitTarget {
  sines: Float64Array;
  fields: Float64Array;
  energy: number;
  /** The sine midway between the half-power points. */
  centre: number;
}

// Numerical: these are only where the search starts, as `refined` then frees every weight.
/** How far the ends' amplitude is below the middle's. */
const TAPERS = [0, 0.25, 0.5, 0.7];
/** Quadrature at the ends, relative to the middle: it stands for the curved phase that fills nulls. */
const QUADRATIC_PHASES = [0, 0.35, 0.8];
/** Element patterns, which are tried three at a time. */
const EXPONENTS = [0.5, 1.2, 2];
const SINGLE_EXPONENTS = [
  [0, 0.5, 1],
  [1.3, 1.7, 2.2],
  [3, 4],
];
/** Chosen: more than any column that is made. */
export const MOST_ELEMENTS = 64;
/** Chosen: an array's length over that of the uniform line source with its beam. */
const LENGTHS = { from: 0.8, to: 1.5 };
/** Chosen, from usual construction, in wavelengths. No maker packs an array over 12 wavelengths long so tightly. */
const SPACINGS = { closest: 0.45, closestIfLong: 0.6, longFrom: 12, widest: 1.1 };

export const elementFields = ({ sines }: FitTarget, elementExponent: number): Float64Array =>
  sines.map((sine) => (1 - sine * sine) ** (elementExponent / 2));

/** Every count and spacing that could make a beam of this width, and whose elements span at most `room`. */
function layoutsOf(beam: Beam, room: number): { count: number; spacing: number }[] {
  const least = lengthFromBeamwidth(beam.widthDeg, beam.peakDeg);
  const layouts = [{ count: 1, spacing: 0.5 }];
  for (let count = 2; count <= MOST_ELEMENTS; count++) {
    for (let length = LENGTHS.from * least; length < LENGTHS.to * least; length *= least < 3 ? 1.03 : 1.02) {
      const spacing = length / count;
      const closest = least > SPACINGS.longFrom ? SPACINGS.closestIfLong : SPACINGS.closest;
      if (spacing >= closest && spacing <= SPACINGS.widest && length - spacing <= room)
        layouts.push({ count, spacing });
    }
  }
  return layouts;
}

/** The far fields of equal weights, and of weights u², with u from −1 to 1 along the array. */
function fillFactors(
  { sines, centre }: FitTarget,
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
  quadraticPhase: number,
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
    const power = real * real + quadraticPhase * quadraticPhase * curved[i] * curved[i];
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

function termsOf(target: FitTarget, exponents: number[]): Float64Array {
  const terms = new Float64Array(6 * target.sines.length);
  exponents.forEach((elementExponent, which) =>
    elementFields(target, elementExponent).forEach((field, i) => {
      terms[6 * i + 2 * which] = field * target.fields[i];
      terms[6 * i + 2 * which + 1] = field * field;
    }),
  );
  return terms;
}

/**
 * The best of the symmetric arrays whose weights are 1 − (taper − j·quadraticPhase)·u², with u from −1 to 1 along
 * them. By least squares, the best has the highest (Σ F·cut)² / Σ F², where F is the magnitude of its far field.
 */
export function searchLayouts(
  target: FitTarget,
  beam: Beam,
  room: number,
): { array: LineArray; quadraticPhase: number } | undefined {
  const { sines, centre } = target;
  const [several, single] = [[EXPONENTS], SINGLE_EXPONENTS].map((sets) =>
    sets.map((exponents) => ({ exponents, terms: termsOf(target, exponents) })),
  );
  const [flat, curved, sums] = [sines.length, sines.length, 6].map((length) => new Float64Array(length));
  let best = { score: 0, count: 0, spacing: 0, taper: 0, quadraticPhase: 0, elementExponent: 0, scale: 0 };
  for (const { count, spacing } of layoutsOf(beam, room)) {
    fillFactors(target, count, spacing, flat, curved);
    for (const { exponents, terms } of count > 1 ? several : single) {
      for (let shape = 0; shape < (count > 2 ? TAPERS.length * QUADRATIC_PHASES.length : 1); shape++) {
        const taper = TAPERS[Math.floor(shape / QUADRATIC_PHASES.length)];
        const quadraticPhase = QUADRATIC_PHASES[shape % QUADRATIC_PHASES.length];
        correlate(flat, curved, taper, quadraticPhase, terms, sums);
        for (let i = 0; i < exponents.length; i++) {
          const scale = sums[2 * i] / sums[2 * i + 1];
          const score = scale * sums[2 * i];
          if (score > best.score)
            best = { score, count, spacing, taper, quadraticPhase, elementExponent: exponents[i], scale };
        }
      }
    }
  }
  const { count, spacing, elementExponent, taper, quadraticPhase, scale } = best;
  if (count === 0) return undefined;
  const array = reweighted(uniformArray(count, spacing, elementExponent), (u, place) => [
    count * scale * (1 - taper * u * u),
    -2 * Math.PI * place * centre,
  ]);
  return { array, quadraticPhase };
}
