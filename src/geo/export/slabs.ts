// A zone's surface has up to a million triangles, far more than a map program can draw. For a map it is cut into
// level slabs, each with the outline of all that the zone takes up between its two heights.
import { signedAreaOf } from '../../geometry/polygon.ts';
import { offset, simplified, unionOf, withRings, type Region } from '../../geometry/region.ts';
import type { Vec2, Vec3 } from '../../geometry/vectors.ts';

/** A closed surface with outward faces. Positions are from `origin`, and `min` and `max` are in the site's frame. */
export interface Mesh {
  positions: ArrayLike<number>;
  indices: ArrayLike<number>;
  min: Vec3;
  max: Vec3;
}

export interface Slab {
  base: number;
  top: number;
  region: Region;
}

/** Chosen: fine enough to show a beam's tilt, and coarse enough for Google Earth to stay smooth. */
const MOST_SLABS = 16;
const THINNEST_SLAB_M = 0.25;

/** The slabs hold the whole zone. Their outlines stand up to about twice `toleranceM` outside it. */
export function slabsOf(mesh: Mesh, origin: Vec3, toleranceM: number): Slab[] {
  const { positions, indices, min, max } = mesh;
  if (indices.length === 0) return [];
  const count = Math.min(MOST_SLABS, Math.ceil((max[2] - min[2]) / THINNEST_SLAB_M)) || 1;
  const thicknessM = (max[2] - min[2]) / count;
  const cornerAt = (vertex: number): Vec2 => [
    origin[0] + positions[3 * vertex],
    origin[1] + positions[3 * vertex + 1],
  ];
  const firsts = firstSlabsOf(mesh, (z) => Math.floor((z + origin[2] - min[2]) / thicknessM));
  return rimsOf(mesh, firsts, count).flatMap((rim, slab) => {
    const loops = loopsOf(rim).map((loop) => loop.map(cornerAt).reverse());
    const [outer, ...others] = loops.filter((loop) => signedAreaOf(loop) > 0);
    if (!outer) return [];
    const holes = loops.filter((loop) => signedAreaOf(loop) < 0);
    const exact = unionOf([[[outer, ...holes], ...others.map((loop) => [loop])]]);
    const region = offset(
      withRings(exact, (ring) => simplified(ring, toleranceM)),
      toleranceM,
    );
    return { base: min[2] + slab * thicknessM, top: min[2] + (slab + 1) * thicknessM, region };
  });
}

/**
 * Going up a vertical line, one enters the zone through a face that looks down and leaves through one that looks up.
 * The line meets the zone within a slab if it has entered more often by the slab's top than it has left by its base.
 * So a face that looks down counts from the slab that it starts in, and one that looks up from the slab above its end.
 */
function firstSlabsOf({ positions: p, indices }: Mesh, slabAt: (z: number) => number): Int16Array {
  const firsts = new Int16Array(indices.length / 3);
  for (let face = 0; face < firsts.length; face++) {
    const a = 3 * indices[3 * face];
    const b = 3 * indices[3 * face + 1];
    const c = 3 * indices[3 * face + 2];
    const looksUp = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) > (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
    const first = looksUp
      ? slabAt(Math.max(p[a + 2], p[b + 2], p[c + 2])) + 1
      : slabAt(Math.min(p[a + 2], p[b + 2], p[c + 2]));
    firsts[face] = Math.max(0, first);
  }
  return firsts;
}

/** For each slab, the edges between the faces that count and those that do not: from each vertex, where they lead. */
function rimsOf({ positions, indices }: Mesh, firsts: Int16Array, count: number): Map<number, number[]>[] {
  const endOf = (edge: number): number => indices[edge % 3 === 2 ? edge - 2 : edge + 1];
  // The edges that leave each vertex, as linked lists.
  const heads = new Int32Array(positions.length / 3).fill(-1);
  const links = new Int32Array(indices.length);
  for (let edge = 0; edge < indices.length; edge++) {
    links[edge] = heads[indices[edge]];
    heads[indices[edge]] = edge;
  }
  const rims = Array.from({ length: count }, () => new Map<number, number[]>());
  for (let edge = 0; edge < indices.length; edge++) {
    const [from, to] = [indices[edge], endOf(edge)];
    let twin = heads[to];
    while (twin >= 0 && endOf(twin) !== from) twin = links[twin];
    const until = twin < 0 ? count : Math.min(count, firsts[Math.floor(twin / 3)]);
    for (let slab = firsts[Math.floor(edge / 3)]; slab < until; slab++)
      rims[slab].set(from, [...(rims[slab].get(from) ?? []), to]);
  }
  return rims;
}

function loopsOf(rim: Map<number, number[]>): number[][] {
  const loops: number[][] = [];
  for (const [start, ends] of rim) {
    while (ends.length > 0) {
      const loop = [start];
      for (let at = ends.pop(); at !== undefined && at !== start; at = rim.get(at)?.pop()) loop.push(at);
      loops.push(loop);
    }
  }
  return loops;
}
