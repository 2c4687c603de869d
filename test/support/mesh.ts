import { BufferAttribute, BufferGeometry, DoubleSide, Ray, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';

/** Directed edges that are not matched by exactly one edge the other way: 0 for a closed, oriented surface. */
export function faultyEdges({ positions, indices }) {
  const vertices = positions.length / 3;
  const [forwards, backwards] = [new Float64Array(indices.length), new Float64Array(indices.length)];
  for (let i = 0; i < indices.length; i++) {
    const [from, to] = [indices[i], indices[i % 3 === 2 ? i - 2 : i + 1]];
    forwards[i] = from * vertices + to;
    backwards[i] = to * vertices + from;
  }
  forwards.sort();
  backwards.sort();
  return forwards.reduce(
    (sum, edge, i) => sum + (edge !== backwards[i] || edge === forwards[i - 1] ? 1 : 0),
    0,
  );
}

/** Point queries on a zone's mesh, in the site's frame, by a library that knows nothing of how it was made. */
export function solidOf({ positions, indices }, origin) {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  const tree = new MeshBVH(geometry.setIndex(new BufferAttribute(indices.slice(), 1)));
  const local = (point) => new Vector3(...point).sub(new Vector3(...origin));
  const direction = new Vector3(0.137, 0.271, 0.953).normalize();
  return {
    contains: (point) => tree.raycast(new Ray(local(point), direction), DoubleSide).length % 2 === 1,
    distanceTo: (point) => tree.closestPointToPoint(local(point)).distance,
  };
}
