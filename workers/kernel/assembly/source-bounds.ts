// Bounds on one source over a box, from the trees of extremes beside its tables.
import { POSE_BYTES } from '../constants';
import { larger, smaller } from './scalars';
import {
  BIAS,
  BIAS_BITS,
  chordBitsOf,
  diamondOf,
  firstColumnOf,
  FRACTION_BITS,
  LEAST_SPAN,
  MAGNITUDE,
  ONE,
  rowBitsOf,
  SIGN,
  spanOf,
  TWO,
  warpedOf,
} from './table-coordinates';
import { Source } from './records';

/** Chosen: room for single-precision rounding. */
const ROUNDING_FACTOR: f32 = 1.0005;

// The result of `turnBox`.
let cornersOffAxis2 = f32x4.splat(0);
let cornersAlong = f32x4.splat(0);
let edgeDiamonds = f32x4.splat(0);
let surroundsAxis = false;

// The result of `boundTerm`.
let low: f32 = 0;
let high: f32 = 0;
let distance: f32 = 0;

// The result of `boundSource`: table values over range², and how near the source is.
export let least: f32 = 0;
export let most: f32 = 0;
export let nearest: f32 = 0;

/** The mount that the box was last turned for. */
let mount = -1;

// The mirrors that the box is seen in: a wall's normal, or zeros, and −1 for a floor, or 1.
let wallX: f32 = 0;
let wallY: f32 = 0;
let upwards: f32 = 1;
const MIRRORED_POSE: usize = memory.data(POSE_BYTES, 16);

/** To be called when the box changes. */
// @inline
export function forgetBox(): void {
  mount = -1;
}

// @inline
export function lookInMirrors(normalX: f32, normalY: f32, hasFloor: bool): void {
  wallX = normalX;
  wallY = normalY;
  upwards = hasFloor ? -1 : 1;
  mount = -1;
}

/** Over the box with this centre and these half sides. For an image, the centre is less the image's offset from the source. */
// @inline
export function boundSource(
  source: Source,
  isImage: bool,
  x: f32,
  y: f32,
  z: f32,
  halfX: f32,
  halfY: f32,
  halfZ: f32,
): void {
  let lowest: f32 = 0,
    highest: f32 = 0,
    closest: f32 = Infinity;
  for (let n = 0; n < source.poseCount; n++) {
    if (source.mount != mount || n > 0) {
      const pose = source.poses + <usize>n * POSE_BYTES;
      turnBox(isImage ? mirrored(pose) : pose, x - source.x, y - source.y, z - source.z, halfX, halfY, halfZ);
    }
    if (source.elsewhere) boundRegions(source);
    else boundTerm(source);
    lowest = larger(lowest, low);
    highest = larger(highest, high);
    closest = smaller(closest, distance);
  }
  mount = source.mount;
  least = lowest;
  most = highest;
  nearest = closest;
}

/** Upright walls and level floors keep the right-hand axis level, as `turnBox` needs it. */
function mirrored(pose: usize): usize {
  for (let row: usize = 0; row < <usize>POSE_BYTES; row += 12) {
    const x = load<f32>(pose + row),
      y = load<f32>(pose + row, 4);
    const twice: f32 = 2 * (x * wallX + y * wallY);
    store<f32>(MIRRORED_POSE + row, x - twice * wallX);
    store<f32>(MIRRORED_POSE + row, y - twice * wallY, 4);
    store<f32>(MIRRORED_POSE + row, load<f32>(pose + row, 8) * upwards, 8);
  }
  return MIRRORED_POSE;
}

