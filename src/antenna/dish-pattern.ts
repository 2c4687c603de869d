import { degFromRad, middleOf, radFromDeg } from '../geometry/vectors.ts';
import { handover } from './envelope.ts';
import { MIN_RANGE_M, type BeamCoordinates } from './field-model.ts';
import { dishEnvelope } from './reference-patterns.ts';
import { isBareDish, type Subject } from './subject.ts';
import { turnedPatternOf, TURNS, type TurnedPattern } from './turned-pattern.ts';

export const dishCoordinates = ({ narrowestDeg }: Subject, farM: number): BeamCoordinates => ({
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

/** A table's columns are wide apart straight behind, so the highest back lobe counts all across there. */
function withLevelBack({ omnidirectional, directional, around }: TurnedPattern): TurnedPattern {
  const behind = Array.from({ length: 101 }, (_, i) => radFromDeg(130 + i / 2));
  const highest = Math.max(...behind.map((off) => omnidirectional(off) + directional(off)));
  const level = (off: number): number => handover(off, radFromDeg(100), behind[0]);
  return {
    omnidirectional: (off) =>
      omnidirectional(off) + level(off) * Math.max(directional(off), highest - omnidirectional(off)),
    directional: (off) => (1 - level(off)) * directional(off),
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
  return { omnidirectional: (off) => read(degFromRad(off)), directional: () => 0, around: () => 1 };
}
