import { clamp, degFromRad, middleOf, radFromDeg } from '../base/geometry.ts';
import { handover } from './envelope.ts';
import { MIN_RANGE_M, type BeamChart } from './field-model.ts';
import { dishEnvelope } from './reference-patterns.ts';
import { isBareDish, type Subject } from './subject.ts';

/** A pattern about boresight: `even + shaped × around`, relative to the gain, by the angle off the axis. */
export interface DishPattern {
  even(offRad: number): number;
  shaped(offRad: number): number;
  around(turnRad: number): number;
}

const TURNS = 48;
const STEPS_PER_OCTAVE = 32;

export const dishChart = ({ narrowestDeg }: Subject, farM: number): BeamChart => ({
  shape: 'beam',
  axis: 'boresight',
  nearM: MIN_RANGE_M,
  farM,
  rowsPerOctave: 16,
  coreRad: radFromDeg(Math.min(narrowestDeg, 20)),
  columnsPerOctave: 32,
  azimuthColumns: 2 * TURNS,
  azimuthVaries: false,
});

function between(values: ArrayLike<number>, place: number): number {
  const i = Math.min(values.length - 2, Math.floor(place));
  return values[i] + (values[i + 1] - values[i]) * (place - i);
}

/**
 * The two cuts turned about boresight. The main beam keeps its shape, squinted or oval. Outside it the highest value
 * on each ring counts, since a dish's side lobes are rings and the product of two cuts would miss them.
 */
function turned({ horizontal, vertical, narrowestDeg }: Subject): DishPattern {
  const core = radFromDeg(Math.min(narrowestDeg, 20));
  const placeOf = (offRad: number): number => STEPS_PER_OCTAVE * Math.log2(offRad / core + 1);
  const rings = Array.from({ length: Math.ceil(placeOf(Math.PI)) + 1 }, (_, step) => {
    const off = Math.min(Math.PI, core * (2 ** (step / STEPS_PER_OCTAVE) - 1));
    const values = Array.from({ length: TURNS + 1 }, (_, i) => {
      const turn = 2 * Math.PI * (i / TURNS - 0.5);
      const azimuth = Math.atan2(Math.sin(off) * Math.sin(turn), Math.cos(off));
      return (
        horizontal.read(degFromRad(azimuth)) *
        vertical.read(degFromRad(Math.asin(Math.sin(off) * Math.cos(turn))))
      );
    });
    const onCuts = [horizontal, vertical].flatMap(({ read }) => [
      read(degFromRad(off)),
      read(-degFromRad(off)),
    ]);
    return { values, most: Math.max(...values), least: Math.min(...values), onCuts: Math.max(...onCuts) };
  });
  const around = Array.from({ length: TURNS + 1 }, (_, i) =>
    Math.max(
      0,
      ...rings
        .filter(({ most }) => most > 0.05)
        .map(({ values, most, least }) => (values[i] - least - 0.015 * values[i]) / (most - least + 1e-9)),
    ),
  );
  // Where side lobes are narrower than the steps, each step takes the highest of its neighbours.
  const highs = rings.map((ring, step) => {
    const beside = rings
      .slice(Math.max(0, step - 1), step + 2)
      .map(({ most, onCuts }) => Math.max(most, onCuts));
    const outside = 1 - handover(ring.most, 0.05, 0.2);
    return ring.most + outside * (Math.max(...beside) - ring.most);
  });
  const shaped = rings.map(({ most, least }) => handover(most, 0.05, 0.2) * (most - least));
  const even = highs.map((high, step) => high - shaped[step]);
  return {
    even: (off) => between(even, placeOf(off)),
    shaped: (off) => between(shaped, placeOf(off)),
    around: (turn) => between(around, TURNS * clamp(turn / (2 * Math.PI) + 0.5, 0, 1)),
  };
}

export function dishPatternOf(subject: Subject): DishPattern {
  if (!isBareDish(subject)) return turned(subject);
  const { radiator, size, wavelengthM } = subject;
  const read = dishEnvelope(
    radiator.pattern.gainDbi,
    size.heightM / wavelengthM,
    middleOf(radiator.frequencyMHz),
  );
  return { even: (off) => read(degFromRad(off)), shaped: () => 0, around: () => 1 };
}
