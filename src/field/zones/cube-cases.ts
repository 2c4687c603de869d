// The marching-cubes cases, derived rather than tabulated. Bit 0 of a corner's number is x, bit 1 y, bit 2 z.
// An edge's number is 3 × its lower corner + its axis.

/** Each face's corners, anticlockwise as seen from outside the cube. */
const FACES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
];

const edgeBetween = (a: number, b: number): number => 3 * Math.min(a, b) + Math.log2(a ^ b);
const FACE_EDGES = FACES.map((face) => face.map((corner, i) => edgeBetween(corner, face[(i + 1) % 4])));

/**
 * The closed loops in which the surface meets the faces. Where a face has two opposite corners inside, they are
 * joined: the zone errs large, and both cubes on the face make the same choice, so no crack opens.
 */
function loopsOf(inside: number): number[][] {
  const next = new Map<number, number>();
  FACES.forEach((face, f) => {
    const isInside = (i: number): boolean => (inside & (1 << face[i % 4])) !== 0;
    for (let i = 0; i < 4; i++) {
      if (!isInside(i) || isInside(i + 1)) continue;
      let j = i + 1;
      while (!isInside(j + 1)) j++;
      next.set(FACE_EDGES[f][j % 4], FACE_EDGES[f][i]);
    }
  });
  const loops: number[][] = [];
  for (const start of next.keys()) {
    if (loops.some((loop) => loop.includes(start))) continue;
    const loop = [start];
    for (let edge = next.get(start) as number; edge !== start; edge = next.get(edge) as number)
      loop.push(edge);
    loops.push(loop);
  }
  return loops;
}

/** For each edge, the faces that it borders, as bits. */
const EDGE_FACES = new Uint8Array(24);
FACE_EDGES.forEach((edges, face) => edges.forEach((edge) => (EDGE_FACES[edge] |= 1 << face)));

const shareFace = (a: number, b: number): boolean => (EDGE_FACES[a] & EDGE_FACES[b]) !== 0;

/** Triangles with no diagonal in a face, where the next cube might put the same one. Undefined if there are none. */
function trianglesOf(loop: number[]): number[] | undefined {
  if (loop.length < 3) return [];
  const last = loop.length - 1;
  for (let apex = 1; apex < last; apex++) {
    if (apex > 1 && shareFace(loop[0], loop[apex])) continue;
    if (apex < last - 1 && shareFace(loop[apex], loop[last])) continue;
    const [before, after] = [trianglesOf(loop.slice(0, apex + 1)), trianglesOf(loop.slice(apex))];
    if (before && after) return [...before, loop[0], loop[apex], loop[last], ...after];
  }
  return undefined;
}

/** For each set of inside corners, edge numbers three at a time, anticlockwise as seen from outside the zone. */
export const CUBE_CASES: readonly Uint8Array[] = Array.from({ length: 256 }, (_, inside) =>
  Uint8Array.from(loopsOf(inside).flatMap((loop) => trianglesOf(loop) as number[])),
);
