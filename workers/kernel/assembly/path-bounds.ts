// `narrow`, where emitters have paths. Vectors have one part for each transmitter of a group.
//
// Besides freezing whole transmitters, it drops the images that cannot matter in the box. Leaving out a path whose
// amplitude is at most a, from paths that total at most A, lowers (Σ amplitudes)² by no more than 2·A·a. That much is
// added to the frozen upper bound, so what is dropped errs high.
import { GROUP_SIZE } from '../constants';
import {
  boundGain,
  boundOpen,
  boundWall,
  boxX,
  boxY,
  boxZ,
  DEEPEST,
  edgeDetail,
  gainHigh,
  gainLow,
  halfX,
  halfY,
  halfZ,
  lookFrom,
  shortest,
} from './mirror-bounds';
import { ActiveGroup, BoxBounds, Group, Mirror, Path, Source } from './records';
import { larger, smaller, totalOf } from './scalars';
import {
  findShields,
  forgetShields,
  nearCount,
  boundTransmission,
  shieldFrom,
  throughHigh,
  throughLow,
} from './shield';
import { boundSource, least, lookInMirrors, most, nearest } from './source-bounds';

/** Chosen: where a box holds the step between a roof's loss and a wall's, searches look this finely. */
const SHIELD_DETAIL_M: f32 = 0.4;
/** Tuned: a tolerance among images is spread over very many, so detail counts from this share of it. */
const DETAIL_SHARE: f32 = 0.1;
/** Chosen: room for single-precision rounding in the roots and squares. */
const ROUNDING_FACTOR: f32 = 1.0001;

// The result of `boundTables`.
const LOWS: usize = memory.data(4 * GROUP_SIZE, 16);
const HIGHS: usize = memory.data(4 * GROUP_SIZE, 16);
const DETAILS: usize = memory.data(4 * GROUP_SIZE, 16);

// The result of `boundGroup`: bounds on the total amplitude, and the finest structure.
let totalLow = f32x4.splat(0);
let totalHigh = f32x4.splat(0);
let details = f32x4.splat(0);

// Of the box under way.
let leastGap0: f32 = 0;
let leastGap1: f32 = 0;
let forBodies = false;

