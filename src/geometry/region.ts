// Clipper's classes, because its shorthand functions bring in the whole library.
import {
  Clipper64,
  ClipperOffset,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  PathType,
  PolyTree64,
  type Paths64,
  type PolyPath64,
} from 'clipper2-ts';
import type { Vec2 } from './vectors.ts';
import { signedAreaOf } from './polygon.ts';
import { distanceTo, type Segment } from './segments.ts';

/** Polygons in plan, each an anticlockwise ring and then its clockwise holes. No ring repeats its first corner. */
export type Region = Vec2[][][];

export type { Rectangle } from './box-index.ts';
export * from './segments.ts';

/** Clipper2 works in whole numbers: here hundredths of a millimetre, from a corner of the first region. */
const UNITS_PER_M = 1e5;
/** A corner sharper than this many times an offset is cut square. */
const MITRE_LIMIT = 4;

const originOf = (regions: Region[]): Vec2 =>
  (regions.find((region) => region.length > 0)?.[0][0]?.[0]?.map(Math.round) ?? [0, 0]) as Vec2;

/** Rings may come in either direction, and leave as a `Region` has them. */
const pathsFrom = (region: Region, [x0, y0]: Vec2): Paths64 =>
  region.flatMap((polygon) =>
    polygon.map((ring, n) =>
      (signedAreaOf(ring) > 0 === (n === 0) ? ring : ring.toReversed()).map(([x, y]) => ({
        x: Math.round((x - x0) * UNITS_PER_M),
        y: Math.round((y - y0) * UNITS_PER_M),
      })),
    ),
  );

function regionFrom(operation: ClipType, subject: Paths64, clip: Paths64, [x0, y0]: Vec2): Region {
  const tree = new PolyTree64();
  const clipper = new Clipper64();
  clipper.addPaths(subject, PathType.Subject);
  clipper.addPaths(clip, PathType.Clip);
  clipper.execute(operation, FillRule.NonZero, tree);
  const childrenOf = (node: PolyPath64): PolyPath64[] =>
    Array.from({ length: node.count }, (_, i) => node.child(i));
  const ringOf = ({ poly }: PolyPath64): Vec2[] =>
    (poly ?? []).map(({ x, y }) => [x0 + x / UNITS_PER_M, y0 + y / UNITS_PER_M]);
  const polygonsIn = (parent: PolyPath64): Region =>
    childrenOf(parent).flatMap((outer) => {
      const holes = childrenOf(outer);
      return [[outer, ...holes].map(ringOf), ...holes.flatMap(polygonsIn)];
    });
  return polygonsIn(tree);
}

function clipped(operation: ClipType, subjects: Region[], clips: Region[]): Region {
  const origin = originOf(subjects);
  return regionFrom(operation, pathsFrom(subjects.flat(), origin), pathsFrom(clips.flat(), origin), origin);
}

/** The region grown on all sides, or shrunk by a negative distance. Corners stay sharp. */
export function offset(region: Region, byM: number): Region {
  const origin = originOf([region]);
  const paths: Paths64 = [];
  const offsetter = new ClipperOffset(MITRE_LIMIT);
  offsetter.addPaths(pathsFrom(region, origin), JoinType.Miter, EndType.Polygon);
  offsetter.execute(byM * UNITS_PER_M, paths);
  return regionFrom(ClipType.Union, paths, [], origin);
}

/** The region less its strips that are narrower than `widthM`. */
export const withoutSlivers = (region: Region, widthM: number): Region =>
  overlapOf(offset(offset(region, -widthM / 2), widthM / 2 + 1e-3), region);

/** An outline less its holes. */
export function regionOf({ outline, holes = [] }: { outline: Vec2[]; holes?: Vec2[][] }): Region {
  if (holes.length > 0)
    return without(
      [[outline]],
      holes.map((hole) => [[hole]]),
    );
  return [[signedAreaOf(outline) > 0 ? outline : outline.toReversed()]];
}

export const withRings = (region: Region, change: (ring: Vec2[]) => Vec2[]): Region =>
  region.map((polygon) => polygon.map(change));

export const unionOf = (regions: Region[]): Region => clipped(ClipType.Union, regions, []);
export const overlapOf = (a: Region, b: Region): Region => clipped(ClipType.Intersection, [a], [b]);
export const without = (region: Region, others: Region[]): Region =>
  clipped(ClipType.Difference, [region], others);

export const areaOf = (region: Region): number =>
  region.flat().reduce((sum, ring) => sum + signedAreaOf(ring), 0);

export const circleAround = ([x, y]: Vec2, radiusM: number, corners: number): Vec2[] =>
  Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * (i + 0.5)) / corners;
    return [x + radiusM * Math.cos(angle), y + radiusM * Math.sin(angle)];
  });

/** Douglas–Peucker: no corner is left further than `toleranceM` from the ring. */
export function simplified(ring: readonly Vec2[], toleranceM: number): Vec2[] {
  const kept = new Set([0]);
  const spans = [[0, ring.length]];
  for (const [from, to] of spans) {
    const chord: Segment = [ring[from], ring[to % ring.length]];
    let [furthest, most] = [-1, toleranceM];
    for (let i = from + 1; i < to; i++) {
      const distance = distanceTo(chord, ring[i]);
      if (distance > most) [furthest, most] = [i, distance];
    }
    if (furthest < 0) continue;
    kept.add(furthest);
    spans.push([from, furthest], [furthest, to]);
  }
  return kept.size < 3 ? [...ring] : ring.filter((_, i) => kept.has(i));
}
