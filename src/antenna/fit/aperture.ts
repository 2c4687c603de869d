import { clamp, radFromDeg, type Range } from '../../geometry/vectors.ts';
import { fitArray } from './array-fit.ts';
import { MOST_ELEMENTS } from './array-search.ts';
import type { CutReader } from '../cut.ts';
import type { SteerableBeam, CutEnvelope } from '../pattern/far-pattern.ts';
import {
  flattened,
  lengthOf,
  powerAt,
  reweighted,
  steered,
  conjugateArray,
  uniformArray,
  type LineArray,
} from './line-array.ts';
import { arrayEnvelope } from '../pattern/reference-patterns.ts';
import { lengthFromBeamwidth } from '../shape.ts';
import { ASSUMED, FIT, INCOHERENT_SHARE } from '../tuning.ts';

/** What may be behind one cut. Lengths are in wavelengths. */
export interface Aperture {
  basis: 'fitted' | 'assumed' | 'unexplained';
  /** Every array that it could be, at every tilt or scan angle. The highest field among them counts. */
  arrays: LineArray[];
  /** The strongest beam's own array, unsteered. */
  best?: LineArray;
  /** The share of the elements' summed powers added to their coherent sum, for errors of phase and for E against H. */
  incoherentShare: number;
  /** What the arrays leave of the cut. It radiates from all along `length`, without interference. */
  residual: CutReader;
  length: number;
  /** How far the array's centre may be from the housing's. */
  positionTolerance: number;
}

/** How arrays along one axis are usually built. */
interface Construction extends Pick<Aperture, 'incoherentShare'> {
  /** Assumed where there is no cut to fit: a usual spacing, and the widest likely. */
  spacings: number[];
  /** How much of the curved phase in a fit is believed. */
  curvature: number;
}

export const ROWS: Construction = {
  spacings: ASSUMED.rowSpacings,
  incoherentShare: INCOHERENT_SHARE.rows,
  curvature: 1,
};
export const COLUMNS: Construction = {
  spacings: ASSUMED.columnSpacings,
  incoherentShare: INCOHERENT_SHARE.columns,
  curvature: FIT.columnCurvature,
};

/** Standard: IEC 62232's formula for the peak beside a line source is twice its formula for the mean. */
const PEAK_OVER_MEAN = 2;
/** Physics: a parabolic taper of t widens a beam by about t/4. */
const WIDENING_PER_TAPER = 0.25;
/** Chosen: makers taper a panel's ends to no less than 0.4 of its middle. */
const DEEPEST_TAPER = 0.6;
/** Chosen: an array's outermost elements are together at least this far inside its housing, in wavelengths. */
const HOUSING_MARGIN = 0.2;
/** Chosen: beams share one array if the lengths that they need are within a ratio of e^0.4, about 1.5. */
const SAME_LENGTH = 0.4;
/** Chosen: a scan is wide if it covers this many beamwidths. */
const WIDE_SCAN = 4;
const FIRST_SIDE_LOBE = arrayEnvelope(1, 1);
/** Numerical: a beam is 0.886λ/L wide in sine, so 4.5 steps for each λ/L are a quarter of it apart. */
const STEERING = { stepsPerSine: 4.5, mostSteps: 40, furthestDeg: 80 };

const sineOf = (deg: number): number =>
  Math.sin(radFromDeg(clamp(deg, -STEERING.furthestDeg, STEERING.furthestDeg)));

/** One beam for each distinct beamwidth, strongest first, steered wherever the beams like it can point. */
function familiesOf(beams: SteerableBeam[]): SteerableBeam[] {
  const families: SteerableBeam[] = [];
  const length = ({ widthDeg, peakDeg }: SteerableBeam): number => lengthFromBeamwidth(widthDeg, peakDeg);
  for (const beam of beams.toSorted((a, b) => b.relativeGain - a.relativeGain)) {
    const family = families.find((other) => Math.abs(Math.log(length(other) / length(beam))) < SAME_LENGTH);
    if (!family) families.push({ ...beam });
    else {
      const { from, to } = family.steerDeg;
      family.steerDeg = { from: Math.min(from, beam.steerDeg.from), to: Math.max(to, beam.steerDeg.to) };
    }
  }
  return families;
}

