import type { Vec3 } from '../../base/geometry.ts';
import type { ZoneId } from '../../standards/zones.ts';
import type { Piece } from './march.ts';

/** A closed surface with outward faces. It is empty, with a box of zeros, where the level is never reached. */
export interface Zone {
  id: ZoneId;
  /** Relative to `Zones.origin`, which keeps single precision good on map coordinates. */
  positions: Float32Array;
  normals: Float32Array;
  indices: Uint32Array;
  volumeM3: number;
  triangles: number;
  /** In the site's frame. */
  min: Vec3;
  max: Vec3;
}

export interface Zones {
  cellM: number;
  origin: Vec3;
  /** In the order of `ZONE_LEVELS`. */
  zones: Zone[];
}

/** Joins the tiles' pieces into one surface. */
export function zoneFromPieces(id: ZoneId, pieces: readonly Piece[], origin: Vec3): Zone {
  const { positions, indices } = weld(pieces);
  const normals = new Float32Array(positions.length);
  const volumeM3 = addFaceNormals(positions, indices, normals);
  const min: Vec3 = [0, 0, 0];
  const max: Vec3 = [0, 0, 0];
  normalise(normals);
  for (let axis = 0; axis < 3 && positions.length > 0; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = axis; i < positions.length; i += 3) {
      if (positions[i] < low) low = positions[i];
      if (positions[i] > high) high = positions[i];
    }
    min[axis] = origin[axis] + low;
    max[axis] = origin[axis] + high;
  }
  return { id, positions, normals, indices, volumeM3, triangles: indices.length / 3, min, max };
}

/** Neighbours compute a shared vertex to the same bits, so an open hash table on those bits finds the twins. */
function weld(pieces: readonly Piece[]): { positions: Float32Array; indices: Uint32Array } {
  const vertices = pieces.reduce((sum, { shared }) => sum + shared.length, 0);
  const bits = new Int32Array(3 * vertices);
  const indices = new Uint32Array(pieces.reduce((sum, piece) => sum + piece.indices.length, 0));
  const table = new Int32Array(2 ** Math.ceil(Math.log2(vertices + 2)));
  const renumbered = new Uint32Array(pieces.reduce((most, { shared }) => Math.max(most, shared.length), 0));
  let [count, filled] = [0, 0];

  for (const { positions, indices: own, shared } of pieces) {
    const source = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
    for (let vertex = 0; vertex < shared.length; vertex++) {
      const x = source[3 * vertex],
        y = source[3 * vertex + 1],
        z = source[3 * vertex + 2];
      if (shared[vertex]) {
        const slot = slotOf(table, bits, x, y, z);
        renumbered[vertex] = table[slot] - 1;
        if (table[slot] > 0) continue;
        table[slot] = count + 1;
      }
      bits[3 * count] = x;
      bits[3 * count + 1] = y;
      bits[3 * count + 2] = z;
      renumbered[vertex] = count++;
    }
    for (let i = 0; i < own.length; i++) indices[filled++] = renumbered[own[i]];
  }
  return { positions: new Float32Array(bits.buffer, 0, 3 * count), indices };
}

/** The slot that holds this position's vertex plus 1, or the free slot where it belongs. */
function slotOf(table: Int32Array, bits: Int32Array, x: number, y: number, z: number): number {
  const hash =
    Math.imul(x ^ (x >>> 15), 0x9e3779b1) ^
    Math.imul(y ^ (y >>> 15), 0x85ebca6b) ^
    Math.imul(z ^ (z >>> 15), 0xc2b2ae35);
  for (let slot = (hash ^ (hash >>> 15)) & (table.length - 1); ; slot = (slot + 1) & (table.length - 1)) {
    const at = 3 * (table[slot] - 1);
    if (at < 0 || (bits[at] === x && bits[at + 1] === y && bits[at + 2] === z)) return slot;
  }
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

function normalise(normals: Float32Array): void {
  for (let i = 0; i < normals.length; i += 3) {
    const length = Math.sqrt(normals[i] ** 2 + normals[i + 1] ** 2 + normals[i + 2] ** 2);
    if (length === 0) normals[i + 2] = 1;
    else for (let axis = i; axis < i + 3; axis++) normals[axis] /= length;
  }
}