/** The box as a pose sees it. Sources on one mount share the result. */
function turnBox(pose: usize, dx: f32, dy: f32, dz: f32, halfX: f32, halfY: f32, halfZ: f32): void {
  const xx = load<f32>(pose, 0),
    xy = load<f32>(pose, 4);
  const yx = load<f32>(pose, 12),
    yy = load<f32>(pose, 16),
    yz = load<f32>(pose, 20);
  const zx = load<f32>(pose, 24),
    zy = load<f32>(pose, 28),
    zz = load<f32>(pose, 32);
  const x = dx * xx + dy * xy,
    y = dx * yx + dy * yy + dz * yz,
    z = dx * zx + dy * zy + dz * zz;

  // The box's half extents along the axis, away from the axis, and around it.
  const offAxis = sqrt<f32>(x * x + y * y);
  let outX: f32 = 0,
    outY: f32 = 1;
  if (offAxis > 1e-9) {
    outX = x / offAxis;
    outY = y / offAxis;
  }
  const rounding = (offAxis + abs<f32>(z)) * 1e-6;
  const alongBy = abs<f32>(zx) * halfX + abs<f32>(zy) * halfY + abs<f32>(zz) * halfZ + rounding;
  const outBy =
    abs<f32>(outX * xx + outY * yx) * halfX +
    abs<f32>(outX * xy + outY * yy) * halfY +
    abs<f32>(outY * yz) * halfZ +
    rounding;
  const aroundBy =
    abs<f32>(outY * xx - outX * yx) * halfX +
    abs<f32>(outY * xy - outX * yy) * halfY +
    abs<f32>(outX * yz) * halfZ +
    rounding;
  const inner = larger(offAxis - outBy, 0);
  const inner2 = inner * inner,
    outer2 = (offAxis + outBy) * (offAxis + outBy) + aroundBy * aroundBy;
  const bottom = z - alongBy,
    top = z + alongBy;

  // Range and elevation are monotonic in both, so four corners give their ends: nearest, furthest, lowest, highest.
  cornersOffAxis2 = f32x4(inner2, outer2, bottom < 0 ? inner2 : outer2, top > 0 ? inner2 : outer2);
  cornersAlong = f32x4(larger(abs<f32>(z) - alongBy, 0), abs<f32>(z) + alongBy, bottom, top);

  surroundsAxis = inner == 0;
  const side = f32x4(-aroundBy, aroundBy, 0, 0);
  const edgeX = f32x4.add(f32x4.splat(inner * outX), f32x4.mul(side, f32x4.splat(outY)));
  const edgeY = f32x4.sub(f32x4.splat(inner * outY), f32x4.mul(side, f32x4.splat(outX)));
  edgeDiamonds = diamondOf(edgeX, edgeY, ONE, SIGN, MAGNITUDE);
}

/** Over each term whose region the box touches, up to the first whose region holds it whole. */
function boundRegions(first: Source): void {
  const inner2 = f32x4.extract_lane(cornersOffAxis2, 0),
    outer2 = f32x4.extract_lane(cornersOffAxis2, 1);
  const innermost = f32x4.extract_lane(cornersAlong, 0),
    furthest = f32x4.extract_lane(cornersAlong, 1),
    bottom = f32x4.extract_lane(cornersAlong, 2),
    top = f32x4.extract_lane(cornersAlong, 3);
  let lowest: f32 = Infinity,
    highest: f32 = 0,
    closest: f32 = Infinity;
  for (let term: Source | null = first; term; term = term.elsewhere) {
    if (inner2 > term.offAxis2Below || top < term.alongFrom || bottom > term.alongTo) continue;
    if (inner2 + innermost * innermost > term.range2Below) continue;
    boundTerm(term);
    lowest = smaller(lowest, (low * term.peak) / first.peak);
    highest = larger(highest, (high * term.peak) / first.peak);
    closest = smaller(closest, distance);
    const isWithin = outer2 < term.offAxis2Below && bottom > term.alongFrom && top < term.alongTo;
    if (isWithin && outer2 + furthest * furthest < term.range2Below) break;
  }
  low = lowest;
  high = highest;
  distance = closest;
}

