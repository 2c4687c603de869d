// Close to an antenna, a ridge thinner than the cell can stand out of the surface, where flat triangles shave it off.
import { putPoint } from './batch';
import { FOUND, keepFinds } from './finds';
import { Frame } from './frame';
import { casesOfRow, cornerOf, isOnFace, LEAF_CELLS, planeOf, ROW, SHEET } from './lattice';

/** How far into a cell its samples lie, along each axis. */
const INSET = 0.25;

/**
 * In the cells of a leaf that the surface crosses, looks part of the way in from each corner that the surface keeps
 * well away from. Lists in FOUND the corners where the frame's sources reach `enough`, and gives their number.
 */
export function findRidges(frame: Frame, i0: i32, j0: i32, k0: i32, zone: i32, cell: f64, enough: f32): i32 {
  let found = 0;
  for (let k = k0; k < k0 + LEAF_CELLS; k++) {
    let count = 0;
    for (let j = j0; j < j0 + LEAF_CELLS; j++) {
      let cases = casesOfRow(i0 + j * ROW + k * SHEET, zone);
      for (let i = i0; i < i0 + LEAF_CELLS; i++, cases >>= 8) {
        const inside = cases & 255;
        if (inside == 0) continue;
        for (let outside = inside ^ 255; outside != 0; outside &= outside - 1) {
          const c = ctz(outside);
          if (popcnt(inside & ((1 << (c ^ 1)) | (1 << (c ^ 2)) | (1 << (c ^ 4)))) > 1) continue;
          // A point on the tile's face would have the neighbour meshed twice, which the few ridges there are not worth.
          if (isOnFace(i + (c & 1)) | isOnFace(j + ((c >> 1) & 1)) | isOnFace(k + (c >> 2))) continue;
          putPoint(
            count,
            planeOf(0, i) + (c & 1 ? 1 - INSET : INSET) * cell,
            planeOf(1, j) + (c & 2 ? 1 - INSET : INSET) * cell,
            planeOf(2, k) + (c & 4 ? 1 - INSET : INSET) * cell,
          );
          store<i32>((found + count++) << 2, i + j * ROW + k * SHEET + cornerOf(c), FOUND);
        }
      }
    }
    found = keepFinds(frame, zone, enough, found, count);
  }
  return found;
}
