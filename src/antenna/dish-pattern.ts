import { degFromRad, middleOf, radFromDeg } from '../geometry/vectors.ts';
import { handover } from './envelope.ts';
import { MIN_RANGE_M, type BeamCoordinates } from './field-model.ts';
import { dishEnvelope } from './reference-patterns.ts';
import { isBareDish, type Subject } from './subject.ts';
import { turnedPatternOf, TURNS, type TurnedPattern } from './turned-pattern.ts';

export const dishChart = ({ narrowestDeg }: Subject, farM: number): BeamCoordinates => ({
  shape: 'beam',
  axis: 'boresight',
  nearM: MIN_RANGE_M,
  farM,
  rowsPerOctave: 16,
  coreRad: radFromDeg(Math.min(narrowestDeg, 20) / 3),
  columnsPerOctave: narrowestDeg > 5 ? 64 : 32,
  azimuthColumns: 4 * TURNS,
  azimuthVaries: false,
});

/** A chart's columns are wide apart straight behind, so the highest back lobe counts all across there. */
function withLevelBack({ even, shaped, around }: TurnedPattern): TurnedPattern {
  const behind = Array.from({ length: 101 }, (_, i) => radFromDeg(130 + i / 2));
  const highest = Math.max(...behind.map((off) => even(off) + shaped(off)));
  const level = (off: number): number => handover(off, radFromDeg(100), behind[0]);
  return {
    even: (off) => even(off) + level(off) * Math.max(shaped(off), highest - even(off)),
    shaped: (off) => (1 - level(off)) * shaped(off),
    around,
  };
}

export function dishPatternOf(subject: Subject): TurnedPattern {
  if (!isBareDish(subject)) return withLevelBack(turnedPatternOf(subject));
  const { radiator, size, wavelengthM } = subject;
  const read = dishEnvelope(
    radiator.pattern.gainDbi,
    size.heightM / wavelengthM,
    middleOf(radiator.frequencyMHz),
  );
  return { even: (off) => read(degFromRad(off)), shaped: () => 0, around: () => 1 };
}
