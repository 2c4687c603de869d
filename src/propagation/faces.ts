// The planes that reflect: level floors and upright walls. Pieces that touch in one plane make one face, so a wall
// drawn in two halves reflects as one.
import { Recent } from '../base/recent.ts';
import { BoxIndex, type Rectangle } from '../geometry/box-index.ts';
import { boundsOf, signedAreaOf, withoutRepeats } from '../geometry/polygon.ts';
import type { Vec2 } from '../geometry/vectors.ts';
import { covers, FLUSH_M, STANDS_WITHIN_M } from '../scene/scene.ts';
import type { Material } from '../site/site.ts';
import { axisOf, patchesOver, patchOf, type Patch } from './rectangles.ts';
import { solidsFrom, type Solid, type Surfaces } from './solids.ts';

interface Face {
  material: Material;
  /** Where it is, in plan. */
  bounds: Rectangle;
  patches: Patch[];
}

/** It faces up. A place in plan has u = axis · (x, y), and v a quarter turn anticlockwise from that. */
export interface Floor extends Face {
  z: number;
  axis: Vec2;
}

/** It faces along `normal`, in the plane normal · (x, y) = offset. u runs a quarter turn anticlockwise, and v is z. */
export interface Wall extends Face {
  normal: Vec2;
  offset: number;
  bottom: number;
  top: number;
  /** The roofs beside it and below its top. */
  floors: Floor[];
}

export interface Faces {
  ground: Floor;
  /** Without the ground. */
  floors: Floor[];
  walls: Wall[];
  solids: BoxIndex<Solid>;
}

/** One side of one solid, with the outside on the right of `from` → `to`. */
interface Side {
  from: Vec2;
  to: Vec2;
  normal: Vec2;
  bottom: number;
  top: number;
  material: Material;
  bounds: Rectangle;
}

/** Far enough to have no edge, and still finite in single precision when squared. */
const ENDLESS_M = 1e9;
/** Chosen: faces this near to each other touch, and this near to one plane lie in it. */
const TOUCHING_M = 0.03;
/** Chosen: a top narrower than this, such as a parapet's, is left to the roof that runs under it. */
const NARROWEST_TOP_M = 0.5;
/** Chosen: a floor this near to a wall reflects together with it. */
const BESIDE_M = 1;
/** Chosen: a side is looked at this often, or at this many places, to see whether a neighbour covers it. */
const COVER_SAMPLES = { apartM: 0.5, most: 40 };

/** Of the site being worked on, and of its state before the last edit. */
const recent = new Recent<Surfaces, Faces>(2);

export const facesOf = (surfaces: Surfaces): Faces => recent.get(surfaces, () => buildFaces(surfaces));

/** A solid's outline and holes along an axis. */
export const ringsAlong = ({ outline, holes = [] }: Solid, [cos, sin]: Vec2): Vec2[][] =>
  [outline, ...holes].map((ring) => ring.map(([x, y]): Vec2 => [x * cos + y * sin, y * cos - x * sin]));

function buildFaces(surfaces: Surfaces): Faces {
  const { groundZ, groundMaterial, solids } = solidsFrom(surfaces);
  const index = new BoxIndex(solids, ({ outline }) => boundsOf(outline));
  const floors = floorsOf(solids.filter((solid) => hasTop(solid, groundZ)));
  const floorIndex = new BoxIndex(floors, ({ bounds }) => bounds);
  const sides = solids.flatMap((solid) => sidesOf(solid, groundZ, index));
  const walls = groupsOf(sides, isInLine).map((group) => wallOf(group, floorIndex));
  const ground: Floor = {
    material: groundMaterial,
    bounds: { min: [-ENDLESS_M, -ENDLESS_M], max: [ENDLESS_M, ENDLESS_M] },
    patches: [{ u: 0, v: 0, halfU: ENDLESS_M, halfV: ENDLESS_M }],
    z: groundZ,
    axis: [1, 0],
  };
  return { ground, floors, walls, solids: index };
}

function hasTop({ outline, holes = [], top }: Solid, groundZ: number): boolean {
  const rings = [outline, ...holes];
  const [whole, ...open] = rings.map((ring) => Math.abs(signedAreaOf(ring)));
  const areaM2 = open.reduce((left, hole) => left - hole, whole);
  const edgeM = rings
    .flatMap((ring) => ring.map((corner, i) => distanceOf(corner, ring[(i + 1) % ring.length])))
    .reduce((sum, metres) => sum + metres, 0);
  // A strip's width is 2·area/perimeter, and a square's twice that.
  const isNarrow = (2 * areaM2) / edgeM < NARROWEST_TOP_M && edgeM ** 2 > 32 * areaM2;
  return !isNarrow && top > groundZ - STANDS_WITHIN_M;
}

