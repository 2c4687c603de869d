// Finds what slips between lattice points: side lobes, and the tips of lobes, that are thinner than the cell.
import { LEAF_CELLS, POINTS, ROW, SHEET } from '../constants';
import { putPoint, sumsOf } from './batch';
import { narrow } from './narrow';
import { enoughFor, FOUND, keepFinds, WELL_INSIDE } from './finds';
import { frozenHighOf, highOf, sumInBox } from './box-bounds';
import { BoxBounds } from './records';
import { casesOfRow, cornerOf, planeOf, levelOfZone, laneOf, timesOf, VALUES } from './lattice';

/**
 * Physics, with room: a lobe of half-power width w falls by 12·(x/w)² dB at x from its peak. Side lobes are half as wide as
 * the detail, so one can stand above samples a step apart by 12 dB × (step / detail)². Half as much again is allowed for.
 */
const HIDDEN_DB: f32 = 18;
/** Chosen: the search stops at boxes this share of the local detail, or after this many halvings. */
const FINEST_SHARE: f32 = 0.6;
const MOST_HALVINGS = 14;

// Of the search under way.
let zone = 0;
let lane = 0;
let target: f32 = 0;
/** From one box of the stack to the next. */
let boxBytes: usize = 0;

/** Searches those cells of a leaf that have no corner in the zone. Lists in FOUND those that hide part of it, and gives their number. */
export function findThinLobes(
  box: BoxBounds,
  stride: usize,
  i0: i32,
  j0: i32,
  k0: i32,
  which: i32,
  cell: f64,
): i32 {
  zone = which;
  lane = laneOf(zone);
  target = WELL_INSIDE * timesOf(zone);
  boxBytes = stride;
  const least = target / hiddenFactor(cell, box);
  if (highOf(box, lane) < target || least > timesOf(zone)) return 0;
  if (box.detail >= <f32>cell) return tryCentres(box, i0, j0, k0, least, cell);

  // By blocks of two cells a side, so that one bound can rule out eight cells.
  let found = 0;
  for (let block = 0; block < 8; block++) {
    const i = i0 + 2 * (block & 1),
      j = j0 + (block & 2),
      k = k0 + 2 * (block >> 2);
    const point = i + j * ROW + k * SHEET;
    if (suspectsOfBlock(point, least) == 0) continue;
    const x = planeOf(0, i),
      y = planeOf(1, j),
      z = planeOf(2, k);
    const inner = narrowed(box, x, y, z, 2 * cell);
    if (highOf(inner, lane) < target) continue;
    const suspects = suspectsOfBlock(point, target / hiddenFactor(cell, inner));
    for (let cells = search(inner, x, y, z, cell, suspects, MOST_HALVINGS); cells != 0; cells &= cells - 1)
      store<i32>(found++ << 2, point + cornerOf(ctz(cells)), FOUND);
  }
  return found;
}

/** By how much a sum can exceed its samples, where they lie `step` apart. */
function hiddenFactor(step: f64, box: BoxBounds): f32 {
  const share = <f32>step / box.detail;
  return Mathf.exp((Mathf.LN10 / 10) * HIDDEN_DB * share * share);
}

/** The next box of the stack, for the cube with this lowest corner and size. */
function narrowed(box: BoxBounds, x: f64, y: f64, z: f64, size: f64): BoxBounds {
  const parent = changetype<usize>(box);
  const half = size / 2,
    by = <f32>half;
  const child = parent + boxBytes;
  narrow(
    parent,
    child,
    <f32>(x + half),
    <f32>(y + half),
    <f32>(z + half),
    by,
    by,
    by,
    levelOfZone(zone).tolerance0,
    levelOfZone(zone).tolerance1,
    0,
    false,
  );
  return changetype<BoxBounds>(child);
}

