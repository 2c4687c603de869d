// Close to an antenna, a ridge thinner than the cell can stand out of the surface, where flat triangles shave it off.
import { LEAF_CELLS, ROW, SHEET } from '../constants';
import { putPoint } from './batch';
import { enoughFor, FOUND, keepFinds } from './finds';
import { BoxBounds } from './records';
import { casesOfRow, cornerOf, isOnFace, laneOf, planeOf, timesOf } from './lattice';

/** Chosen: how far into a cell its samples lie, along each axis. */
const INSET = 0.25;

/**
 * In the cells of a leaf that the surface crosses, looks part of the way in from each corner that the surface keeps
 * well away from. Lists in FOUND the corners where the level is well inside the zone, and gives their number.
 */
export function findRidges(box: BoxBounds, i0: i32, j0: i32, k0: i32, zone: i32, cell: f64): i32 {
  const enough = enoughFor(box, laneOf(zone), timesOf(zone));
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
    found = keepFinds(box, zone, enough, found, count);
  }
  return found;
}
