// Which floors get a plan. The rest are rows of a table.
import type { Assessment, FloorResult } from '../../analysis/assessment.ts';
import { sumOf } from '../../analysis/spot.ts';
import { groupBy } from '../../base/group.ts';
import type { Grid } from '../../geometry/grid.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import { overlapOf, unionOf, type Rectangle, type Region } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { keyOf, type PlaceName } from '../../places/place.ts';
import { UNDERFOOT_M } from '../../scene/people.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Site } from '../../site/site.ts';
import { onAir } from '../antennas.ts';

/** An area, a roof or the open ground, together with what lies behind its barriers. */
export interface WholeFloor extends PlaceName {
  z: number;
  parts: FloorResult[];
  region: Region;
  /** The part of it that a plan shows. */
  window: Rectangle;
  carriesAntennas: boolean;
}

/** Chosen: a floor under the antennas gets a plan from this percentage of the public limit, and any other from that. */
const PLANNED_FROM_PERCENT = { carrying: 5, other: 80 };
/** Chosen: about a balcony. On a floor this small, a plan says no more than the highest level does. */
const SMALL_M2 = 20;
const MOST_PLANS = 10;
/** Chosen: a street longer than this is shown only around its zones and its worst spot. */
const LONGEST_M = 120;
const AROUND_ZONES_M = 15;
const EDGE_M = 1;

const cornersOfMap = ({ origin: [x, y], cellM, columns, rows }: Grid): Vec2[] => [
  [x, y],
  [x + cellM * (columns - 1), y + cellM * (rows - 1)],
];

function windowOf(parts: FloorResult[]): Rectangle {
  const whole = boundsOf(parts.flatMap(({ map, floor }) => (map ? cornersOfMap(map) : floor.flat(2))));
  if ([0, 1].every((axis) => whole.max[axis] - whole.min[axis] <= LONGEST_M)) return whole;
  const { min, max } = boundsOf(
    parts.flatMap(({ zones, at }): Vec2[] => [
      [at[0], at[1]],
      ...zones.flatMap(({ region }) => region.flat(2)),
    ]),
  );
  return {
    min: min.map((low, axis) => Math.max(whole.min[axis], low - AROUND_ZONES_M)) as Vec2,
    max: max.map((high, axis) => Math.min(whole.max[axis], high + AROUND_ZONES_M)) as Vec2,
  };
}

/** Whether something is over a floor in plan, or on its edge. */
export const isOver = (
  { window: { min, max } }: Pick<WholeFloor, 'window'>,
  position: readonly number[],
): boolean =>
  [0, 1].every((axis) => position[axis] >= min[axis] - EDGE_M && position[axis] <= max[axis] + EDGE_M);

export function wholeFloorsOf(site: Site, { areas, floors }: Assessment): WholeFloor[] {
  const scene = sceneOf(site);
  const nameOf = ({ id, kind, within }: PlaceName): PlaceName => ({ id: within ?? id, kind });
  return [...groupBy([...areas, ...floors], (part) => keyOf(nameOf(part))).values()].map((parts) => {
    const [{ z }] = parts;
    const window = windowOf(parts);
    const whole = unionOf(parts.map(({ floor }) => floor));
    const [[left, bottom], [right, top]] = [window.min, window.max];
    const frame: Vec2[] = [window.min, [right, bottom], window.max, [left, top]];
    return {
      ...nameOf(parts[0]),
      z,
      parts,
      // Beyond its map, nothing is known of the open ground's levels.
      region: parts[0].kind === 'ground' ? overlapOf(whole, [[frame]]) : whole,
      window,
      carriesAntennas: onAir(site).some(
        ({ position }) =>
          isOver({ window }, position) && Math.abs(scene.floorUnder(position) - z) < UNDERFOOT_M,
      ),
    };
  });
}

const highestOn = ({ parts }: WholeFloor): number => Math.max(...parts.map((part) => part.maxPublicPercent));
const fails = ({ parts }: WholeFloor): boolean => parts.some(({ compliant }) => !compliant);

/** Those that fail come first, and then those with the highest levels. */
export function plannedFloorsOf(site: Site, assessment: Assessment): WholeFloor[] {
  const isWorthIt = (floor: WholeFloor): boolean =>
    floor.carriesAntennas
      ? highestOn(floor) >= PLANNED_FROM_PERCENT.carrying
      : highestOn(floor) >= PLANNED_FROM_PERCENT.other &&
        sumOf(floor.parts.map(({ floorM2 }) => floorM2)) > SMALL_M2;
  return wholeFloorsOf(site, assessment)
    .filter((floor) => floor.region.length > 0 && isWorthIt(floor))
    .sort((a, b) => Number(fails(b)) - Number(fails(a)) || highestOn(b) - highestOn(a))
    .slice(0, MOST_PLANS);
}
