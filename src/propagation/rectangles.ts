// A face as rectangles in its own plane, since a rectangle's edges are all that a ray needs to be measured against.
import { signedAreaOf } from '../geometry/polygon.ts';
import type { Vec2 } from '../geometry/vectors.ts';

/** By its middle and half sides, along a face's two axes u and v. */
export interface Patch {
  u: number;
  v: number;
  halfU: number;
  halfV: number;
}

interface Span {
  u0: number;
  u1: number;
  v0: number;
  v1: number;
}

/** Chosen: a slanted edge becomes steps of this share of the outline's size, or of this length if that is more. */
const STEP = { share: 1 / 12, leastM: 0.25 };
/** Chosen: corners this near in u are level with each other, as those of a rectangle that has been turned are. */
const LEVEL_M = 0.01;
/** Chosen: so many rectangles stand for the inside of an outline. Fewer hide less, which errs high. */
const MOST_INNER = 4;

export const patchOf = ({ u0, u1, v0, v1 }: Span): Patch => ({
  u: (u0 + u1) / 2,
  v: (v0 + v1) / 2,
  halfU: (u1 - u0) / 2,
  halfV: (v1 - v0) / 2,
});

export const patchAround = (patches: readonly Patch[]): Patch =>
  patchOf({
    u0: Math.min(...patches.map(({ u, halfU }) => u - halfU)),
    u1: Math.max(...patches.map(({ u, halfU }) => u + halfU)),
    v0: Math.min(...patches.map(({ v, halfV }) => v - halfV)),
    v1: Math.max(...patches.map(({ v, halfV }) => v + halfV)),
  });

/** The direction of an outline's longest side, which most of its other sides follow or cross squarely. */
export function axisOf(outline: readonly Vec2[]): Vec2 {
  const sides = outline.map(([x, y], i): Vec2 => {
    const [nextX, nextY] = outline[(i + 1) % outline.length];
    return [nextX - x, nextY - y];
  });
  const [x, y] = sides.reduce((a, b) => (Math.hypot(...b) > Math.hypot(...a) ? b : a));
  return [x / Math.hypot(x, y), y / Math.hypot(x, y)];
}

/** Rectangles that cover an outline, less its holes, and do not overlap. Exact where every side follows u or v. */
export const patchesOver = (rings: readonly Vec2[][]): Patch[] => stripsOf(rings, 'over').map(patchOf);

/** The largest rectangles that lie inside an outline, less its holes. They overlap, so that no seam runs between them. */
export function patchesInside(rings: readonly Vec2[][]): Patch[] {
  const strips = stripsOf(rings, 'inside');
  const widened = strips.map((strip) => {
    const holders = strips.filter(({ v0, v1 }) => v0 <= strip.v0 + LEVEL_M && v1 >= strip.v1 - LEVEL_M);
    let { u0, u1 } = strip;
    for (const next of holders) if (Math.abs(next.u0 - u1) < LEVEL_M) u1 = next.u1;
    for (const next of holders.toReversed()) if (Math.abs(next.u1 - u0) < LEVEL_M) u0 = next.u0;
    return patchOf({ ...strip, u0, u1 });
  });
  return widened.sort((a, b) => b.halfU * b.halfV - a.halfU * a.halfV).slice(0, MOST_INNER);
}

/** Cuts the outline across u at each corner, and more often where it slants. Strips come in the order of u. */
function stripsOf(rings: readonly Vec2[][], fit: 'over' | 'inside'): Span[] {
  const stepM = Math.max(STEP.leastM, STEP.share * Math.sqrt(Math.abs(signedAreaOf(rings[0]))));
  const sides = rings.flatMap((ring) => ring.map((from, i) => [from, ring[(i + 1) % ring.length]]));
  const cuts = rings.flatMap((ring) => ring.map(([u]) => u)).sort((a, b) => a - b);
  const [outer, inner] = fit === 'over' ? [Math.min, Math.max] : [Math.max, Math.min];
  const strips: (Span & { first: Span })[] = [];

  const add = (span: Span): void => {
    if (span.v1 <= span.v0) return;
    const isLike = ({ first, u1 }: (typeof strips)[number]): boolean =>
      Math.abs(u1 - span.u0) < 2 * LEVEL_M &&
      Math.max(Math.abs(first.v0 - span.v0), Math.abs(first.v1 - span.v1)) < stepM / 2;
    const last = strips.findLast(isLike);
    if (!last) return void strips.push({ ...span, first: span });
    Object.assign(last, { u1: span.u1, v0: outer(last.v0, span.v0), v1: inner(last.v1, span.v1) });
  };

  for (let n = 1, from = cuts[0]; n < cuts.length; n++) {
    const [start, to] = [cuts[n - 1], cuts[n]];
    if (to - start < LEVEL_M / 10 || (to - from < LEVEL_M && n < cuts.length - 1)) continue;
    const middle = (start + to) / 2;
    const crossings = sides
      .filter(([a, b]) => a[0] < middle !== b[0] < middle)
      .map(
        ([a, b]) =>
          (u: number) =>
            a[1] + ((Math.max(u, start) - a[0]) * (b[1] - a[1])) / (b[0] - a[0]),
      )
      .sort((a, b) => a(middle) - b(middle));
    const slantM = Math.max(...crossings.map((vAt) => Math.abs(vAt(to) - vAt(start))));
    const parts = Math.max(1, Math.ceil(Math.min(slantM, to - from) / stepM));
    for (let part = 0; part < parts; part++) {
      const [u0, u1] = [part, part + 1].map((k) => from + ((to - from) * k) / parts);
      for (let i = 0; i + 1 < crossings.length; i += 2) {
        const [low, high] = [crossings[i], crossings[i + 1]];
        add({ u0, u1, v0: outer(low(u0), low(u1)), v1: inner(high(u0), high(u1)) });
      }
    }
    from = to;
  }
  return strips;
}