// @inline
function boundTerm(source: Source): void {
  const one = ONE,
    sign = SIGN,
    magnitude = MAGNITUDE;
  const offAxis2 = cornersOffAxis2,
    along = cornersAlong;
  const span = spanOf(offAxis2, along, f32x4.splat(source.focal), LEAST_SPAN);
  const perRange = f32x4.div(TWO, span);
  const spread = f32x4.mul(perRange, perRange);
  const sine = f32x4.mul(along, perRange);
  const keyScale = f32x4.splat(source.keyScale),
    keyOffset = f32x4.splat(source.keyOffset);
  const rows = i32x4.shr_u(
    rowBitsOf(f32x4.mul(span, span), keyScale, keyOffset, f32x4.splat(source.keyMax), one),
    source.rowShift,
  );
  const firstRow = i32x4.extract_lane(rows, 0),
    lastRow = i32x4.extract_lane(rows, 1);

  const elevations = source.isBeam
    ? chordBitsOf(offAxis2, sine, spread, f32x4.splat(source.columnBase), one)
    : warpedOf(sine, one, sign, magnitude);
  const cells = cellsOf(
    f32x4.add(f32x4.mul(elevations, f32x4.splat(source.columnScale)), f32x4.splat(firstColumnOf(source))),
  );
  let first = min(i32x4.extract_lane(cells, 2), i32x4.extract_lane(cells, 3));
  let last = max(i32x4.extract_lane(cells, 2), i32x4.extract_lane(cells, 3));
  const nearSpan = f32x4.extract_lane(span, 0);
  if (nearSpan <= f32x4.extract_lane(LEAST_SPAN, 0)) {
    first = 0;
    last = 2 * source.profileLeaves - 1;
  }
  const profile = floatsOf(
    extremesOf(source.profileTree, source.profileLeaves, firstRow, lastRow, first, last),
  );

  const varies = source.azimuthStride != 0;
  const around = floatsOf(aroundExtremes(source, varies ? firstRow : 0, varies ? lastRow : 0));

  const mostGain =
    f32x4.extract_lane(profile, 0) * f32x4.extract_lane(around, 0) + f32x4.extract_lane(profile, 1);
  const leastGain =
    f32x4.extract_lane(profile, 2) * f32x4.extract_lane(around, 2) + f32x4.extract_lane(profile, 3);
  high = larger(mostGain, source.floor) * f32x4.extract_lane(spread, 0) * ROUNDING_FACTOR;
  low = (larger(leastGain, source.floor) * f32x4.extract_lane(spread, 1)) / ROUNDING_FACTOR;

  // Lobes are as wide as the geometric mean of the distances to the foci makes them.
  const steepest =
    source.focal * larger(abs<f32>(f32x4.extract_lane(sine, 2)), abs<f32>(f32x4.extract_lane(sine, 3)));
  distance = sqrt<f32>(larger(0.25 * nearSpan * nearSpan - steepest * steepest, 0));
}

// @inline
function aroundExtremes(source: Source, firstRow: i32, lastRow: i32): v128 {
  const tree = source.azimuthTree,
    leaves = source.azimuthLeaves,
    end = 2 * leaves - 1;
  let first = 0,
    last = end;
  if (!surroundsAxis) {
    const scale = source.azimuthScale;
    const turns = f32x4.add(f32x4.mul(edgeDiamonds, f32x4.splat(scale)), f32x4.splat(2 * scale + 1 + BIAS));
    const cells = cellsOf(turns);
    first = i32x4.extract_lane(cells, 0);
    last = i32x4.extract_lane(cells, 1);
  }
  if (first <= last) return extremesOf(tree, leaves, firstRow, lastRow, first, last);
  // The box straddles the seam behind the antenna.
  return i16x8.max_u(
    extremesOf(tree, leaves, firstRow, lastRow, first, end),
    extremesOf(tree, leaves, firstRow, lastRow, 0, last),
  );
}

/** Over cells `first` to `last` of the rows, from the lowest level of each row's tree where four entries cover them. */
// @inline
function extremesOf(tree: usize, leaves: i32, firstRow: i32, lastRow: i32, first: i32, last: i32): v128 {
  const level = 32 - clz<i32>(<i32>(<u32>((last >> 1) - (first >> 1)) / 3));
  const from = (leaves + (first >> 1)) >> level,
    to = (leaves + (last >> 1)) >> level;
  const a = (<usize>from) << 3,
    b = (<usize>min(from + 1, to)) << 3,
    c = (<usize>max(to - 1, from)) << 3,
    d = (<usize>to) << 3;
  const stride = (<usize>leaves) << 4;
  let extremes = i32x4.splat(0);
  for (
    let row = tree + <usize>firstRow * stride, end = tree + <usize>lastRow * stride;
    row <= end;
    row += stride
  ) {
    const left = i16x8.max_u(v128.load64_zero(row + a), v128.load64_zero(row + b));
    const right = i16x8.max_u(v128.load64_zero(row + c), v128.load64_zero(row + d));
    extremes = i16x8.max_u(extremes, i16x8.max_u(left, right));
  }
  return extremes;
}

// @inline
function cellsOf(columns: v128): v128 {
  return i32x4.shr_u(i32x4.sub(columns, i32x4.splat(BIAS_BITS)), FRACTION_BITS);
}

/** A tree entry is two highest values, then two lowest with their bits inverted, as 16-bit floats. */
let INVERTED = i32x4(0, 0, 0xffff, 0xffff);

// @inline
function floatsOf(extremes: v128): v128 {
  return i32x4.shl(v128.xor(i32x4.extend_low_i16x8_u(extremes), INVERTED), 16);
}
