// The flat surfaces that the heat map is painted on, and whose level each point of them shows.
import { Earcut } from 'three/src/extras/Earcut.js';
import {
  distanceBetween,
  pointAlong,
  regionOf,
  type Region,
  type Segment,
} from '../../../../geometry/region.ts';
import { clamp, type Range, type Vec2, type Vec3 } from '../../../../geometry/vectors.ts';
import { Floor } from '../../../../places/floor.ts';
import { feetHeightsIn } from '../../../../places/insides.ts';
import type { Averaging, Place } from '../../../../places/place.ts';
import { less } from '../../../../places/standing-room.ts';
import { BODY_HEIGHT_M } from '../../../../scene/people.ts';
import type { Structure } from '../../../../site/site.ts';
import { justInside } from '../behind-wall.ts';

/** A flat surface with coordinates u and v of its own, in metres. */
export interface Sheet {
  /** Convex polygons that together cover it. */
  pieces: Vec2[][];
  /** Where a point of it is drawn. */
  shownAt(at: Vec2): Vec3;
  /** The feet of the person whom that point stands for. Each coordinate rises or falls steadily with u and with v. */
  feetAt(at: Vec2): Vec3;
  /** The nearest position that the person can really take. */
  allowed(feet: Vec3): Vec3;
  /** The level does not change with v, as up the wall of one storey. */
  isStrip: boolean;
  /** No cell of it is split below this size. */
  finestM: number;
}

/** Chosen: a floor shows the clearance round a housing, which is 0.2 m, and a wall shows bodies, which are 2 m. */
const FINEST_M = { floor: 0.08, wall: 0.25 };

function trianglesOf(region: Region): Vec2[][] {
  return region.flatMap((rings) => {
    const [x0, y0] = rings[0][0];
    const corners = rings.flat();
    let start = 0;
    const holeStarts = rings.slice(0, -1).map(({ length }) => (start += length));
    const indexes = Earcut.triangulate(
      corners.flatMap(([x, y]) => [x - x0, y - y0]),
      holeStarts,
    );
    return Array.from({ length: indexes.length / 3 }, (_, n) =>
      indexes.slice(3 * n, 3 * n + 3).map((index) => corners[index]),
    );
  });
}

export const floorSheet = (floor: Floor): Sheet => ({
  pieces: trianglesOf(floor.region),
  shownAt: ([x, y]) => [x, y, floor.z],
  feetAt: ([x, y]) => [x, y, floor.z],
  allowed: ([x, y, z]) => [...floor.nearest([x, y]), z],
  isStrip: false,
  finestM: FINEST_M.floor,
});

/** The roof, less the regions that have paint of their own, showing the level on the storey under it. */
export function topStoreySheets({ extent }: Place, structure: Structure, painted: Region[]): Sheet[] {
  const region = less(regionOf(structure), painted);
  if (region.length === 0) return [];
  const sheet = floorSheet(new Floor(region, structure.top));
  const feetZ = extent.box.max[2];
  return [{ ...sheet, feetAt: ([x, y]) => [x, y, feetZ], allowed: (feet) => extent.nearest(feet) ?? feet }];
}

/**
 * Each wall, storey by storey, showing a person just inside it. Without storeys, a point of the wall shows the person
 * whose middle is at its height.
 */
export function facadeSheets(place: Place, structure: Structure, averaging: Averaging): Sheet[] {
  const middleM = averaging === 'body' ? BODY_HEIGHT_M / 2 : averaging.heightM;
  const storeys = feetHeightsIn(structure);
  // With surfaces, a wall's own reflection reaches a little behind it, so the place stops short of the wall.
  const isTrimmed = place.meetsHousing || place.viewpoint.surfaces;
  const allowed = (feet: Vec3): Vec3 => (isTrimmed && place.extent.nearest(feet)) || feet;
  const sheetOf = (side: Segment, feet: Range, [bottom, top]: Vec2): Sheet => {
    const lengthM = distanceBetween(...side);
    return {
      pieces: [
        [
          [0, bottom],
          [lengthM, bottom],
          [lengthM, top],
          [0, top],
        ],
      ],
      shownAt: ([u, z]) => [...pointAlong(side, u / lengthM), z],
      feetAt: ([u, z]) => [...justInside(side, u / lengthM), clamp(z - middleM, feet.from, feet.to)],
      allowed,
      isStrip: feet.from === feet.to,
      finestM: FINEST_M.wall,
    };
  };
  return new Floor(regionOf(structure), structure.base).sides.flatMap((side) =>
    storeys.map((feet, n) => sheetOf(side, feet, [feet.from, storeys[n + 1]?.from ?? structure.top])),
  );
}
