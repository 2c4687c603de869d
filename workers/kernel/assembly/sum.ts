import { POSE_BYTES } from '../constants';
import { ARRAY, bytesOf, clear, SUM_0, SUM_1, X } from './batch';
import {
  BIAS,
  chordBitsOf,
  diamondOf,
  firstColumnOf,
  FRACTION_BITS,
  LEAST_SPAN,
  MAGNITUDE,
  NUDGE,
  ONE,
  rowBitsOf,
  SIGN,
  spanOf,
  TWO,
  warpedOf,
} from './table-coordinates';
import { gather } from './gather';
import {
  ALONG,
  AZIMUTH_AT,
  AZIMUTH_SHARE,
  CLAIMED,
  COLUMN_SHARE,
  DENSITY,
  DIAMOND,
  ELEVATION,
  OFF_AXIS2,
  PROFILE_AT,
  REGION_SPREAD,
  ROW_SHARE,
  SPAN2,
  SPREAD,
  TWO_23,
} from './scratch';
import { Source } from './records';

let TO_LOW_BITS = f32x4.splat(TWO_23 - BIAS);
let WHOLE = i32x4.splat(-1 << FRACTION_BITS);

// What the scratch arrays hold: the points as this mount sees them, and their ranges from these foci.
let mount = -1;
let focal: f32 = -1;

/** To be called when the points change. */
// @inline
export function forgetPoints(): void {
  mount = -1;
}

/** Sums `count` sources, whose addresses start at `list`, at the first `points` points of the batch. */
export function sumList(list: usize, count: i32, points: i32): void {
  const bytes = bytesOf(points);
  clear(SUM_0, bytes);
  clear(SUM_1, bytes);
  forgetPoints();
  for (let i = 0; i < count; i++) addSource(load<Source>(list + ((<usize>i) << 2)), X, bytes, false);
}

/** Fills DENSITY from the sources listed between two addresses. `points` are three arrays, laid out as the batch's are. */
export function sumDensity(from: usize, to: usize, points: usize, bytes: usize): void {
  clear(DENSITY, bytes);
  for (let at = from; at < to; at += 4) addSource(load<Source>(at), points, bytes, true);
}

/**
 * Four short loops run faster than one long one: they spill fewer registers, and more iterations overlap.
 * Each is a do-while, because V8 moves a splat out of a loop only if the body is sure to run.
 */
// @inline
function addSource(source: Source, points: usize, bytes: usize, toDensity: bool): void {
  for (let pose = 0; pose < source.poseCount; pose++) {
    if (source.mount != mount || pose > 0) {
      turn(source, source.poses + <usize>pose * POSE_BYTES, points, bytes);
      focal = -1;
    }
    const isLastPose = pose == source.poseCount - 1;
    for (let term: Source | null = source; term; term = term.elsewhere) {
      if (term.focal != focal || term.isBeam) measure(term, bytes);
      focal = term.isBeam ? -1 : term.focal;
      locate(term, bytes);
      if (source.elsewhere) claim(term, term.peak / source.peak, term == source, bytes);
      gather(term, source, pose > 0 || term != source, isLastPose && !term.elsewhere, toDensity, bytes);
    }
  }
  mount = source.mount;
}

/** Into the antenna's frame. Its transmitters share the result. */
function turn(source: Source, pose: usize, points: usize, bytes: usize): void {
  const one = ONE,
    sign = SIGN,
    magnitude = MAGNITUDE,
    nudge = NUDGE;
  const x0 = f32x4.splat(source.x),
    y0 = f32x4.splat(source.y),
    z0 = f32x4.splat(source.z);
  // Antennas never roll, so the right-hand axis has no vertical part. Images mirror the points, and leave the pose alone.
  const xx = v128.load32_splat(pose, 0),
    xy = v128.load32_splat(pose, 4);
  const yx = v128.load32_splat(pose, 12),
    yy = v128.load32_splat(pose, 16),
    yz = v128.load32_splat(pose, 20);
  const zx = v128.load32_splat(pose, 24),
    zy = v128.load32_splat(pose, 28),
    zz = v128.load32_splat(pose, 32);
  let at: usize = 0;
  do {
    const dx = f32x4.sub(v128.load(points + at), x0);
    const dy = f32x4.sub(v128.load(points + at, ARRAY), y0);
    const dz = f32x4.sub(v128.load(points + at, 2 * ARRAY), z0);
    const x = f32x4.add(f32x4.mul(dx, xx), f32x4.mul(dy, xy));
    const y = f32x4.add(f32x4.add(f32x4.mul(dx, yx), f32x4.mul(dy, yy)), f32x4.mul(dz, yz));
    v128.store(at, f32x4.add(f32x4.add(f32x4.mul(dx, zx), f32x4.mul(dy, zy)), f32x4.mul(dz, zz)), ALONG);
    v128.store(at, f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), OFF_AXIS2);
    v128.store(at, diamondOf(x, f32x4.add(y, nudge), one, sign, magnitude), DIAMOND);
  } while ((at += 16) < bytes);
}

