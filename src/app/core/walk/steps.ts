import { type Vec3, radFromDeg } from '../../../geometry/vectors.ts';
import { STEP_M } from '../../../scene/people.ts';
import { Scene, sceneOf } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';

/** Chosen: from the body's axis to its front, which stops at a wall or an edge. */
const HALF_DEPTH_M = 0.2;

/** Where the feet would be over a spot, unless a wall or a drop is there. */
function footing(scene: Scene, x: number, y: number, fromZ: number): Vec3 | undefined {
  const z = scene.floorUnder([x, y, fromZ + STEP_M]);
  return z >= fromZ - STEP_M && !scene.isWalled([x, y, z]) ? [x, y, z] : undefined;
}

export interface Step {
  /** Absent when the walker is square against something. */
  to?: Vec3;
  /** The antenna whose clearance turned the step aside or stopped it. */
  heldOffBy?: string;
}

/** A short step. It slides along a wall, an edge or the clearance around a housing. */
export function takeStep(site: Site, [x, y, z]: Vec3, azimuthDeg: number, metres: number): Step {
  const scene = sceneOf(site);
  // Someone who starts within the clearance may walk out of it.
  const around = scene.housingAt([x, y, z]);
  let heldOffBy: string | undefined;
  for (const swerveDeg of [0, 30, -30, 60, -60]) {
    const length = metres * Math.cos(radFromDeg(swerveDeg));
    const way = radFromDeg(azimuthDeg + swerveDeg);
    const [to, front] = [length, length + HALF_DEPTH_M].map((reach) =>
      footing(scene, x + reach * Math.sin(way), y + reach * Math.cos(way), z),
    );
    if (!to || !front) continue;
    const housing = scene.housingAt(to);
    if (!housing || housing === around) return { to, heldOffBy };
    heldOffBy = housing.antenna.id;
  }
  return { heldOffBy };
}
