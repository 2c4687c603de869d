// Structures as plain triangles and lines. Hundreds go into one geometry, and so into one draw call.
import { BufferGeometry, Float32BufferAttribute, ShapeUtils, Vector2 } from 'three';
import { signedAreaOf } from '../../../geometry/polygon.ts';
import { type Vec2, type Vec3, radFromDeg } from '../../../geometry/vectors.ts';
import type { Structure } from '../../../site/site.ts';
import { bearingDeg } from '../edit/plane.ts';

/** Chosen: a corner that turns by less than 25° is part of a curved wall, and gets no line. */
const SHARP_COSINE = Math.cos(radFromDeg(25));
/** Where the shadow of a point 1 m up falls. */
const SHADOW: Vec2 = [0.42, 0.22];

/** Coordinates, three to a vertex, in the site's frame. */
interface Prism {
  faces: number[];
  edges: number[];
  /** Each wall's shadow as a flat patch, which costs a software renderer far less than a shadow map. */
  shadow: number[];
}

const prisms = new WeakMap<Structure, Prism>();

function buildPrism({ outline, holes = [], base, top }: Structure): Prism {
  // With the outline anticlockwise and the holes clockwise, the solid is to the left of every wall.
  const rings = [outline, ...holes].map((ring, i) =>
    signedAreaOf(ring) > 0 === (i === 0) ? ring : ring.toReversed(),
  );
  const [outer, ...inner] = rings.map((ring) =>
    ring.map(([x, y]) => new Vector2(x - outline[0][0], y - outline[0][1])),
  );
  const corners = rings.flat();
  const prism: Prism = { faces: [], edges: [], shadow: [] };
  const put = (part: number[], z: number, ...points: Vec2[]): void =>
    points.forEach(([x, y]) => part.push(x, y, z));
  for (const triangle of ShapeUtils.triangulateShape(outer, inner)) {
    const [a, b, c] = triangle.map((i) => corners[i]);
    put(prism.faces, top, a, b, c);
    put(prism.faces, base, c, b, a);
  }
  const cast = ([x, y]: Vec2): Vec2 => [x + SHADOW[0] * (top - base), y + SHADOW[1] * (top - base)];
  for (const ring of rings) {
    ring.forEach((from, i) => {
      const [before, to] = [ring.at(i - 1)!, ring[(i + 1) % ring.length]];
      prism.faces.push(...from, base, ...to, base, ...to, top, ...from, base, ...to, top, ...from, top);
      put(prism.edges, base, from, to);
      put(prism.edges, top, from, to);
      const turn = radFromDeg(bearingDeg(from, to) - bearingDeg(before, from));
      if (Math.cos(turn) < SHARP_COSINE) prism.edges.push(...from, base, ...from, top);
      put(prism.shadow, base, from, to, cast(to), from, cast(to), cast(from));
    });
  }
  return prism;
}

function prismOf(structure: Structure): Prism {
  if (!prisms.has(structure)) prisms.set(structure, buildPrism(structure));
  return prisms.get(structure)!;
}

/** Relative to `origin`, which keeps single precision good on map coordinates. */
export function geometryOfPrisms(
  structures: readonly Structure[],
  part: keyof Prism,
  origin: Vec3,
): BufferGeometry {
  const coordinates = structures
    .flatMap((structure) => prismOf(structure)[part])
    .map((value, i) => value - origin[i % 3]);
  const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(coordinates, 3));
  if (part === 'faces') geometry.computeVertexNormals();
  return geometry;
}

/** Whose is this triangle of the `faces` geometry. */
export function structureOfFace(structures: readonly Structure[], faceIndex: number): Structure | undefined {
  let faces = 0;
  return structures.find((structure) => (faces += prismOf(structure).faces.length / 9) > faceIndex);
}
