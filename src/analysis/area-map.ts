import type { Area, Site } from '../site/site.ts';
import { perTier } from '../rules/standard.ts';
import type { AreaMap } from './assessment.ts';
import type { Floor } from './floor.ts';
import type { Gauge } from './gauge.ts';
import { cellCentres, gridOver } from '../geometry/grid.ts';
import { operatorsOf } from './spot.ts';
import { stayMapOf } from './stay-time.ts';

const MOST_CELLS = 16_000;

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
