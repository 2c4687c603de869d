import { clamp, type Vec2 } from '../geometry/vectors.ts';
import { boundsOf, contains } from '../geometry/polygon.ts';
import type { Area, Structure } from '../site/site.ts';
import { formatLength } from '../units/format.ts';
import {
  areaOf,
  distanceBetween,
  distanceTo,
  pointAlong,
  shareAlong,
  sidesOf,
  without,
  type Region,
  type Segment,
} from '../geometry/region.ts';

/** A structure whose base is this near a surface stands on it. */
const STANDS_WITHIN_M = 0.1;
const FLUSH_M = 0.01;
/** A building no higher than this above an area is a step up, or a slip in one of the two heights. */
const STEP_M = 0.5;
/** An area with this much of it inside a structure that rises through it is one of that structure's storeys. */
const INDOOR_SHARE = 0.9;
/** Spots on an edge are moved this far in, so that rounding leaves them on the floor. */
const INSET_M = 1e-4;

/** A level surface where people can stand. */
export class Floor {
  readonly region: Region;
  readonly z: number;
  readonly sides: Segment[];
  readonly min: Vec2;
  readonly max: Vec2;
  readonly #rings: Vec2[][];

  constructor(region: Region, z: number) {
    this.region = region;
    this.z = z;
    this.#rings = region.flat();
    this.sides = this.#rings.flatMap(sidesOf);
    ({ min: this.min, max: this.max } = boundsOf(this.#rings.flat()));
  }

  has(x: number, y: number): boolean {
    let inside = false;
    for (const ring of this.#rings) if (contains(ring, x, y)) inside = !inside;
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

  /** The point itself if it is on the floor, or else the nearest that is. */
  nearest(point: Vec2, sides: readonly Segment[] = this.sides): Vec2 {
    if (this.has(point[0], point[1])) return point;
    let [side, least] = [sides[0], Infinity];
    for (const each of sides) {
      const distance = distanceTo(each, point);
      if (distance < least) [side, least] = [each, distance];
    }
    const [a, b] = side;
    const inset = Math.min(0.5, INSET_M / distanceBetween(a, b));
    const [x, y] = pointAlong(side, clamp(shareAlong(side, point[0], point[1]), 2 * inset, 1 - 2 * inset));
    // The floor is on the left of every side.
    return [x - inset * (b[1] - a[1]), y + inset * (b[0] - a[0])];
  }
}

export function standsAt({ base, top }: Structure, z: number): boolean {
  return base <= z + STANDS_WITHIN_M && top > z + FLUSH_M;
}

/** An area less the structures that stand on it. An area that lies inside a structure is kept, with a warning. */
export function floorOf(area: Area, structures: readonly Structure[]): { floor: Floor; warnings: string[] } {
  const whole = without([[area.outline]], []);
  const leftBy = (some: Structure[]): Region =>
    without(
      whole,
      some.map(({ outline }) => [[outline]]),
    );
  const bounds = boundsOf(area.outline);
  const standing = structures.filter((structure) => {
    const { min, max } = boundsOf(structure.outline);
    const overlaps = [0, 1].every((axis) => min[axis] < bounds.max[axis] && max[axis] > bounds.min[axis]);
    return overlaps && standsAt(structure, area.z);
  });
  let around = standing.filter((structure) => {
    const risesThrough = structure.base < area.z - STANDS_WITHIN_M;
    return areaOf(leftBy([structure])) <= (risesThrough ? 1 - INDOOR_SHARE : 1e-6) * areaOf(whole);
  });
  let region = leftBy(standing.filter((structure) => !around.includes(structure)));
  if (areaOf(region) <= 1e-6 * areaOf(whole)) [region, around] = [whole, standing];

  const names = around.map(({ id }) => id).join(', ');
  const indoors = `Area ${area.id} lies inside ${names}, so it is assessed as a floor indoors, with no shielding.`;
  // An area thinner than the clipper's snap still has edges to search.
  const floor = new Floor(region.length > 0 ? region : [[area.outline]], area.z);
  const steps = standing
    .filter((each) => each.kind === 'building' && each.top <= area.z + STEP_M && !around.includes(each))
    .map(
      ({ id, top }) =>
        `Area ${area.id}: building ${id} rises only ${formatLength(top - area.z)} above it, and the floor there is left out. ` +
        'If people can stand on it, give it an area of its own.',
    );
  return { floor, warnings: [...(around.length > 0 ? [indoors] : []), ...steps] };
}
