// An antenna as a solid that people cannot be in. Its centre is the antenna's position.
import { polygonHull } from 'd3-polygon';
import { KINDS } from '../antenna/kinds/index.ts';
import { isPoint, shapeOf, wavelengthOf } from '../antenna/shape.ts';
import type { Radiator } from '../antenna/radiator.ts';
import { Recent } from '../base/recent.ts';
import { boxAround, radFromDeg, type Box, type Vec2, type Vec3 } from '../geometry/vectors.ts';
import type { Antenna, Site } from '../site/site.ts';
import { BODY_HEIGHT_M } from './people.ts';

/** Chosen: an estimated thickness under this many wavelengths stands for a rod or a wire, and takes no floor. */
const THIN_WAVELENGTHS = 0.1;
/** Corners of a round housing, which lie on it, so that the polygon takes less floor than the housing does. */
const ROUND_CORNERS = 24;
/** Sides of the polygon that stands for the clearance. They touch its circle, and its corners are 0.2% outside. */
const CLEARANCE_SIDES = 48;
/** Chosen: room for rounding, where a housing ends exactly at the head or the feet. */
export const TOUCHING_M = 1e-9;

export class Housing {
  readonly antenna: Antenna;
  /** Around the housing at every tilt. */
  readonly box: Box;
  /** Its corners from its centre, at each end of its range of tilt. */
  readonly #poses: Vec3[][];
  readonly #keepOuts = new Recent<string, Vec2[][]>(64);

  constructor(site: Site, antenna: Antenna) {
    const { position, azimuthDeg, downtiltDeg } = antenna;
    const corners = cornersOf(site, antenna);
    this.antenna = antenna;
    this.#poses = [...new Set([downtiltDeg.from, downtiltDeg.to])].map((tiltDeg) =>
      corners.map((corner) => turned(corner, azimuthDeg, tiltDeg)),
    );
    this.box = boxAround(this.#poses.flat().map((corner) => corner.map((v, k) => v + position[k]) as Vec3));
  }

  /**
   * Where the axis of a body with its feet at `feetZ` cannot be: inside all of these anticlockwise convex outlines,
   * one for each end of the tilt range. None where the housing neither reaches into the body's height nor touches it.
   */
  keepOut(feetZ: number, clearanceM: number): Vec2[][] {
    const { min, max } = this.box;
    const headZ = feetZ + BODY_HEIGHT_M;
    if (min[2] > headZ + TOUCHING_M || max[2] < feetZ - TOUCHING_M) return [];
    const key = [Math.max(feetZ, min[2]), Math.min(headZ, max[2]), clearanceM].join();
    return this.#keepOuts.get(key, () => this.#outlinesFor(feetZ, clearanceM));
  }

  #outlinesFor(feetZ: number, clearanceM: number): Vec2[][] {
    const { position, azimuthDeg } = this.antenna;
    const bottom = feetZ - position[2];
    const sections = this.#poses.map((corners) =>
      sectionOf(corners, bottom - TOUCHING_M, bottom + BODY_HEIGHT_M + TOUCHING_M),
    );
    if (sections.some((section) => section.length === 0)) return [];
    const radiusM = clearanceM / Math.cos(Math.PI / CLEARANCE_SIDES);
    const circle = ringOf(CLEARANCE_SIDES, 0.5).map(([x, y]) =>
      turned([radiusM * x, radiusM * y, 0], azimuthDeg, 0),
    );
    const outlines = sections.map((section) =>
      hullOf(hullOf(section).flatMap(([x, y]) => circle.map(([dx, dy]): Vec2 => [x + dx, y + dy]))),
    );
    if (outlines.some((outline) => outline.length < 3)) return [];
    return outlines.map((outline) => outline.map(([x, y]): Vec2 => [x + position[0], y + position[1]]));
  }
}

const ringOf = (corners: number, offset: number): Vec2[] =>
  Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * (i + offset)) / corners;
    return [Math.cos(angle), Math.sin(angle)];
  });

/** Anticlockwise with y up. Fewer than three points come back as they are. */
const hullOf = (points: Vec2[]): Vec2[] => polygonHull(points)?.reverse() ?? points;

/** From the antenna's frame (x right, y boresight, z up) to the site's. Azimuth is clockwise, and tilt down. */
function turned([x, y, z]: Vec3, azimuthDeg: number, tiltDeg: number): Vec3 {
  const [azimuth, tilt] = [radFromDeg(azimuthDeg), radFromDeg(tiltDeg)];
  const ahead = y * Math.cos(tilt) + z * Math.sin(tilt);
  const [sin, cos] = [Math.sin(azimuth), Math.cos(azimuth)];
  return [x * cos + ahead * sin, ahead * cos - x * sin, z * Math.cos(tilt) - y * Math.sin(tilt)];
}

/** Points in plan whose hull is the part of a convex solid between two heights. */
function sectionOf(corners: Vec3[], bottom: number, top: number): Vec2[] {
  const points = corners.filter(([, , z]) => z >= bottom && z <= top).map(([x, y]): Vec2 => [x, y]);
  for (const level of [bottom, top]) {
    const above = corners.filter(([, , z]) => z > level);
    for (const a of corners.filter(([, , z]) => z < level)) {
      for (const b of above) {
        const share = (level - a[2]) / (b[2] - a[2]);
        points.push([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]);
      }
    }
  }
  return points;
}

/** In the antenna's frame. Where bands give different estimates of a size, the least is taken, which errs high. */
function cornersOf({ model }: Site, { kind, size, transmitters }: Antenna): Vec3[] {
  const radiators = transmitters.map(({ frequencyMHz, pattern }): Radiator => ({
    model,
    kind,
    size,
    frequencyMHz,
    pattern,
  }));
  const shapes = radiators
    .filter((radiator) => !isPoint(radiator))
    .map((radiator) => ({ radiator, ...shapeOf(radiator) }));
  const half = (side: 'widthM' | 'depthM' | 'heightM'): number => {
    if (shapes.length === 0) return (size[side] ?? 0) / 2;
    const sidesM = shapes.map(({ radiator, size: { [side]: metres } }) => {
      const isGiven = Object.values(size).includes(metres);
      return isGiven || metres >= THIN_WAVELENGTHS * wavelengthOf(radiator) ? metres : 0;
    });
    return Math.min(...sidesM) / 2;
  };
  const [x, y, z] = [half('widthM'), half('depthM'), half('heightM')];
  const round = ringOf(ROUND_CORNERS, 0);
  return [-1, 1].flatMap((end): Vec3[] => {
    if (shapes.some((shape) => KINDS[shape.kind].housing === 'tube'))
      return round.map(([cos, sin]) => [x * cos, y * sin, z * end]);
    if (shapes.some((shape) => KINDS[shape.kind].housing === 'drum'))
      return round.map(([cos, sin]) => [x * cos, y * end, z * sin]);
    return [-1, 1].flatMap((side): Vec3[] => [
      [x * side, -y, z * end],
      [x * side, y, z * end],
    ]);
  });
}
