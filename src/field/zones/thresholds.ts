// Which sum, above what value, makes each zone. A set of zones is a bit mask in the order of ZONE_LEVELS.
import { ZONE_LEVELS } from '../../rules/zones.ts';
import type { BoxStack } from '../box-stack.ts';
import { LANE_OF_TIER, perLane } from '../lanes.ts';
import { ZONE_COUNT } from './lattice.ts';

export const ALL_ZONES = (1 << ZONE_COUNT) - 1;
export const ZONE_LANES = ZONE_LEVELS.map(({ tier }) => LANE_OF_TIER[tier]);
export const ZONE_TIMES = ZONE_LEVELS.map(({ times }) => times);

/** Tuned: the share of a zone's threshold that frozen sources may leave uncertain. More saves bounds but costs points. */
const FROZEN_SHARE = 0.08;

/** By lane and then by set of zones, the tolerance for freezing sources: that of the lane's lowest threshold in the set. */
export const TOLERANCES = perLane((lane) =>
  Float64Array.from(
    { length: ALL_ZONES + 1 },
    (_, zones) =>
      FROZEN_SHARE *
      Math.min(1e9, ...ZONE_TIMES.filter((_times, zone) => zones & (1 << zone) && ZONE_LANES[zone] === lane)),
  ),
);

/** Bounds the cube with this lowest corner and half side, as closely as these zones need. */
export function narrowToCube(
  boxes: BoxStack,
  depth: number,
  x: number,
  y: number,
  z: number,
  half: number,
  zones: number,
): void {
  boxes.narrow(
    depth,
    x + half,
    y + half,
    z + half,
    half,
    half,
    half,
    TOLERANCES[0][zones],
    TOLERANCES[1][zones],
    false,
  );
}

/** Bounds the cube with this lowest corner and size, and gives those of `zones` whose surface may cross it. */
export function zonesCrossing(
  boxes: BoxStack,
  depth: number,
  x: number,
  y: number,
  z: number,
  size: number,
  zones: number,
): number {
  narrowToCube(boxes, depth, x, y, z, size / 2, zones);
  let crossing = 0;
  for (let zone = 0; zone < ZONE_COUNT; zone++) {
    const lane = ZONE_LANES[zone];
    if (boxes.high(depth, lane) > ZONE_TIMES[zone] && boxes.low(depth, lane) <= ZONE_TIMES[zone])
      crossing |= 1 << zone;
  }
  return crossing & zones;
}
