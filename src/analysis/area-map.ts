import type { Vec2 } from '../base/geometry.ts';
import type { Area, Site } from '../site/site.ts';
import { perTier } from '../standards/standard.ts';
import type { AreaMap } from './assessment.ts';
import type { Floor } from './floor.ts';
import type { Gauge } from './gauge.ts';
import { operatorsOf } from './spot.ts';
import { stayMapOf } from './stay-time.ts';

const MOST_CELLS = 16_000;
const MOST_ACROSS = 1000;

/** The finest of 0.05, 0.1, 0.2, 0.25, 0.5, 1, 2 m and so on that covers the rectangle with few enough cells. */
function roundCellM(widthM: number, depthM: number, mostCells: number): number {
  const leastM = Math.max(
    0.05,
    Math.sqrt((widthM * depthM) / mostCells),
    Math.max(widthM, depthM) / MOST_ACROSS,
  );
  const decade = 10 ** Math.floor(Math.log10(leastM));
  return [1, 2, 2.5, 5, 10].map((step) => step * decade).find((cellM) => cellM >= leastM * 0.999) as number;
}

export const cellCentres = ({
  origin,
  cellM,
  columns,
  rows,
}: Pick<AreaMap, 'origin' | 'cellM' | 'columns' | 'rows'>): Vec2[] =>
  Array.from({ length: columns * rows }, (_, n) => [
    origin[0] + (n % columns) * cellM,
    origin[1] + Math.floor(n / columns) * cellM,
  ]);

/** Square cells that cover the floor, centred on it. */
export function gridOver(
  { min, max }: Floor,
  mostCells: number,
): Pick<AreaMap, 'origin' | 'cellM' | 'columns' | 'rows'> {
  const cellM = roundCellM(max[0] - min[0], max[1] - min[1], mostCells);
  const [columns, rows] = [0, 1].map((axis) =>
    Math.max(1, Math.ceil((max[axis] - min[axis]) / cellM - 1e-6)),
  );
  const origin: Vec2 = [
    (min[0] + max[0] - (columns - 1) * cellM) / 2,
    (min[1] + max[1] - (rows - 1) * cellM) / 2,
  ];
  return { origin, cellM, columns, rows };
}

export function mapOf(site: Site, area: Area, floor: Floor, gauge: Gauge): AreaMap {
  const grid = gridOver(floor, MOST_CELLS);
  const points = cellCentres(grid);
  const levels = gauge.levels(points);

  const leader = new Uint16Array(points.length);
  const most = new Float32Array(points.length);
  const operators = operatorsOf(gauge.emitters);
  for (let index = 0; index < operators.length && operators.length > 1; index++) {
    const own = gauge.with(gauge.emitters.filter(({ operator }) => operator === operators[index]));
    own.levels(points)[area.access].forEach((level, n) => {
      if (level > most[n]) [most[n], leader[n]] = [level, index];
    });
  }
  return {
    ...grid,
    onFloor: Uint8Array.from(points, ([x, y]) => Number(floor.has(x, y))),
    percent: perTier((tier) => levels[tier].map((level) => 100 * level)),
    leader,
    stay: stayMapOf(site, area, points, levels.occupational),
  };
}
