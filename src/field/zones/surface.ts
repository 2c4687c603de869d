import type { Vec3 } from '../../geometry/vectors.ts';
import type { ZoneId } from '../../rules/zones.ts';
import { normalise, type Piece } from './piece.ts';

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
  const { positions, normals, indices } = weld(pieces);
  const corner = (end: 'min' | 'max'): Vec3 =>
    origin.map((from, axis) =>
      pieces.length === 0
        ? 0
        : from + pieces.map((piece) => piece[end][axis]).reduce((a, b) => Math[end](a, b)),
    ) as Vec3;
  const volumeM3 = pieces.reduce((sum, piece) => sum + piece.volumeM3, 0);
  return {
    id,
    positions,
    normals,
    indices,
    volumeM3,
    triangles: indices.length / 3,
    min: corner('min'),
    max: corner('max'),
  };
}

/** Neighbours compute a shared vertex to the same bits, so an open hash table on those bits finds the twins. */
function weld(pieces: readonly Piece[]): Pick<Zone, 'positions' | 'normals' | 'indices'> {
  const vertices = pieces.reduce((sum, { shared }) => sum + shared.length, 0);
  const bits = new Int32Array(3 * vertices);
  const normals = new Float32Array(3 * vertices);
  const indices = new Uint32Array(pieces.reduce((sum, piece) => sum + piece.indices.length, 0));
  const mayBeShared = vertices - pieces.reduce((sum, piece) => sum + innerCountOf(piece), 0);
  const table = new Int32Array(2 ** Math.ceil(Math.log2(mayBeShared + 2)));
  const renumbered = new Uint32Array(pieces.reduce((most, { shared }) => Math.max(most, shared.length), 0));
  let count = 0;
  let filled = 0;
  for (const piece of pieces) {
    count = addVertices(piece, count, table, bits, normals, renumbered);
    filled = addFaces(piece.indices, filled, renumbered, indices);
  }
  normaliseShared(table, normals);
  return {
    positions: new Float32Array(bits.buffer, 0, 3 * count),
    normals: normals.subarray(0, 3 * count),
    indices,
  };
}

/** The number of vertices before the first shared one. Marching puts the shared ones last. */
const innerCountOf = ({ shared }: Piece): number => (shared.includes(1) ? shared.indexOf(1) : shared.length);

function normaliseShared(table: Int32Array, normals: Float32Array): void {
  for (let slot = 0; slot < table.length; slot++)
    if (table[slot] > 0) normalise(normals, 3 * (table[slot] - 1));
}

/** Appends the vertices that are not there yet, notes every vertex's new number, and gives the new count. */
function addVertices(
  piece: Piece,
  before: number,
  table: Int32Array,
  bits: Int32Array,
  normals: Float32Array,
  renumbered: Uint32Array,
): number {
  const { positions, shared, normals: own } = piece;
  const source = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
  const inner = innerCountOf(piece);
  bits.set(source.subarray(0, 3 * inner), 3 * before);
  normals.set(own.subarray(0, 3 * inner), 3 * before);
  for (let vertex = 0; vertex < inner; vertex++) renumbered[vertex] = before + vertex;
  let count = before + inner;
  for (let vertex = inner, from = 3 * inner; vertex < shared.length; vertex++, from += 3) {
    let number = count;
    if (shared[vertex]) {
      const slot = slotOf(table, bits, source[from], source[from + 1], source[from + 2]);
      table[slot] ||= count + 1;
      number = table[slot] - 1;
    }
    if (number === count) count++;
    renumbered[vertex] = number;
    for (let axis = 0; axis < 3; axis++) {
      bits[3 * number + axis] = source[from + axis];
      normals[3 * number + axis] += own[from + axis];
    }
  }
  return count;
}

function addFaces(own: Uint32Array, filled: number, renumbered: Uint32Array, indices: Uint32Array): number {
  for (let i = 0; i < own.length; i++) indices[filled + i] = renumbered[own[i]];
  return filled + own.length;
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
