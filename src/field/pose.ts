import { stepsAcross } from '../antenna/steps.ts';
import { degFromRad, radFromDeg, type Range, type Vec3 } from '../geometry/vectors.ts';

/** The antenna's own axes, as unit vectors in the site's frame. */
export interface Pose {
  right: Vec3;
  forward: Vec3;
  up: Vec3;
}

/** Azimuth is clockwise from north. Downtilt turns the whole antenna, so its back lobe rises. */
export function poseOf(azimuthDeg: number, downtiltDeg: number): Pose {
  const [azimuth, tilt] = [radFromDeg(azimuthDeg), radFromDeg(downtiltDeg)];
  const [east, north] = [Math.sin(azimuth), Math.cos(azimuth)];
  const [sin, cos] = [Math.sin(tilt), Math.cos(tilt)];
  return {
    right: [north, -east, 0],
    forward: [east * cos, north * cos, -sin],
    up: [east * sin, north * sin, cos],
  };
}

/** The poses that stand for a range of tilts. The highest value among them, times `allowance`, counts. */
export interface Sweep {
  poses: Pose[];
  allowance: number;
}

/** Chosen: with tilts this close, a side lobe dips by at most 0.19 dB between two of them. */
const STEPS_PER_BEAMWIDTH = 8;
const WIDEST_STEP_DEG = 2;

export function sweepOf(azimuthDeg: number, tiltDeg: Range, beamwidthRad: number): Sweep {
  const span = tiltDeg.to - tiltDeg.from;
  if (span === 0) return { poses: [poseOf(azimuthDeg, tiltDeg.from)], allowance: 1 };
  const beamwidthDeg = degFromRad(beamwidthRad);
  const tilts = stepsAcross(tiltDeg, Math.min(WIDEST_STEP_DEG, beamwidthDeg / STEPS_PER_BEAMWIDTH));
  // Midway between two poses a side lobe, half as wide as the main beam, is down by this much.
  const dipDb = 12 * (span / (tilts.length - 1) / beamwidthDeg) ** 2;
  return {
    poses: tilts.map((deg) => poseOf(azimuthDeg, deg)),
    allowance: 10 ** (dipDb / 10),
  };
}

/** An offset from the antenna's centre, in the antenna's frame. */
export function localFrom({ right, forward, up }: Pose, x: number, y: number, z: number): Vec3 {
  return [
    right[0] * x + right[1] * y + right[2] * z,
    forward[0] * x + forward[1] * y + forward[2] * z,
    up[0] * x + up[1] * y + up[2] * z,
  ];
}
