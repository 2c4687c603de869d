import { clamp, degFromRad, radFromDeg } from '../../geometry/vectors.ts';
import type { CutReader } from '../cut.ts';
import { smoothStep } from '../blend.ts';
import { smoothCutOf } from './envelope.ts';
import type { FarPattern } from './far-pattern.ts';
import { sweeperOf } from './sampled-cut.ts';

/** A pattern about boresight, relative to the gain: `omnidirectional + directional × around`, by the angles off and around the axis. */
export interface RevolvedPattern {
  omnidirectional(offRad: number): number;
  directional(offRad: number): number;
  around(turnRad: number): number;
}

/** Numerical: samples round the axis, and for each octave of the angle off it. */
export const TURNS = 48;
const ANGLES_PER_OCTAVE = 32;
/** Chosen: relative power below the first is in the side lobes, and above the second in the main beam. */
const SIDE_LOBES = 0.1;
const MAIN_BEAM = 0.3;

/** 1 in the main beam and 0 in the side lobes, by relative power. */
export const mainBeamWeight = (power: number): number => smoothStep(power, SIDE_LOBES, MAIN_BEAM);

/** `around` is straight between these. */
export const TURN_ANGLES = Array.from({ length: TURNS + 1 }, (_, i) => 2 * Math.PI * (i / TURNS - 0.5));

function between(values: number[], place: number): number {
  const i = Math.min(values.length - 2, Math.floor(place));
  return values[i] + (values[i + 1] - values[i]) * (place - i);
}

/** The pattern all around the axis at one angle off it. */
function circleOf([horizontal, vertical]: CutReader[], offRad: number): number[] {
  const off = degFromRad(offRad);
  const [right, left, below, above] = [horizontal(off), horizontal(-off), vertical(off), vertical(-off)];
  const sideLobe = 1 - mainBeamWeight(Math.max(right, left, below, above));
  return TURN_ANGLES.map((turn) => {
    const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
    const azimuth = Math.atan2(Math.sin(offRad) * sin, Math.cos(offRad));
    const product = horizontal(degFromRad(azimuth)) * vertical(degFromRad(Math.asin(Math.sin(offRad) * cos)));
    // Side lobes are rings about the axis, which the product of two cuts would miss between them.
    const ring = sin * sin * (sin > 0 ? right : left) + cos * cos * (cos > 0 ? below : above);
    return product + (offRad > Math.PI / 2 ? 1 : sideLobe) * Math.max(0, ring - product);
  });
}

/** How the main beam varies around the axis, from 0 to 1. */
function beamShapeOf(circles: number[][]): number[] {
  const inBeam = circles.filter((circle) => Math.max(...circle) > MAIN_BEAM);
  const sums = TURN_ANGLES.map((_, i) => inBeam.reduce((sum, circle) => sum + circle[i], 0));
  const [least, most] = [Math.min(...sums), Math.max(...sums)];
  return sums.map((sum) => (sum - least) / (most - least + 1e-12));
}

interface CircleEnvelope {
  omnidirectional: number;
  directional: number;
  /** The share by which it exceeds the circle. */
  excess: number;
}

/** The least to add to `directional × around`, for it to be nowhere below a circle. */
function leftOver(circle: number[], around: number[], directional: number): number {
  let omnidirectional = 0;
  for (let i = 0; i < circle.length; i++)
    omnidirectional = Math.max(omnidirectional, circle[i] - directional * around[i]);
  return omnidirectional;
}

/** The `omnidirectional + directional × around` that is nowhere below a circle, and least above it. */
function circleEnvelopeOf(circle: number[], around: number[]): CircleEnvelope {
  const [least, most] = [Math.min(...circle), Math.max(...circle)];
  let total = 1e-30;
  let perOmnidirectional = 0;
  let perDirectional = 0;
  for (let i = 0; i < circle.length; i++) {
    // Chosen: only the half-power beam needs a close envelope, so on a circle that crosses it, the rest counts for little.
    const weight = (circle[i] > 0.45 ? 1 : 0.01) / (circle[i] + 0.05 * most + 1e-30);
    total += weight * circle[i];
    perOmnidirectional += weight;
    perDirectional += weight * around[i];
  }
  let best = { omnidirectional: most, directional: 0, excess: Infinity };
  for (let share = 0; share < 1.25; share += 0.05) {
    const directional = share * (most - least);
    const omnidirectional = leftOver(circle, around, directional);
    const excess = (omnidirectional * perOmnidirectional + directional * perDirectional) / total - 1;
    if (excess < best.excess) best = { omnidirectional, directional, excess };
  }
  return best;
}

