import { degFromRad, middleOf, radFromDeg } from '../base/geometry.ts';
import { MIN_RANGE_M, type BeamChart } from './field-model.ts';
import { dishEnvelope } from './reference-patterns.ts';
import { isBareDish, type Subject } from './subject.ts';
import { turnedPatternOf, TURNS, type TurnedPattern } from './turned-pattern.ts';

export const dishChart = ({ narrowestDeg }: Subject, farM: number): BeamChart => ({
  shape: 'beam',
  axis: 'boresight',
  nearM: MIN_RANGE_M,
  farM,
  rowsPerOctave: 16,
  coreRad: radFromDeg(Math.min(narrowestDeg, 20) / 3),
  columnsPerOctave: 32,
  azimuthColumns: 4 * TURNS,
  azimuthVaries: false,
});

export function dishPatternOf(subject: Subject): TurnedPattern {
  if (!isBareDish(subject)) return turnedPatternOf(subject);
  const { radiator, size, wavelengthM } = subject;
  const read = dishEnvelope(
    radiator.pattern.gainDbi,
    size.heightM / wavelengthM,
    middleOf(radiator.frequencyMHz),
  );
  return { even: (off) => read(degFromRad(off)), shaped: () => 0, around: () => 1 };
}
