import type { Vec2 } from './vectors.ts';
import type { Rectangle } from './region.ts';

/** Square cells in plan, row by row from the south-west: cell i, j has the index `j * columns + i`. */
export interface Grid {
  /** The centre of the first cell. */
  origin: Vec2;
  cellM: number;
  columns: number;
  rows: number;
}

const LEAST_CELL_M = 0.05;
const MOST_ACROSS = 1000;

/** Covers the rectangle with the finest of 0.05, 0.1, 0.2, 0.25, 0.5, 1, 2 m and so on that takes few enough cells. */
export function gridOver({ min, max }: Rectangle, mostCells: number): Grid {
  const sidesM = [max[0] - min[0], max[1] - min[1]];
  const leastM = Math.max(
    LEAST_CELL_M,
    Math.sqrt((sidesM[0] * sidesM[1]) / mostCells),
    Math.max(...sidesM) / Math.min(MOST_ACROSS, mostCells),
  );
  const decade = 10 ** Math.floor(Math.log10(leastM));
  const cellM = [1, 2, 2.5, 5, 10]
    .map((step) => step * decade)
    .find((each) => each >= leastM * 0.999) as number;
  const counts = sidesM.map((sideM) => Math.max(1, Math.ceil(sideM / cellM - 1e-6)));
  const origin = counts.map((count, axis) => (min[axis] + max[axis] - (count - 1) * cellM) / 2) as Vec2;
  return { origin, cellM, columns: counts[0], rows: counts[1] };
}

export const centreOf = ({ origin, cellM, columns }: Grid, index: number): Vec2 => [
  origin[0] + (index % columns) * cellM,
  origin[1] + Math.floor(index / columns) * cellM,
];

export const cellCentres = (grid: Grid): Vec2[] =>
  Array.from({ length: grid.columns * grid.rows }, (_, index) => centreOf(grid, index));
