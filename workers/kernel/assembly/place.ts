// Where each vertex of the last march lies along its edge. That rests on full sums alone, so neighbouring tiles agree.
import { BATCH_POINTS, ROW, SHEET, ZONE_COUNT } from '../constants';
import { sumsOf, X, Y } from './batch';
import { sumInBox } from './box-bounds';
import { BoxBounds } from './records';
import { FLAGS, planeOf, strideOf, laneOf, timesOf, valueAt } from './lattice';
import { EDGE_OF, EDGES, vertices } from './march';
import { isInterpolated } from './reflections';
import { request, settle } from './samples';

/** Chosen: an outside point counts as no lower than this share of the threshold, or a null would pull the surface in. */
const DEEPEST: f32 = 0.1;
/** Chosen: vertices keep this share of an edge from its ends: no triangle is degenerate, and nested zones never coincide. */
const CLEARANCE: f32 = 0.01;

/**
 * Tuned, against the zones' "nothing missed" test, as are the three below. Flat triangles cut the corners of a curved surface. Where the level is steep, and that would leave out points
 * well above the threshold, vertices move outwards by up to this share of the cell.
 */
const ALLOWANCE: f32 = 0.25;
/** Interpolated reflections have a margin of their own. */
const INTERPOLATED_ALLOWANCE: f32 = 0.23;
/** The fall along an edge, as a natural logarithm, that gets the whole allowance. */
const STEEP: f32 = 1.8;
/** An edge that falls by more than this is sampled along its length, in this many parts. */
const UNEVEN: f32 = 0.3;
const PARTS = 4;

export const POSITIONS: usize = memory.data(12 * EDGES, 16);
/** The vertices whose edges the batch samples. */
const SAMPLED: usize = memory.data(4 * BATCH_POINTS, 16);

// Of the zone being placed.
let zone = 0;
let cell: f64 = 0;

/**
 * Fills POSITIONS from the box `all`, which has every source, and gives the number of vertices. An edge that falls by
 * more than `step`, as a natural logarithm, may hold a step, and is enclosed whole to keep the step's corners in.
 */
export function place(all: BoxBounds, which: i32, cellSize: f64, step: f32): i32 {
  zone = which;
  cell = cellSize;
  for (let vertex = 0; vertex < vertices; vertex++) {
    request(endOf(vertex, true));
    request(endOf(vertex, false));
  }
  settle(all);

  let sampled = 0;
  for (let vertex = 0; vertex < vertices; vertex++) {
    const inner = max<f32>(0, levelOfEnd(vertex, true)),
      outer = levelOfEnd(vertex, false);
    const drop = inner - outer;
    if (drop <= UNEVEN || drop > step) {
      placeAt(vertex, drop > step ? 1 : crossingOf(inner, outer), drop);
      continue;
    }
    for (let part = 1; part < PARTS; part++) {
      const at = (sampled * (PARTS - 1) + part - 1) << 2;
      storePoint(vertex, <f32>part / <f32>PARTS, X + at, Y - X);
    }
    store<i32>(sampled++ << 2, vertex, SAMPLED);
    if (sampled < BATCH_POINTS / (PARTS - 1)) continue;
    placeSampled(all, sampled);
    sampled = 0;
  }
  placeSampled(all, sampled);
  return vertices;
}

/** In the outermost part of each edge that starts inside. */
function placeSampled(all: BoxBounds, count: i32): void {
  sumInBox(all, count * (PARTS - 1), false);
  for (let slot = 0; slot < count; slot++) {
    const vertex = load<i32>(slot << 2, SAMPLED);
    const sums = sumsOf(laneOf(zone)) + ((slot * (PARTS - 1)) << 2);
    const first = max<f32>(0, levelOfEnd(vertex, true)),
      last = levelOfEnd(vertex, false);
    let part = PARTS - 1;
    while (part > 0 && load<f32>(sums + ((part - 1) << 2)) <= timesOf(zone)) part--;
    const inner = part == 0 ? first : levelOf(load<f32>(sums + ((part - 1) << 2)));
    const outer = part == PARTS - 1 ? last : levelOf(load<f32>(sums + (part << 2)));
    const share = (<f32>part + crossingOf(inner, outer)) / <f32>PARTS;
    placeAt(vertex, share, first - last);
  }
}

/** The lattice point at the inside or the outside end of a vertex's edge. */
// @inline
function endOf(vertex: i32, inside: bool): i32 {
  const edge = load<u32>(vertex << 2, EDGE_OF);
  return edge / 3 + select(0, strideOf(edge % 3), startsInside(edge) == inside);
}

// @inline
function startsInside(edge: u32): bool {
  return (((<i32>load<u8>(edge / 3, FLAGS)) >> zone) & 1) != 0;
}

/** The natural logarithm of a sum over the threshold. */
// @inline
function levelOf(sum: f32): f32 {
  return Mathf.log(max(DEEPEST, sum / timesOf(zone)));
}

/** At the inside end it is negative only for a point that was forced inside. */
// @inline
function levelOfEnd(vertex: i32, inside: bool): f32 {
  return levelOf(valueAt(laneOf(zone), endOf(vertex, inside)));
}

/** In logarithms, 1/r² is convex, so the crossing errs outwards. */
// @inline
function crossingOf(inner: f32, outer: f32): f32 {
  return inner / (inner - outer + 1e-12);
}

/** `share` is where the level is crossed, from the inside end, and `drop` the fall along the whole edge. */
// @inline
function placeAt(vertex: i32, share: f32, drop: f32): void {
  const nesting = CLEARANCE * <f32>(ZONE_COUNT - 1 - zone) * min<f32>(1, drop);
  const allowance = isInterpolated ? INTERPOLATED_ALLOWANCE : ALLOWANCE;
  const outwards = max(CLEARANCE, share + allowance * min<f32>(1, drop / STEEP)) + nesting;
  storePoint(vertex, min(outwards, 1 - CLEARANCE * <f32>(zone + 1)), POSITIONS + 12 * vertex, 4);
}

/** The point this far from the inside end of a vertex's edge, with its coordinates `apart` bytes from each other. */
// @inline
function storePoint(vertex: i32, outwards: f32, at: usize, apart: usize): void {
  const edge = load<u32>(vertex << 2, EDGE_OF);
  const from = edge / 3,
    axis = edge % 3;
  const offset = <f64>select<f32>(outwards, 1 - outwards, startsInside(edge)) * cell;
  store<f32>(at, <f32>(planeOf(0, from % ROW) + select<f64>(offset, 0, axis == 0)));
  store<f32>(at + apart, <f32>(planeOf(1, (from / ROW) % ROW) + select<f64>(offset, 0, axis == 1)));
  store<f32>(at + 2 * apart, <f32>(planeOf(2, from / SHEET) + select<f64>(offset, 0, axis == 2)));
}