/** Each value raised to the highest within `steps` of it, then averaged over as many. No value falls. */
function blunted(values: number[], steps: number): number[] {
  const near = (all: number[], i: number): number[] => all.slice(Math.max(0, i - steps), i + steps + 1);
  const highest = values.map((_, i) => Math.max(...near(values, i)));
  return highest.map((_, i) => sumOf(near(highest, i)) / near(highest, i).length);
}

const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/**
 * Two cuts turned about boresight. The main beam keeps its shape, squinted or oval, and no direction is below them.
 * For a table too coarse to follow the tips of the side lobes, `bluntSteps` widens them by that many steps.
 */
export function revolvedPatternOf(far: FarPattern, bluntSteps = 0): RevolvedPattern {
  const narrowestDeg = Math.min(far.horizontal.narrowestDeg, far.vertical.narrowestDeg);
  const cuts = [far.horizontal, far.vertical].map((cut) => sweeperOf(smoothCutOf(cut), narrowestDeg));
  /** Far from a narrow beam the samples are further apart than its lobes are wide, so the lobes are widened to match. */
  const cutsAt = (offRad: number): CutReader[] => {
    const apartDeg = degFromRad(
      Math.max((2 * Math.PI * Math.sin(offRad)) / TURNS, offRad / ANGLES_PER_OCTAVE),
    );
    const byDeg = Math.max(0, apartDeg - narrowestDeg / 5);
    return cuts.map((cut) => (deg) => cut(deg, byDeg));
  };
  const core = radFromDeg(Math.min(narrowestDeg, 20));
  const placeOf = (offRad: number): number => ANGLES_PER_OCTAVE * Math.LOG2E * Math.log(offRad / core + 1);
  const offAt = (step: number): number => clamp(core * (2 ** (step / ANGLES_PER_OCTAVE) - 1), 0, Math.PI);
  const circles = Array.from({ length: Math.ceil(placeOf(Math.PI)) + 1 }, (_, step) =>
    circleOf(cutsAt(offAt(step)), offAt(step)),
  );

  // A dipole's own pattern, upright or level, or whatever the main beam's shape asks for.
  const { around, envelopes } = [
    TURN_ANGLES.map((turn) => Math.sin(turn) ** 2),
    TURN_ANGLES.map((turn) => Math.cos(turn) ** 2),
    beamShapeOf(circles),
  ]
    .map((shape) => {
      const tries = circles.map((circle) => circleEnvelopeOf(circle, shape));
      // Chosen: excess in the main beam counts 30 times as much, since that is where zones reach furthest.
      const cost = tries.reduce(
        (sum, { omnidirectional, directional, excess }) =>
          sum + excess * (omnidirectional + directional > MAIN_BEAM ? 30 : 1),
        0,
      );
      return { around: shape, envelopes: tries, cost };
    })
    .reduce((best, option) => (option.cost < best.cost ? option : best));

  // A spike in a cut can still fall between two steps.
  const missed = (step: number): number =>
    Math.max(
      1,
      ...cutsAt(offAt(step)).flatMap((read) =>
        [1, -1].flatMap((side) => {
          const [before, here, after] = [-1, 0, 1].map((by) => read(side * degFromRad(offAt(step + by))));
          const [low, high] = [-0.5, 0.5].map((by) => read(side * degFromRad(offAt(step + by))));
          return [(2 * low) / (before + here), (2 * high) / (here + after)];
        }),
      ),
    );
  const raised = envelopes.map((_, step) => missed(step));
  const inBeam = blunted(
    envelopes.map((envelope) => mainBeamWeight(envelope.omnidirectional + envelope.directional)),
    2 * bluntSteps,
  );
  const [omnidirectional, directional] = (['omnidirectional', 'directional'] as const).map((part) => {
    const sharp = envelopes.map((envelope, step) => envelope[part] * raised[step]);
    return blunted(sharp, bluntSteps).map((blunt, step) => blunt + inBeam[step] * (sharp[step] - blunt));
  });
  return {
    omnidirectional: (off) => between(omnidirectional, placeOf(off)),
    directional: (off) => between(directional, placeOf(off)),
    around: (turn) => between(around, TURNS * clamp(turn / (2 * Math.PI) + 0.5, 0, 1)),
  };
}