export function narrowPaths(
  parent: BoxBounds,
  child: BoxBounds,
  x: f32,
  y: f32,
  z: f32,
  byX: f32,
  byY: f32,
  byZ: f32,
  allowed0: f32,
  allowed1: f32,
  faint: f32,
  alsoForBodies: bool,
): void {
  leastGap0 = DETAIL_SHARE * allowed0;
  leastGap1 = DETAIL_SHARE * allowed1;
  forBodies = alsoForBodies;
  forgetShields();
  let frozen = v128.load(changetype<usize>(parent), offsetof<BoxBounds>('frozenLow0'));
  let total = frozen;
  let left0 = allowed0 - parent.frozenHigh0 + parent.frozenLow0;
  let left1 = allowed1 - parent.frozenHigh1 + parent.frozenLow1;
  // Tuned: the share of what is left that one transmitter may take, and one image.
  const share = smaller(0.5, <f32>1 / <f32>parent.count),
    imageShare = share / 4;
  let detail: f32 = Infinity;
  let count = 0;
  let from = changetype<usize>(parent) + offsetof<BoxBounds>(),
    to = changetype<usize>(child) + offsetof<BoxBounds>();

  for (let n = 0; n < parent.count; n++) {
    const active = changetype<ActiveGroup>(from),
      group = active.group;
    const paths = to + offsetof<ActiveGroup>();
    lookFrom(group, x, y, z, byX, byY, byZ);
    findShields(group, x, y, z, byX, byY, byZ);
    const reaching = boundGroup(active, paths);
    from += offsetof<ActiveGroup>() + <usize>active.pathCount * offsetof<Path>();

    const low = f32x4.mul(f32x4.mul(totalLow, totalLow), f32x4.splat(1 / ROUNDING_FACTOR)),
      high = f32x4.mul(f32x4.mul(totalHigh, totalHigh), f32x4.splat(ROUNDING_FACTOR));
    total = f32x4.add(total, weighed(group, low, high));
    const gaps0 = f32x4.mul(f32x4.sub(high, low), group.weight0),
      gaps1 = f32x4.mul(f32x4.sub(high, low), group.weight1);
    // Together they take no more than half of what is left.
    const each = smaller(share, <f32>0.5 / <f32>popcnt(active.members));
    const even = v128.and(
      f32x4.le(gaps0, f32x4.splat(larger(faint, each * left0))),
      f32x4.le(gaps1, f32x4.splat(larger(faint, each * left1))),
    );
    frozen = f32x4.add(frozen, weighed(group, v128.and(low, even), v128.and(high, even)));
    left0 -= totalOf(v128.and(gaps0, even));
    left1 -= totalOf(v128.and(gaps1, even));
    const members = active.members & ~i32x4.bitmask(even);
    if (members == 0) continue;

    const finest = v128.bitselect(details, f32x4.splat(Infinity), exceeds(gaps0, gaps1));
    const pairs = f32x4.pmin(finest, f32x4.shuffle(finest, finest, 2, 3, 0, 1));
    detail = smaller(detail, smaller(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1)));

    const twice = v128.andnot(f32x4.add(totalHigh, totalHigh), even);
    const perAmplitude0 = f32x4.mul(twice, group.weight0),
      perAmplitude1 = f32x4.mul(twice, group.weight1);
    let kept: usize = 0;
    for (let k: usize = 0; k < reaching; k++) {
      const amplitude = v128.load(group.scratch + (k << 4));
      const cost0 = totalOf(f32x4.mul(amplitude, perAmplitude0)),
        cost1 = totalOf(f32x4.mul(amplitude, perAmplitude1));
      if (cost0 <= larger(faint, imageShare * left0) && cost1 <= larger(faint, imageShare * left1)) {
        left0 -= cost0;
        left1 -= cost1;
        frozen = f32x4.add(frozen, f32x4(0, cost0, 0, cost1));
      } else copyPath(paths + k * offsetof<Path>(), paths + kept++ * offsetof<Path>());
    }
    const entry = changetype<ActiveGroup>(to);
    entry.group = group;
    entry.members = members;
    entry.pathCount = <i32>kept;
    to = paths + kept * offsetof<Path>();
    count++;
  }
  v128.store(changetype<usize>(child), total);
  v128.store(changetype<usize>(child), frozen, offsetof<BoxBounds>('frozenLow0'));
  child.detail = detail;
  child.count = count;
}

/** A group's part of a box's four bounds. */
// @inline
function weighed(group: Group, low: v128, high: v128): v128 {
  return f32x4(
    totalOf(f32x4.mul(low, group.weight0)),
    totalOf(f32x4.mul(high, group.weight0)),
    totalOf(f32x4.mul(low, group.weight1)),
    totalOf(f32x4.mul(high, group.weight1)),
  );
}

/** A mask of the transmitters for which either gap is wide enough that their detail counts. */
// @inline
function exceeds(gaps0: v128, gaps1: v128): v128 {
  return v128.or(f32x4.gt(gaps0, f32x4.splat(leastGap0)), f32x4.gt(gaps1, f32x4.splat(leastGap1)));
}

// @inline
function copyPath(from: usize, to: usize): void {
  changetype<Path>(to).wall = changetype<Path>(from).wall;
  changetype<Path>(to).floor = changetype<Path>(from).floor;
}