/** Where no detail is finer than the cell, its centre is sample enough, and far cheaper than bounds. */
function tryCentres(box: BoxBounds, i0: i32, j0: i32, k0: i32, least: f32, cell: f64): i32 {
  let count = 0;
  for (let k = k0; k < k0 + LEAF_CELLS; k++) {
    for (let j = j0; j < j0 + LEAF_CELLS; j++) {
      const first = i0 + j * ROW + k * SHEET;
      for (let cells = suspectsOfRow(first, least); cells != 0; cells &= cells - 1) {
        putPoint(
          count,
          planeOf(0, i0 + ctz(cells)) + cell / 2,
          planeOf(1, j) + cell / 2,
          planeOf(2, k) + cell / 2,
        );
        store<i32>(count++ << 2, first + ctz(cells), FOUND);
      }
    }
  }
  return keepFinds(box, zone, enoughFor(box, lane, timesOf(zone)), 0, count);
}

/** Which of a row's four cells have no corner inside but one above `least`, as bits. */
// @inline
function suspectsOfRow(first: i32, least: f32): i32 {
  const values = VALUES + ((<usize>(lane * POINTS + first)) << 2);
  const highest = f32x4.pmax(highestOfFace(values), highestOfFace(values + 4 * SHEET));
  const empty = i8x16.bitmask(i8x16.eq(i32x4.splat(casesOfRow(first, zone)), i32x4.splat(0)));
  return i32x4.bitmask(f32x4.gt(highest, f32x4.splat(least))) & empty;
}

/** The same for the eight cells of a block. */
function suspectsOfBlock(point: i32, least: f32): i32 {
  let suspects = 0;
  for (let c = 0; c < 8; c += 2) suspects |= (suspectsOfRow(point + cornerOf(c), least) & 3) << c;
  return suspects;
}

/** The highest of the four lower corners of each of a row's four cells. */
// @inline
function highestOfFace(values: usize): v128 {
  const front = f32x4.pmax(v128.load(values), v128.load(values, 4));
  return f32x4.pmax(front, f32x4.pmax(v128.load(values, 4 * ROW), v128.load(values, 4 * ROW + 4)));
}

/**
 * Of the `suspects` among the eight cubes of this size that make up the box, gives those that hold a point well above
 * the zone's threshold. Both are bit masks.
 */
function search(box: BoxBounds, x: f64, y: f64, z: f64, size: f64, suspects: i32, halvings: i32): i32 {
  const half = size / 2;
  let count = 0;
  for (let cubes = suspects; cubes != 0; cubes &= cubes - 1) {
    const cube = ctz(cubes);
    for (let c = 0; c < 8; c++) {
      putPoint(
        count++,
        x + (<f64>(2 * (cube & 1) + (c & 1)) + 0.5) * half,
        y + (<f64>((cube & 2) + ((c >> 1) & 1)) + 0.5) * half,
        z + (<f64>(2 * (cube >> 2) + (c >> 2)) + 0.5) * half,
      );
    }
  }
  sumInBox(box, count, false);

  const enough = f32x4.splat(enoughFor(box, lane, timesOf(zone)));
  const isResolved = halvings == 0 || <f32>half < FINEST_SHARE * box.detail;
  // The samples stop short of a cube's faces, so they count as twice as far apart.
  const doubtful = f32x4.splat(
    isResolved ? Infinity : (target - frozenHighOf(box, lane)) / hiddenFactor(size, box),
  );
  let found = 0;
  let deeper = 0;
  for (let cubes = suspects, sums = sumsOf(lane); cubes != 0; cubes &= cubes - 1, sums += 32) {
    const highest = f32x4.pmax(v128.load(sums), v128.load(sums, 16));
    if (v128.any_true(f32x4.ge(highest, enough))) found |= cubes & -cubes;
    else if (v128.any_true(f32x4.ge(highest, doubtful))) deeper |= cubes & -cubes;
  }

  // Within one cell, the first find settles it.
  for (; deeper != 0 && (found == 0 || halvings == MOST_HALVINGS); deeper &= deeper - 1) {
    const cube = ctz(deeper);
    const cubeX = x + <f64>(cube & 1) * size,
      cubeY = y + <f64>((cube >> 1) & 1) * size,
      cubeZ = z + <f64>(cube >> 2) * size;
    const inner = narrowed(box, cubeX, cubeY, cubeZ, size);
    if (highOf(inner, lane) < target) continue;
    if (search(inner, cubeX, cubeY, cubeZ, half, 0xff, halvings - 1)) found |= 1 << cube;
  }
  return found;
}
