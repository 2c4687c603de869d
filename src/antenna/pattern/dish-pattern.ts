import { degFromRad, middleOf, radFromDeg } from '../../geometry/vectors.ts';
import { smoothStep } from '../blend.ts';
import { MIN_RANGE_M, type BeamCoordinates } from '../field-model.ts';
import { dishEnvelope } from './reference-patterns.ts';
import { isBareDish, type AntennaParameters } from '../parameters.ts';
import { revolvedPatternOf, TURNS, type RevolvedPattern } from './revolved-pattern.ts';

/** Numerical: a narrow beam's table spans more octaves of angle, so it has fewer columns in each, and blunter lobes. */
const PENCIL_BEAM = { belowDeg: 5, bluntSteps: 2 };

/** Numerical: fine enough for the kernel to follow a dish within 0.1 dB. */
export const dishCoordinates = ({ narrowestDeg }: AntennaParameters, farM: number): BeamCoordinates => ({
  shape: 'beam',
  axis: 'boresight',
  nearM: MIN_RANGE_M,
  farM,
  rowsPerOctave: 16,
  coreRad: radFromDeg(Math.min(narrowestDeg, 20) / 3),
  columnsPerOctave: narrowestDeg > PENCIL_BEAM.belowDeg ? 64 : 32,
  azimuthColumns: 4 * TURNS,
  azimuthVaries: false,
});

/** Numerical: a table's columns are wide apart behind, so the highest lobe beyond 130° counts all across there. */
function withLevelBack({ omnidirectional, directional, around }: RevolvedPattern): RevolvedPattern {
  const behind = Array.from({ length: 101 }, (_, i) => radFromDeg(130 + i / 2));
  const highest = Math.max(...behind.map((off) => omnidirectional(off) + directional(off)));
  const level = (off: number): number => smoothStep(off, radFromDeg(100), behind[0]);
  return {
    omnidirectional: (off) =>
      omnidirectional(off) + level(off) * Math.max(directional(off), highest - omnidirectional(off)),
    directional: (off) => (1 - level(off)) * directional(off),
    around,
  };
}

/** The given pattern turned about boresight, or ITU-R F.699's where there is only a gain. */
export function dishPatternOf(antenna: AntennaParameters): RevolvedPattern {
  const { radiator, size, wavelengthM, narrowestDeg } = antenna;
  if (!isBareDish(antenna)) {
    const isLobed = radiator.pattern.type === 'measured' && narrowestDeg <= PENCIL_BEAM.belowDeg;
    return withLevelBack(revolvedPatternOf(antenna, isLobed ? PENCIL_BEAM.bluntSteps : 0));
  }
  const read = dishEnvelope(
    radiator.pattern.gainDbi,
    size.heightM / wavelengthM,
    middleOf(radiator.frequencyMHz),
  );
  return { omnidirectional: (off) => read(degFromRad(off)), directional: () => 0, around: () => 1 };
}
