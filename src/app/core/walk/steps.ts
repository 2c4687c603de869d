import { radFromDeg, type Vec3 } from '../../../geometry/vectors.ts';
import type { Site } from '../../../site/site.ts';
import { floorUnder, isBlocked } from '../state/places.ts';

const HIGHEST_STEP_M = 0.3;
/** From the body's axis to its front. */
const CLEARANCE_M = 0.2;

function landing(site: Site, [x, y, z]: Vec3, east: number, north: number): Vec3 | undefined {
  const isOpen = (at: Vec3): boolean =>
    floorUnder(site, [at[0], at[1], z + HIGHEST_STEP_M]) >= z - HIGHEST_STEP_M && !isBlocked(site, at);
  const ahead = 1 + CLEARANCE_M / Math.hypot(east, north);
  if (!isOpen([x + east, y + north, z]) || !isOpen([x + ahead * east, y + ahead * north, z]))
    return undefined;
  return [x + east, y + north, floorUnder(site, [x + east, y + north, z + HIGHEST_STEP_M])];
}

/** Where a short step ends. It slides along a wall or an edge, and gives nothing when it is square against one. */
export function stepFrom(site: Site, from: Vec3, azimuthDeg: number, metres: number): Vec3 | undefined {
  for (const swerveDeg of [0, 30, -30, 60, -60]) {
    const length = metres * Math.cos(radFromDeg(swerveDeg));
    const way = radFromDeg(azimuthDeg + swerveDeg);
    const to = landing(site, from, length * Math.sin(way), length * Math.cos(way));
    if (to) return to;
  }
  return undefined;
}
