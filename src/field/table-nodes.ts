// Where a gain table's nodes lie: the inverse of `workers/kernel/assembly/table-coordinates.ts`.
import type { TableCoordinates } from '../antenna/field-model.ts';
import { clamp } from '../geometry/vectors.ts';

/** The kernel's coefficients for a table. `Source` in `assembly/records.ts` describes them. */
export interface CoordinateScales {
  isBeam: number;
  focal: number;
  keyScale: number;
  keyOffset: number;
  keyMax: number;
  rowShift: number;
  columnScale: number;
  columnBase: number;
  azimuthScale: number;
}

/** Columns and azimuths have a spare node at each end, for points that rounding pushes past it. */
export interface TableNodes {
  scales: CoordinateScales;
  rangesM: number[];
  /** Of each column's angle from the axis. */
  sines: number[];
  cosines: number[];
  azimuthsRad: number[];
}

const MANTISSA_BITS = 23;
/** Fixed by the kernel: it keeps a column and its fraction in one float, which has room for this many. */
const MOST_COLUMNS = 2 ** 17 - 8;

/** The float whose exponent and top mantissa bits count `index`, with `perOctave` steps from 1 to 2. */
const keyAt = (index: number, perOctave: number): number =>
  2 ** Math.floor(index / perOctave) * (1 + (index % perOctave) / perOctave);

function keysUpTo(most: number, perOctave: number): number[] {
  const keys = [1];
  while (keys[keys.length - 1] < most) keys.push(keyAt(keys.length, perOctave));
  return keys;
}

const padded = (nodes: number[]): number[] => [nodes[0], ...nodes, nodes[nodes.length - 1]];
const steps = (count: number, half: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => half * ((2 * i) / count - 1));

export function nodesOf(coordinates: TableCoordinates): TableNodes {
  // Keys are squares, so an octave of range is two octaves of key.
  const rowKeys = keysUpTo((coordinates.farM / coordinates.nearM) ** 2, coordinates.rowsPerOctave / 2);
  const azimuthColumns = Math.min(MOST_COLUMNS, coordinates.azimuthColumns);
  const focal = coordinates.shape === 'line' ? coordinates.focalM : 0;
  const { cosines, ...columnScales } =
    coordinates.shape === 'line'
      ? lineColumns(Math.min(MOST_COLUMNS, coordinates.columns))
      : beamColumns(coordinates);
  return {
    scales: {
      ...columnScales,
      focal,
      keyScale: 1 / (4 * coordinates.nearM ** 2),
      keyOffset: (focal / coordinates.nearM) ** 2,
      keyMax: rowKeys[rowKeys.length - 1],
      rowShift: MANTISSA_BITS - Math.log2(coordinates.rowsPerOctave / 2),
      azimuthScale: azimuthColumns / 4,
    },
    rangesM: rowKeys.map((key) => coordinates.nearM * Math.sqrt(key)),
    cosines: padded(cosines),
    sines: padded(cosines.map((cosine) => Math.sqrt((1 - cosine) * (1 + cosine)))),
    azimuthsRad: padded(steps(azimuthColumns, 2).map(azimuthFromDiamond)),
  };
}

type Columns = Pick<CoordinateScales, 'isBeam' | 'columnScale' | 'columnBase'> & { cosines: number[] };

function lineColumns(count: number): Columns {
  return {
    isBeam: 0,
    columnScale: count / 2,
    columnBase: count / 2 + 1,
    cosines: steps(count, 1).map((warped) => Math.sign(warped) * (1 - (1 - Math.abs(warped)) ** 2)),
  };
}

function beamColumns({ coreRad, columnsPerOctave }: { coreRad: number; columnsPerOctave: number }): Columns {
  const keys = keysUpTo(1 + 4 / coreRad ** 2, columnsPerOctave / 2);
  // The core is narrowed a little, so that the last column lies straight behind, where the chord is 2, and not past it.
  const perCore2 = (keys[keys.length - 1] - 1) / 4;
  return {
    isBeam: 1,
    columnScale: columnsPerOctave / 2 / 2 ** MANTISSA_BITS,
    columnBase: perCore2,
    cosines: keys.map((key) => clamp(1 - (key - 1) / perCore2 / 2, -1, 1)),
  };
}

function azimuthFromDiamond(diamond: number): number {
  const ahead = 1 - Math.abs(diamond);
  return Math.sign(diamond) * Math.atan2(1 - Math.abs(ahead), ahead);
}
