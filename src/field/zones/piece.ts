import type { Box } from '../../geometry/vectors.ts';

/** One tile's part of a zone's surface, with all that can be worked out before the parts are joined. */
export interface Piece extends Box {
  positions: Float32Array;
  /** Unit vectors, except at shared vertices, where the neighbours' faces have yet to be added. */
  normals: Float32Array;
  indices: Uint32Array;
  /** 1 for each vertex on the tile's faces, which a neighbour has too. */
  shared: Uint8Array;
  /** Between the piece and the kernel's origin. Those of a closed surface add up to its volume. */
  volumeM3: number;
}

/** A piece's arrays as copies in one buffer, as threads pay for each buffer that they pass on. */
function packed(
  positions: Float32Array,
  indices: Uint32Array,
  shared: Uint8Array,
): Pick<Piece, 'positions' | 'normals' | 'indices' | 'shared'> {
  const { length, byteLength } = positions;
  const buffer = new ArrayBuffer(2 * byteLength + indices.byteLength + shared.byteLength);
  const copies = {
    positions: new Float32Array(buffer, 0, length),
    normals: new Float32Array(buffer, byteLength, length),
    indices: new Uint32Array(buffer, 2 * byteLength, indices.length),
    shared: new Uint8Array(buffer, 2 * byteLength + indices.byteLength),
  };
  copies.positions.set(positions);
  copies.indices.set(indices);
  copies.shared.set(shared);
  return copies;
}

export function pieceOf(positions: Float32Array, indices: Uint32Array, shared: Uint8Array): Piece {
  const arrays = packed(positions, indices, shared);
  const { normals } = arrays;
  const volumeM3 = addFaceNormals(positions, indices, normals);
  for (let vertex = 0; vertex < shared.length; vertex++) if (!shared[vertex]) normalise(normals, 3 * vertex);
  return { ...arrays, volumeM3, ...boxOf(positions) };
}

function boxOf(positions: Float32Array): Box {
  const box: Box = { min: [0, 0, 0], max: [0, 0, 0] };
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = axis; i < positions.length; i += 3) {
      if (positions[i] < low) low = positions[i];
      if (positions[i] > high) high = positions[i];
    }
    box.min[axis] = low;
    box.max[axis] = high;
  }
  return box;
}

/** Adds each face's area vector to its corners, and gives the volume enclosed. */
function addFaceNormals(positions: Float32Array, indices: Uint32Array, normals: Float32Array): number {
  let sixVolumes = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const a = 3 * indices[i],
      b = 3 * indices[i + 1],
      c = 3 * indices[i + 2];
    const x = positions[a],
      y = positions[a + 1],
      z = positions[a + 2];
    const ux = positions[b] - x,
      uy = positions[b + 1] - y,
      uz = positions[b + 2] - z;
    const vx = positions[c] - x,
      vy = positions[c + 1] - y,
      vz = positions[c + 2] - z;
    const nx = uy * vz - uz * vy,
      ny = uz * vx - ux * vz,
      nz = ux * vy - uy * vx;
    sixVolumes += x * nx + y * ny + z * nz;
    for (let corner = i; corner < i + 3; corner++) {
      const at = 3 * indices[corner];
      normals[at] += nx;
      normals[at + 1] += ny;
      normals[at + 2] += nz;
    }
  }
  return sixVolumes / 6;
}

export function normalise(normals: Float32Array, at: number): void {
  const x = normals[at],
    y = normals[at + 1],
    z = normals[at + 2];
  const length = Math.sqrt(x * x + y * y + z * z);
  if (length === 0) normals[at + 2] = 1;
  else for (let axis = at; axis < at + 3; axis++) normals[axis] /= length;
}
