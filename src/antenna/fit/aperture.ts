import { clamp, radFromDeg, type Range } from '../../geometry/vectors.ts';
import { fitArray } from './array-fit.ts';
import { MOST_ELEMENTS } from './array-search.ts';
import type { CutReader } from '../cut.ts';
import type { SteerableBeam, CutEnvelope } from '../pattern/far-pattern.ts';
import {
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
  rest: CutReader;
  length: number;
  /** How far the array's centre may be from the housing's. */
  positionTolerance: number;
}

/** How arrays along one axis are usually built. */
interface Build extends Pick<Aperture, 'incoherentShare'> {
  /** Assumed where there is no cut to fit: a usual spacing, and the widest likely. */
  spacings: [number, number];
}

export const ROWS: Build = { spacings: [0.75, 0.92], incoherentShare: 0.06 };
export const COLUMNS: Build = { spacings: [0.5, 0.6], incoherentShare: 0.02 };

/** A fit that leaves more than this share of the cut's energy in error is not trusted. */
const WORST_MISFIT = 0.08;
/** The brightest Fresnel zone of a line source is at most twice its mean (IEC 62232's peak and mean formulas). */
const PEAK_OVER_MEAN = 2;
/** The least that a reflector and radome reach past the array, in wavelengths. */
const END_CAP = 0.15;
/** The phase of an array's ends against its middle that a maker might use to fill nulls. */
const NULL_FILL_RAD = 0.5;
const SIDE_LOBE = arrayEnvelope(1, 1);
const MOST_STEPS = 40;

const sineOf = (deg: number): number => Math.sin(radFromDeg(clamp(deg, -80, 80)));

/** One lobe for each distinct beamwidth, strongest first, steered wherever the lobes like it can point. */
function familiesOf(lobes: SteerableBeam[]): SteerableBeam[] {
  const families: SteerableBeam[] = [];
  const length = ({ widthDeg, peakDeg }: SteerableBeam): number => lengthFromBeamwidth(widthDeg, peakDeg);
  for (const lobe of lobes.toSorted((a, b) => b.level - a.level)) {
    const family = families.find((other) => Math.abs(Math.log(length(other) / length(lobe))) < 0.4);
    if (!family) families.push({ ...lobe });
    else {
      const { from, to } = family.steerDeg;
      family.steerDeg = { from: Math.min(from, lobe.steerDeg.from), to: Math.max(to, lobe.steerDeg.to) };
    }
  }
  return families;
}

/** With no side lobes to fit: a uniform array with the stated beam, and longer ones that fill the housing. */
function assumedArrays({ widthDeg }: SteerableBeam, housing: number, spacings: number[]): LineArray[] {
  const least = Math.min(housing, lengthFromBeamwidth(widthDeg));
  if (least > MOST_ELEMENTS) return [];
  if (least < 1)
    return [
      uniformArray(1, 0.5, Math.log(0.5) / Math.log(Math.cos(radFromDeg(Math.min(widthDeg, 179) / 2)) ** 2)),
    ];
  const longest = Math.min(housing, 1.25 * least);
  const array = (length: number, spacing: number): LineArray => {
    const count = Math.max(2, Math.ceil(length / spacing));
    return uniformArray(count, length / count, 1);
  };
  // A parabolic taper of t widens the beam by about 0.25 t.
  const taper = Math.min(0.6, 4 * (longest / least - 1));
  const filling = array(longest, spacings[0]);
  const tapered = reweighted(filling, (u) => [1 - taper * u * u, 0]);
  const scale = 1 / Math.sqrt(powerAt(tapered, 0));
  const bowed = [NULL_FILL_RAD, -NULL_FILL_RAD].map((end) =>
    reweighted(tapered, (u) => [scale, end * u * u]),
  );
  return [array(least, spacings[1]), filling, ...bowed];
}

/** The array at steps of a quarter of its beamwidth across the range. */
function steerings(array: LineArray, fromSine: number, { from, to }: Range): LineArray[] {
  const span = sineOf(to) - sineOf(from);
  const steps = Math.min(MOST_STEPS, Math.ceil(4.5 * span * lengthOf(array)));
  return Array.from({ length: steps + 1 }, (_, i) =>
    steered(array, fromSine, sineOf(from) + (span * i) / Math.max(1, steps)),
  );
}

/** The arrays for one family of beams, and those among them that stand for its own cut. */
function arraysOf(
  lobe: SteerableBeam,
  housing: number,
  spacings: number[],
): { own: LineArray[]; all: LineArray[] } {
  const fit = lobe.read && fitArray(lobe.read, lobe, housing - 0.2);
  if (fit && fit.misfit > WORST_MISFIT) return { own: [], all: [] };
  const own = fit ? fit.arrays : assumedArrays(lobe, housing, spacings);
  // Across a wide scan, neighbouring beams cover all that the finer variants of one beam would add.
  const isWide = lobe.steerDeg.to - lobe.steerDeg.from > 4 * lobe.widthDeg;
  const all = (fit ? [...own, ...own.map(conjugateArray)] : own)
    .slice(0, isWide ? 2 : undefined)
    .map((array) => reweighted(array, () => [Math.sqrt(lobe.level), 0]))
    .flatMap((array) => steerings(array, fit ? sineOf(lobe.peakDeg) : 0, lobe.steerDeg));
  return { own: fit ? own : own.map((array) => steered(array, 0, sineOf(lobe.peakDeg))), all };
}

/** How much of the housing the arrays are sure to fill. In a far taller one, the shortest of them may be the real one. */
function filledBy(arrays: LineArray[], { widthDeg }: SteerableBeam, housing: number): number {
  if (arrays.length === 0) return lengthFromBeamwidth(widthDeg);
  const lengths = arrays.map(lengthOf);
  return Math.max(Math.min(...lengths), 2 * Math.max(...lengths) - housing);
}

export function apertureOf(
  plane: CutEnvelope,
  housing: number,
  { spacings, incoherentShare }: Build,
): Aperture {
  const families = familiesOf(plane.lobes);
  const found = families.map((lobe) => arraysOf(lobe, housing, spacings));
  const length = Math.min(housing, ...found.map(({ own }, i) => filledBy(own, families[i], housing)));
  const arrays = found.flatMap(({ all }) => all);
  const explained = found.every(({ own }) => own.length > 0);
  // Across a range, each direction is in a null of some assumed array, which leaves the side lobes' whole envelope.
  const [{ read, steerDeg, widthDeg }] = families;
  const inNulls = read ? 0 : SIDE_LOBE * Math.min(1, (2 * (steerDeg.to - steerDeg.from)) / widthDeg);
  const rest = (deg: number): number => {
    const sine = Math.sin(radFromDeg(deg));
    const wanted = plane.read(deg);
    const given = arrays.reduce((most, array) => Math.max(most, powerAt(array, sine)), 0);
    return (explained ? 1 : PEAK_OVER_MEAN) * Math.max(wanted - given, Math.min(wanted, inNulls));
  };
  return {
    basis: !explained ? 'unexplained' : families[0].read ? 'fitted' : 'assumed',
    arrays,
    best: found[0].own[0],
    incoherentShare,
    rest,
    length,
    positionTolerance: Math.max(0, (housing - length) / 2 - END_CAP),
  };
}
