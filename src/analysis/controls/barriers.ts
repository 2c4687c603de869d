// A line round each zone of a floor, as `assess` gives it. What is worth building comes from `mitigate`.
import type { Vec2 } from '../../geometry/vectors.ts';
import type { Standard, Tier } from '../../rules/standard.ts';
import type { AreaZone, Barrier } from '../assessment.ts';
import type { Floor } from '../../places/floor.ts';
import {
  distanceTo,
  offset,
  overlapOf,
  pointAlong,
  sidesOf,
  simplified,
  type Region,
} from '../../geometry/region.ts';
import { lengthOf, pointsAlong } from './runs.ts';
import { signFor } from './signs.ts';

/** A barrier keeps at least this far from its zone. */
const CLEARANCE_M = 0.1;
/** How far its straight stretches may stray from the zone's shape, before and again after it is widened. */
const STRAY_M = 0.12;
const SIGN_SPACING_M = 8;
const ON_EDGE_M = 0.005;

export function barriersAround(zones: AreaZone[], floor: Floor, access: Tier, standard: Standard): Barrier[] {
  return zones.flatMap(({ id, region }) =>
    overlapOf(widened(region), floor.region).map((rings): Barrier => {
      const runs = rings.flatMap((ring) => runsOf(ring, floor));
      return {
        zone: id,
        required: id !== 'public' || access === 'public',
        outline: rings[0],
        runs,
        lengthM: lengthOf(runs),
        sign: signFor(standard, id),
        // With nothing to build, the sign goes at the way in, which the site does not give.
        signsAt: runs.length > 0 ? runs.flatMap(signsAlong) : [pointAlong(sidesOf(rings[0])[0], 0.5)],
      };
    }),
  );
}

/** The region grown on all sides, in few straight stretches, and without the holes that no one can reach. */
function widened(region: Region): Region {
  const straightened = region.map(([outer]) => [simplified(outer, STRAY_M)]);
  return offset(straightened, CLEARANCE_M + 2 * STRAY_M).map(([outer]) => [simplified(outer, STRAY_M)]);
}

/** The stretches of a ring that cross open floor. */
function runsOf(ring: Vec2[], floor: Floor): Vec2[][] {
  const sides = sidesOf(ring);
  const isOpen = sides.map((side) =>
    floor.sides.every((edge) => distanceTo(edge, pointAlong(side, 0.5)) > ON_EDGE_M),
  );
  const start = Math.max(0, isOpen.indexOf(false));
  const runs: Vec2[][] = [];
  for (let k = 0, wasOpen = false; k < sides.length; k++) {
    const n = (start + k) % sides.length;
    if (isOpen[n] && !wasOpen) runs.push([sides[n][0]]);
    if (isOpen[n]) runs[runs.length - 1].push(sides[n][1]);
    wasOpen = isOpen[n];
  }
  return runs;
}

/** Evenly spaced. A closed run has at least two, so that one faces each way of approach. */
const signsAlong = (run: Vec2[]): Vec2[] =>
  pointsAlong(run, Math.max(run[0] === run.at(-1) ? 2 : 1, Math.ceil(lengthOf([run]) / SIGN_SPACING_M)));
