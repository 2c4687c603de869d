import type { Piece } from '../src/field/zones/piece.ts';

/** For comlink's `transfer`, which moves buffers between threads instead of copying them. */
export const buffersOf = (arrays: ArrayBufferView[]): ArrayBuffer[] => [
  ...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer)),
];

export const buffersOfPieces = (pieces: (Piece | undefined)[]): ArrayBuffer[] =>
  buffersOf(
    pieces.flatMap((piece) => (piece ? [piece.positions, piece.normals, piece.indices, piece.shared] : [])),
  );