/** With no side lobes to fit: a uniform array with the stated beam, and longer ones that fill the housing. */
function assumedArrays({ widthDeg }: SteerableBeam, housing: number, spacings: number[]): LineArray[] {
  const least = Math.min(housing, lengthFromBeamwidth(widthDeg));
  if (least > MOST_ELEMENTS) return [];
  // One element, whose cosⁿ pattern has the stated width: n = ln ½ / ln cos²(θ₃/2).
  if (least < 1)
    return [
      uniformArray(1, 0.5, Math.log(0.5) / Math.log(Math.cos(radFromDeg(Math.min(widthDeg, 179) / 2)) ** 2)),
    ];
  const longest = Math.min(housing, ASSUMED.longest * least);
  const array = (length: number, spacing: number): LineArray => {
    const count = Math.max(2, Math.ceil(length / spacing));
    return uniformArray(count, length / count, 1);
  };
  const taper = Math.min(DEEPEST_TAPER, (longest / least - 1) / WIDENING_PER_TAPER);
  const filling = array(longest, spacings[0]);
  const tapered = reweighted(filling, (u) => [1 - taper * u * u, 0]);
  const scale = 1 / Math.sqrt(powerAt(tapered, 0));
  const nullFilled = [ASSUMED.nullFillRad, -ASSUMED.nullFillRad].map((end) =>
    reweighted(tapered, (u) => [scale, end * u * u]),
  );
  return [array(least, spacings[1]), filling, ...nullFilled];
}

/** The array at steps of a quarter of its beamwidth across the range. */
function steerings(array: LineArray, fromSine: number, { from, to }: Range): LineArray[] {
  const span = sineOf(to) - sineOf(from);
  const steps = Math.min(STEERING.mostSteps, Math.ceil(STEERING.stepsPerSine * span * lengthOf(array)));
  return Array.from({ length: steps + 1 }, (_, i) =>
    steered(array, fromSine, sineOf(from) + (span * i) / Math.max(1, steps)),
  );
}

/** The arrays for one family of beams, and those among them that stand for its own cut. */
function arraysOf(
  beam: SteerableBeam,
  housing: number,
  { spacings, curvature }: Construction,
): { own: LineArray[]; all: LineArray[] } {
  const fit = beam.read && fitArray(beam.read, beam, housing - HOUSING_MARGIN);
  if (fit && fit.misfit > FIT.worstMisfit) return { own: [], all: [] };
  const own = fit
    ? fit.arrays.map((array) => flattened(array, curvature))
    : assumedArrays(beam, housing, spacings);
  // Across a wide scan, neighbouring beams cover all that the finer variants of one beam would add.
  const isWide = beam.steerDeg.to - beam.steerDeg.from > WIDE_SCAN * beam.widthDeg;
  const all = (fit ? [...own, ...own.map(conjugateArray)] : own)
    .slice(0, isWide ? 2 : undefined)
    .map((array) => reweighted(array, () => [Math.sqrt(beam.relativeGain), 0]))
    .flatMap((array) => steerings(array, fit ? sineOf(beam.peakDeg) : 0, beam.steerDeg));
  return { own: fit ? own : own.map((array) => steered(array, 0, sineOf(beam.peakDeg))), all };
}

/** How much of the housing the arrays are sure to fill. In a far taller one, the shortest of them may be the real one. */
function filledBy(arrays: LineArray[], { widthDeg }: SteerableBeam, housing: number): number {
  if (arrays.length === 0) return lengthFromBeamwidth(widthDeg);
  const lengths = arrays.map(lengthOf);
  return Math.max(Math.min(...lengths), 2 * Math.max(...lengths) - housing);
}

/** The arrays that could give a cut from within a housing this many wavelengths long. */
export function fitAperture(cut: CutEnvelope, housing: number, construction: Construction): Aperture {
  const families = familiesOf(cut.beams);
  const found = families.map((beam) => arraysOf(beam, housing, construction));
  const length = Math.min(housing, ...found.map(({ own }, i) => filledBy(own, families[i], housing)));
  const arrays = found.flatMap(({ all }) => all);
  const explained = found.every(({ own }) => own.length > 0);
  // Across a range, each direction is in a null of some assumed array, which leaves the side lobes' whole envelope.
  const [{ read, steerDeg, widthDeg }] = families;
  const inNulls = read ? 0 : FIRST_SIDE_LOBE * Math.min(1, (2 * (steerDeg.to - steerDeg.from)) / widthDeg);
  const residual = (deg: number): number => {
    const sine = Math.sin(radFromDeg(deg));
    const wanted = cut.read(deg);
    const given = arrays.reduce((most, array) => Math.max(most, powerAt(array, sine)), 0);
    return (explained ? 1 : PEAK_OVER_MEAN) * Math.max(wanted - given, Math.min(wanted, inNulls));
  };
  return {
    basis: !explained ? 'unexplained' : families[0].read ? 'fitted' : 'assumed',
    arrays,
    best: found[0].own[0],
    incoherentShare: construction.incoherentShare,
    residual,
    length,
    positionTolerance: Math.max(0, (housing - length) / 2 - FIT.endCap),
  };
}
