// One tile's lattice, as `src/field/zones/lattice.ts` describes it and `samples.ts` beside it fills it in.
import { POINTS, ROW, SHEET, TILE_CELLS, ZONE_COUNT } from '../constants';
import { ZoneLevel } from './records';

/** By lane, then point: the full sum for an exact point, an upper bound for the others. */
export const VALUES: usize = memory.data(8 * POINTS, 16);
/** The set of zones that each point is inside, and the two marks below. A word can be read at the last point. */
export const FLAGS: usize = memory.data(POINTS + 3, 16);
export const SEEN = 0x40;
export const EXACT = 0x80;

/** Where the lattice planes lie, as doubles, by axis. */
export const PLANES: usize = memory.data(8 * 3 * ROW, 16);

export const ZONES: usize = memory.data(<i32>offsetof<ZoneLevel>() * ZONE_COUNT, 16);

// @inline
export function levelOfZone(zone: i32): ZoneLevel {
  return changetype<ZoneLevel>(ZONES + <usize>zone * offsetof<ZoneLevel>());
}

// @inline
export function laneOf(zone: i32): i32 {
  return levelOfZone(zone).lane;
}

// @inline
export function timesOf(zone: i32): f32 {
  return levelOfZone(zone).times;
}

// @inline
export function isOnFace(plane: u32): i32 {
  return <i32>(plane % TILE_CELLS == 0);
}

/** From a cell's lowest point. Bit 0 of the corner's number is x, bit 1 y, bit 2 z. */
// @inline
export function cornerOf(corner: i32): i32 {
  return (corner & 1) + ((corner >> 1) & 1) * ROW + (corner >> 2) * SHEET;
}

// @inline
export function planeOf(axis: i32, index: i32): f64 {
  return load<f64>((axis * ROW + index) << 3, PLANES);
}

// @inline
export function valueAt(lane: i32, point: i32): f32 {
  return load<f32>((lane * POINTS + point) << 2, VALUES);
}

// @inline
export function strideOf(axis: i32): i32 {
  return axis == 0 ? 1 : axis == 1 ? ROW : SHEET;
}

/** For the four points of a row from this one, whether each is in the zone, one a byte. */
// @inline
function insideOfRow(point: i32, zone: i32): i32 {
  return (load<i32>(point, FLAGS) >> zone) & 0x01010101;
}

/** For the four cells of a row from this one, their corners that are in the zone, one set a byte. */
// @inline
export function casesOfRow(point: i32, zone: i32): i32 {
  return casesOfFace(point, zone) | (casesOfFace(point + SHEET, zone) << 4);
}

// @inline
function casesOfFace(point: i32, zone: i32): i32 {
  const front = insideOfRow(point, zone) | (insideOfRow(point + 1, zone) << 1);
  return front | (insideOfRow(point + ROW, zone) << 2) | (insideOfRow(point + ROW + 1, zone) << 3);
}