function floorsOf(solids: readonly Solid[]): Floor[] {
  const tops = solids.map((solid) => ({ ...solid, bounds: boundsOf(solid.outline) }));
  return groupsOf(tops, (first, other) => Math.abs(first.top - other.top) <= FLUSH_M)
    .map((group): Floor => {
      const axis = axisOf(withoutRepeats(group[0].outline));
      return {
        material: group[0].material,
        bounds: boundsOf(group.flatMap(({ bounds }) => [bounds.min, bounds.max])),
        patches: group.flatMap((solid) => patchesOver(ringsAlong(solid, axis))),
        z: Math.min(...group.map(({ top }) => top)),
        axis,
      };
    })
    .filter(({ patches }) => patches.length > 0);
}

function sidesOf(solid: Solid, groundZ: number, solids: BoxIndex<Solid>): Side[] {
  const { outline, holes = [], base, top, material } = solid;
  const neighbours = solids
    .meeting(boundsOf(outline), TOUCHING_M)
    .filter((other) => other !== solid && (solid.hasAssumedHeight || !other.hasAssumedHeight))
    .sort((a, b) => a.base - b.base);
  return [outline, ...holes].flatMap((corners, n) => {
    const drawn = withoutRepeats(corners);
    const ring = signedAreaOf(drawn) > 0 === (n === 0) ? drawn : drawn.toReversed();
    return ring.flatMap((from, i): Side[] => {
      const to = ring[(i + 1) % ring.length];
      const lengthM = distanceOf(from, to);
      const normal: Vec2 = [(to[1] - from[1]) / lengthM, (from[0] - to[0]) / lengthM];
      const side = { from, to, normal, top, material, bounds: boundsOf([from, to]) };
      let bottom = Math.max(base, groundZ);
      for (const other of neighbours) {
        const rises = other.base <= bottom + STANDS_WITHIN_M && other.top > bottom;
        if (rises && isCovered(side, other)) bottom = other.top;
      }
      return top > bottom + FLUSH_M ? [{ ...side, bottom }] : [];
    });
  });
}

/** Whether a solid stands against the whole length of a side, as at a party wall. */
function isCovered({ from, to, normal }: Pick<Side, 'from' | 'to' | 'normal'>, solid: Solid): boolean {
  const count = Math.min(COVER_SAMPLES.most, Math.ceil(distanceOf(from, to) / COVER_SAMPLES.apartM) + 1);
  for (let n = 0; n < count; n++) {
    const [x, y] = from.map(
      (start, k) => start + ((to[k] - start) * (n + 0.5)) / count + TOUCHING_M * normal[k],
    );
    if (!covers(solid, x, y)) return false;
  }
  return true;
}

const isInLine = ({ from, normal: [x, y] }: Side, other: Side): boolean =>
  x * other.normal[0] + y * other.normal[1] > 0.9 &&
  [other.from, other.to].every(
    (end) => Math.abs(x * (end[0] - from[0]) + y * (end[1] - from[1])) <= TOUCHING_M,
  );

function wallOf(sides: Side[], floors: BoxIndex<Floor>): Wall {
  const [{ normal, material }] = sides;
  const [x, y] = normal;
  const ends = sides.flatMap(({ from, to }) => [from, to]);
  const bounds = boundsOf(ends);
  const top = Math.max(...sides.map((side) => side.top));
  return {
    material,
    bounds,
    patches: sides.map(({ from, to, bottom: v0, top: v1 }) =>
      patchOf({ u0: x * from[1] - y * from[0], u1: x * to[1] - y * to[0], v0, v1 }),
    ),
    normal,
    // The hindmost, so that a point on any of the sides is in front of the plane.
    offset: Math.min(...ends.map((end) => x * end[0] + y * end[1])),
    bottom: Math.min(...sides.map((side) => side.bottom)),
    top,
    floors: floors.meeting(bounds, BESIDE_M).filter(({ z }) => z < top - STANDS_WITHIN_M),
  };
}

/** Items of one material that touch each other, directly or through others, and lie in the plane of the group's first. */
function groupsOf<Item extends { material: Material; bounds: Rectangle }>(
  items: readonly Item[],
  isInPlane: (first: Item, other: Item) => boolean,
): Item[][] {
  const index = new BoxIndex(items, ({ bounds }) => bounds);
  const left = new Set(items);
  const groups: Item[][] = [];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const { bounds } of group) {
      for (const other of index.meeting(bounds, TOUCHING_M)) {
        if (other.material === first.material && isInPlane(first, other) && left.delete(other))
          group.push(other);
      }
    }
    groups.push(group);
  }
  return groups;
}

const distanceOf = (a: Vec2, b: Vec2): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