/** Range and elevation. Line tables with the same foci share the result, as the bands of one panel do. */
function measure(source: Source, bytes: usize): void {
  const one = ONE,
    two = TWO,
    least = LEAST_SPAN,
    sign = SIGN,
    magnitude = MAGNITUDE;
  const isBeam = source.isBeam;
  const focal = f32x4.splat(source.focal),
    perCore2 = f32x4.splat(source.columnBase);
  let at: usize = 0;
  do {
    const along = v128.load(at, ALONG),
      offAxis2 = v128.load(at, OFF_AXIS2);
    const span = spanOf(offAxis2, along, focal, least);
    const perRange = f32x4.div(two, span);
    const spread = f32x4.mul(perRange, perRange),
      sine = f32x4.mul(along, perRange);
    v128.store(at, spread, SPREAD);
    v128.store(at, f32x4.mul(span, span), SPAN2);
    if (isBeam) v128.store(at, chordBitsOf(offAxis2, sine, spread, perCore2, one), ELEVATION);
    else v128.store(at, warpedOf(sine, one, sign, magnitude), ELEVATION);
  } while ((at += 16) < bytes);
}

/** Each point's table cells, and how far into them it lies. */
function locate(source: Source, bytes: usize): void {
  const one = ONE,
    whole = WHOLE,
    toLowBits = TO_LOW_BITS;
  const keyScale = f32x4.splat(source.keyScale),
    keyOffset = f32x4.splat(source.keyOffset),
    keyMax = f32x4.splat(source.keyMax);
  const perRow = f32x4.splat(<f32>1 / <f32>(1 << source.rowShift));
  const columnScale = f32x4.splat(source.columnScale),
    columnBase = f32x4.splat(firstColumnOf(source));
  const azimuthScale = f32x4.splat(source.azimuthScale),
    azimuthBase = f32x4.splat(2 * source.azimuthScale + 1 + BIAS);
  const profileStride = f32x4.splat(<f32>source.profileStride),
    azimuthStride = f32x4.splat(<f32>source.azimuthStride);
  let at: usize = 0;
  do {
    const rowBits = rowBitsOf(v128.load(at, SPAN2), keyScale, keyOffset, keyMax, one);
    const row = f32x4.mul(f32x4.convert_i32x4_s(rowBits), perRow);
    const wholeRow = f32x4.floor(row);
    v128.store(at, f32x4.sub(row, wholeRow), ROW_SHARE);

    const around = f32x4.add(f32x4.mul(v128.load(at, DIAMOND), azimuthScale), azimuthBase);
    const wholeAround = v128.and(around, whole);
    v128.store(at, f32x4.sub(around, wholeAround), AZIMUTH_SHARE);
    v128.store(
      at,
      f32x4.add(f32x4.add(wholeAround, toLowBits), f32x4.mul(wholeRow, azimuthStride)),
      AZIMUTH_AT,
    );

    const column = f32x4.add(f32x4.mul(v128.load(at, ELEVATION), columnScale), columnBase);
    const wholeColumn = v128.and(column, whole);
    v128.store(at, f32x4.sub(column, wholeColumn), COLUMN_SHARE);
    v128.store(
      at,
      f32x4.add(f32x4.add(wholeColumn, toLowBits), f32x4.mul(wholeRow, profileStride)),
      PROFILE_AT,
    );
  } while ((at += 16) < bytes);
}

/** The term's scaled spread at the points of its region that no earlier term has claimed, and 0 at the others. */
function claim(term: Source, scale: f32, isFirst: bool, bytes: usize): void {
  let at: usize = 0;
  do {
    const along = v128.load(at, ALONG),
      offAxis2 = v128.load(at, OFF_AXIS2);
    const range2 = f32x4.add(offAxis2, f32x4.mul(along, along));
    const holds = v128.and(
      v128.and(
        f32x4.le(offAxis2, f32x4.splat(term.offAxis2Below)),
        f32x4.le(range2, f32x4.splat(term.range2Below)),
      ),
      v128.and(f32x4.ge(along, f32x4.splat(term.alongFrom)), f32x4.le(along, f32x4.splat(term.alongTo))),
    );
    const claimed = isFirst ? i32x4.splat(0) : v128.load(at, CLAIMED);
    const spread = f32x4.mul(v128.load(at, SPREAD), f32x4.splat(scale));
    v128.store(at, v128.and(spread, v128.andnot(holds, claimed)), REGION_SPREAD);
    v128.store(at, v128.or(claimed, holds), CLAIMED);
  } while ((at += 16) < bytes);
}
