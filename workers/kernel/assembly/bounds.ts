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
} from './chart';
import { Frame, FRAME_HEAD } from './frame';
import { Source } from './source';

/** Room for single-precision rounding. */
const SLACK: f32 = 1.0005;

// The result of `turnBox`.
let cornersOffAxis2 = f32x4.splat(0);
let cornersAlong = f32x4.splat(0);
let edgeDiamonds = f32x4.splat(0);
let surroundsAxis = false;

// The result of `boundSource`.
let low: f32 = 0;
let high: f32 = 0;
let distance: f32 = 0;

/**
 * Bounds both sums over a box that lies inside the parent frame's. Sources are frozen while the gap that they
 * leave between a tier's bounds stays within that tier's budget.
 */
export function narrow(
  parentAt: usize,
  childAt: usize,
  x: f32,
  y: f32,
  z: f32,
  halfX: f32,
  halfY: f32,
  halfZ: f32,
  publicBudget: f32,
  occupationalBudget: f32,
): void {
  const parent = changetype<Frame>(parentAt),
    child = changetype<Frame>(childAt);
  let frozen = v128.load(parentAt, offsetof<Frame>('frozenLowPublic'));
  let total = frozen;
  let publicLeft = publicBudget - parent.frozenHighPublic + parent.frozenLowPublic;
  let occupationalLeft = occupationalBudget - parent.frozenHighOccupational + parent.frozenLowOccupational;
  // Most sources need far less than an even share of what is left, so each may take more.
  const share = smaller(0.5, <f32>1.5 / <f32>parent.count);
  let detail: f32 = Infinity;
  let count = 0;
  let mount = -1;

  for (let i = 0; i < parent.count; i++) {
    const source = load<Source>(parentAt + ((<usize>i) << 2), FRAME_HEAD);
    let least: f32 = 0,
      most: f32 = 0,
      nearest: f32 = Infinity;
    for (let pose = 0; pose < source.poseCount; pose++) {
      if (source.mount != mount || pose > 0)
        turnBox(
          source.poses + <usize>pose * 36,
          x - source.x,
          y - source.y,
          z - source.z,
          halfX,
          halfY,
          halfZ,
        );
      if (source.elsewhere) boundRegions(source);
      else boundSource(source);
      least = larger(least, low);
      most = larger(most, high);
      nearest = smaller(nearest, distance);
    }
    mount = source.mount;
    const publicWeight = source.publicWeight,
      occupationalWeight = source.occupationalWeight;
    const sums = f32x4(
      least * publicWeight,
      most * publicWeight,
      least * occupationalWeight,
      most * occupationalWeight,
    );
    total = f32x4.add(total, sums);
    const publicSpread = (most - least) * publicWeight,
      occupationalSpread = (most - least) * occupationalWeight;
    if (publicSpread <= share * publicLeft && occupationalSpread <= share * occupationalLeft) {
      publicLeft -= publicSpread;
      occupationalLeft -= occupationalSpread;
      frozen = f32x4.add(frozen, sums);
      continue;
    }
    store<Source>(childAt + ((<usize>count) << 2), source, FRAME_HEAD);
    count++;
    if (publicSpread > publicBudget || occupationalSpread > occupationalBudget) {
      detail = smaller(detail, larger(source.finest, source.lobe * nearest));
    }
  }
  v128.store(childAt, total);
  v128.store(childAt, frozen, offsetof<Frame>('frozenLowPublic'));
  child.detail = detail;
  child.count = count;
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
  const nearest = f32x4.extract_lane(cornersAlong, 0),
    furthest = f32x4.extract_lane(cornersAlong, 1),
    bottom = f32x4.extract_lane(cornersAlong, 2),
    top = f32x4.extract_lane(cornersAlong, 3);
  let least: f32 = Infinity,
    most: f32 = 0,
    closest: f32 = Infinity;
  for (let term: Source | null = first; term; term = term.elsewhere) {
    if (inner2 > term.offAxis2Below || top < term.alongFrom || bottom > term.alongTo) continue;
    if (inner2 + nearest * nearest > term.range2Below) continue;
    boundSource(term);
    least = smaller(least, (low * term.peak) / first.peak);
    most = larger(most, (high * term.peak) / first.peak);
    closest = smaller(closest, distance);
    const isWithin = outer2 < term.offAxis2Below && bottom > term.alongFrom && top < term.alongTo;
    if (isWithin && outer2 + furthest * furthest < term.range2Below) break;
  }
  low = least;
  high = most;
  distance = closest;
}

// @inline
function boundSource(source: Source): void {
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
  high = larger(mostGain, source.floor) * f32x4.extract_lane(spread, 0) * SLACK;
  low = (larger(leastGain, source.floor) * f32x4.extract_lane(spread, 1)) / SLACK;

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

// WebAssembly's own min and max pay for handling NaN.
// @inline
function larger(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0);
}

// @inline
function smaller(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmin(f32x4.splat(a), f32x4.splat(b)), 0);
}