/** Lists the paths that can reach the box at `reachingAt`, with their highest amplitudes in the scratch, and gives their number. */
function boundGroup(active: ActiveGroup, reachingAt: usize): usize {
  const group = active.group,
    members = active.members;
  const zero = f32x4.splat(0);
  const isMember = i32x4.ne(v128.and(i32x4.splat(members), i32x4(1, 2, 4, 8)), zero);
  boundTables(group, members, null, null);
  details = v128.load(DETAILS);
  let own = f32x4.sqrt(v128.load(LOWS)),
    highs = f32x4.sqrt(v128.load(HIGHS));
  if (nearCount > 0) {
    boundShields(group, null, null);
    own = f32x4.mul(own, f32x4.splat(throughLow));
    highs = f32x4.mul(highs, f32x4.splat(throughHigh));
  }
  // Around the antenna itself the direct bound is so high that the images' tables would add nothing to what is known.
  const holdsAntenna = abs<f32>(boxX) < halfX && abs<f32>(boxY) < halfY && abs<f32>(boxZ) < halfZ;

  let lows = zero,
    byFloors = zero;
  let wall: Mirror | null = null;
  let reaches = true;
  let reaching: usize = 0;
  boundOpen();
  let at = changetype<usize>(active) + offsetof<ActiveGroup>();
  for (let n = 0; n < active.pathCount; n++, at += offsetof<Path>()) {
    const path = changetype<Path>(at),
      floor = path.floor;
    if (path.wall != wall) {
      if (reaches) lows = f32x4.add(lows, lowOfBranch(own, byFloors));
      own = byFloors = zero;
      wall = path.wall;
      reaches = boundWall(group, changetype<Mirror>(wall));
    }
    if (!reaches || !boundGain(group, wall, floor)) continue;

    let low = zero,
      high = v128.and(f32x4.div(group.peakAmplitude, f32x4.splat(larger(shortest, 1e-3))), isMember);
    if (!holdsAntenna) {
      boundTables(group, members, wall, floor);
      low = f32x4.mul(f32x4.sqrt(v128.load(LOWS)), gainLow);
      high = f32x4.pmin(high, f32x4.sqrt(v128.load(HIGHS)));
    }
    high = f32x4.mul(high, gainHigh);
    if (nearCount > 0) {
      boundShields(group, wall, floor);
      low = f32x4.mul(low, f32x4.splat(throughLow));
      high = f32x4.mul(high, f32x4.splat(throughHigh));
    }
    if (floor) byFloors = f32x4.add(byFloors, low);
    else own = low;
    highs = f32x4.add(highs, high);
    if (edgeDetail < Infinity) {
      const gap = f32x4.mul(f32x4.add(highs, highs), f32x4.sub(high, low));
      const matters = exceeds(f32x4.mul(gap, group.weight0), f32x4.mul(gap, group.weight1));
      details = v128.bitselect(f32x4.pmin(details, f32x4.splat(edgeDetail)), details, matters);
    }
    v128.store(group.scratch + (reaching << 4), high);
    copyPath(at, reachingAt + reaching++ * offsetof<Path>());
  }
  totalLow = f32x4.add(lows, lowOfBranch(own, byFloors));
  totalHigh = highs;
  return reaching;
}

/** A body may keep none of the fringe between a path and its floors. */
// @inline
function lowOfBranch(own: v128, byFloors: v128): v128 {
  if (!forBodies) return f32x4.add(own, byFloors);
  return f32x4.sqrt(f32x4.add(f32x4.mul(own, own), f32x4.mul(byFloors, byFloors)));
}

function boundShields(group: Group, wall: Mirror | null, floor: Mirror | null): void {
  shieldFrom(group, wall, floor);
  boundTransmission(group);
  if (throughLow < throughHigh) details = f32x4.pmin(details, f32x4.splat(SHIELD_DETAIL_M));
}

/** Each member's power density in free space, over the box's image in these mirrors. */
function boundTables(group: Group, members: i32, wall: Mirror | null, floor: Mirror | null): void {
  const x = group.x + boxX + (wall ? 2 * wall.distance * wall.axisX : 0),
    y = group.y + boxY + (wall ? 2 * wall.distance * wall.axisY : 0);
  let z = group.z + boxZ,
    byZ = halfZ;
  if (floor) {
    // Only the part of the box above the floor counts.
    const cut = larger(0, halfZ - boxZ - floor.distance - DEEPEST) / 2;
    z += cut + 2 * floor.distance;
    byZ -= cut;
  }
  const isImage = wall != null || floor != null;
  lookInMirrors(wall ? wall.axisX : 0, wall ? wall.axisY : 0, floor != null);
  v128.store(LOWS, f32x4.splat(0));
  v128.store(HIGHS, f32x4.splat(0));
  for (let left = members; left != 0; left &= left - 1) {
    const member = (<usize>ctz(left)) << 2;
    let low: f32 = 0,
      high: f32 = 0,
      detail: f32 = Infinity;
    for (
      let at = load<usize>(group.sourceLists + member), end = load<usize>(group.sourceLists + member, 4);
      at < end;
      at += 4
    ) {
      const source = load<Source>(at);
      boundSource(source, isImage, x, y, z, halfX, halfY, byZ);
      low += least * source.density;
      high += most * source.density;
      detail = smaller(detail, larger(source.finest, source.lobe * nearest));
    }
    store<f32>(member, low, LOWS);
    store<f32>(member, high, HIGHS);
    store<f32>(member, detail, DETAILS);
  }
}
