import type { Vec2 } from './vectors.ts';

/** Positive for an anticlockwise outline. */
export function signedAreaOf(outline: readonly Vec2[]): number {
  let twice = 0;
  for (let i = 2; i < outline.length; i++) twice += turn(outline[0], outline[i - 1], outline[i]);
  return twice / 2;
}

export function contains(outline: readonly Vec2[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = outline.length - 1; i < outline.length; j = i++) {
    // Indexed, as this runs for every sample of a search, and destructuring takes several times as long.
    const a = outline[i];
    const b = outline[j];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

export function boundsOf(outline: readonly Vec2[]): { min: Vec2; max: Vec2 } {
  const min: Vec2 = [Infinity, Infinity];
  const max: Vec2 = [-Infinity, -Infinity];
  for (const corner of outline) {
    for (const axis of [0, 1]) {
      min[axis] = Math.min(min[axis], corner[axis]);
      max[axis] = Math.max(max[axis], corner[axis]);
    }
  }
  return { min, max };
}

const SAMPLES_ACROSS = 15;

/** Places spread evenly inside an outline, or its corners where it is too thin for any. */
export function placesIn(outline: readonly Vec2[]): readonly Vec2[] {
  const { min, max } = boundsOf(outline);
  const sample = (axis: number, i: number): number =>
    min[axis] + ((i + 0.5) * (max[axis] - min[axis])) / SAMPLES_ACROSS;
  const inside = Array.from({ length: SAMPLES_ACROSS ** 2 }, (_, i): Vec2 => [
    sample(0, i % SAMPLES_ACROSS),
    sample(1, Math.floor(i / SAMPLES_ACROSS)),
  ]).filter(([x, y]) => contains(outline, x, y));
  return inside.length > 0 ? inside : outline;
}

/** Drops repeated corners, such as a last one that closes the ring. */
export function withoutRepeats(outline: readonly Vec2[]): Vec2[] {
  return outline.filter(([x, y], i) => {
    const next = outline[(i + 1) % outline.length];
    return x !== next[0] || y !== next[1];
  });
}

/** Why the outline encloses no simple area, or undefined when it does. */
export function faultOf(corners: readonly Vec2[]): string | undefined {
  const outline = withoutRepeats(corners);
  const n = outline.length;
  if (n < 3) return 'an outline needs at least three different corners';
  for (let i = 0; i < n; i++) {
    const [a, b] = [outline[i], outline[(i + 1) % n]];
    for (let j = i + 2; j < n; j++) {
      const [c, d] = [outline[j], outline[(j + 1) % n]];
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) {
        return `the outline crosses itself: the side from corner ${i + 1} cuts the side from corner ${j + 1}`;
      }
    }
  }
  return signedAreaOf(outline) === 0 ? 'the outline encloses no area' : undefined;
}

function turn(a: Vec2, b: Vec2, c: Vec2): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}
