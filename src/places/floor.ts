import { BoxIndex } from '../geometry/box-index.ts';
import { boundsOf, contains } from '../geometry/polygon.ts';
import {
  distanceBetween,
  distanceTo,
  pointAlong,
  shareAlong,
  sidesOf,
  type Region,
  type Segment,
} from '../geometry/region.ts';
import { clamp, type Vec2 } from '../geometry/vectors.ts';

/** Chosen: spots on an edge are moved this far in, so that rounding leaves them on the floor. */
const INSET_M = 1e-4;
/** Tuned: with fewer sides than this, a plain scan is quicker than an index. */
const INDEXED_FROM = 64;

/** A level surface where people can stand. */
export class Floor {
  readonly region: Region;
  readonly z: number;
  readonly sides: Segment[];
  readonly min: Vec2;
  readonly max: Vec2;
  readonly #rings: Vec2[][];
  #index?: { rings: BoxIndex<Vec2[]>; sides: BoxIndex<Segment> };

  constructor(region: Region, z: number) {
    this.region = region;
    this.z = z;
    this.#rings = region.flat();
    this.sides = this.#rings.flatMap(sidesOf);
    ({ min: this.min, max: this.max } = boundsOf(this.#rings.flat()));
  }

  has(x: number, y: number): boolean {
    let inside = false;
    for (const ring of this.#indexed?.rings.near([x, y]) ?? this.#rings)
      if (contains(ring, x, y)) inside = !inside;
    return inside;
  }

  /** About `count` points spread evenly along the floor's edges, after as many of its corners. */
  alongEdges(count: number): Vec2[] {
    const lengthsM = this.sides.map((side) => distanceBetween(...side));
    const spacingM = lengthsM.reduce((sum, each) => sum + each) / count;
    const everyNth = Math.ceil(this.sides.length / count);
    const corners = this.sides.filter((_, n) => n % everyNth === 0).map(([corner]) => corner);
    const between = this.sides.flatMap((side, n) => {
      const parts = Math.floor(lengthsM[n] / spacingM);
      return Array.from({ length: parts }, (_, i) => pointAlong(side, (i + 1) / (parts + 1)));
    });
    return [...corners, ...between].map((point) => this.nearest(point));
  }

  /** The point itself if it is on the floor, or else the nearest that is: on one of `sides`, if they are given. */
  nearest(point: Vec2, sides?: readonly Segment[]): Vec2 {
    if (this.has(point[0], point[1])) return point;
    const side = nearestOf(sides ?? this.#sidesAround(point), point);
    const [a, b] = side;
    const inset = Math.min(0.25, INSET_M / distanceBetween(a, b));
    const [x, y] = pointAlong(side, clamp(shareAlong(side, point[0], point[1]), 2 * inset, 1 - 2 * inset));
    // The floor is on the left of every side.
    return [x - inset * (b[1] - a[1]), y + inset * (b[0] - a[0])];
  }

  /** Some sides, among which is the nearest to the point. */
  #sidesAround(point: Vec2): readonly Segment[] {
    const index = this.#indexed?.sides;
    if (!index) return this.sides;
    for (let withinM = 0.1; withinM < Infinity; withinM *= 4) {
      const found = index.near(point, withinM);
      if (found.length > 0) return index.near(point, distanceTo(nearestOf(found, point), point) + INSET_M);
    }
    return this.sides;
  }

  get #indexed(): { rings: BoxIndex<Vec2[]>; sides: BoxIndex<Segment> } | undefined {
    if (this.sides.length < INDEXED_FROM) return undefined;
    return (this.#index ??= {
      rings: new BoxIndex(this.#rings, boundsOf),
      sides: new BoxIndex(this.sides, boundsOf),
    });
  }
}

function nearestOf(sides: readonly Segment[], point: Vec2): Segment {
  let [side, least] = [sides[0], Infinity];
  for (const each of sides) {
    const distance = distanceTo(each, point);
    if (distance < least) [side, least] = [each, distance];
  }
  return side;
}
