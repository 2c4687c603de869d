// The sum where emitters have paths. `src/field/over-paths.ts` has the equations.
// A path is left out only where its gain is exactly zero, so a point's sum does not depend on the batch that it is in.
import { GROUP_SIZE } from '../constants';
import { ARRAY, BODY_SUM_0, BODY_SUM_1, bytesOf, clear, SUM_0, SUM_1, X } from './batch';
import { GAINS, IMAGES, ORIGINS, PER_SLOPES, traceRays } from './mirror';
import { boundGain, boundOpen, boundWall, lookFrom } from './mirror-bounds';
import { ActiveGroup, Group, Mirror, Path } from './records';
import { larger, smaller } from './scalars';
import { DENSITY } from './scratch';
import { findShields, forgetShields, nearCount, shieldFrom, transmissionAt } from './shield';
import { forgetPoints, sumDensity } from './sum';
import { ONE } from './table-coordinates';

// Amplitudes, with one array for each transmitter of the group.
/** Of all paths. */
const CREST: usize = memory.data(GROUP_SIZE * <i32>ARRAY, 16);
/** By how much the branches so far fall short of their crest, over a body. */
const RELIEF: usize = memory.data(GROUP_SIZE * <i32>ARRAY, 16);
/** Of the branch under way: a, Σf and Σc·f. */
const OWN: usize = memory.data(GROUP_SIZE * <i32>ARRAY, 16);
const BY_FLOORS: usize = memory.data(GROUP_SIZE * <i32>ARRAY, 16);
const FRINGES: usize = memory.data(GROUP_SIZE * <i32>ARRAY, 16);

/** The box around the batch's points: its centre, then its half sides. */
const BOX: usize = memory.data(24);

// Of the sum under way.
let bytes: usize = 0;
let forBodies = false;
/** Whether the branch under way has added a path with no floor, and any path by one. */
let hasOwn = false;
let hasFloors = false;

/** Sums `count` active groups, listed from `list`, at the first `points` points of the batch. */
export function sumPaths(list: usize, count: i32, points: i32, alsoForBodies: bool): void {
  bytes = bytesOf(points);
  forBodies = alsoForBodies;
  clear(SUM_0, bytes);
  clear(SUM_1, bytes);
  if (forBodies) {
    clear(BODY_SUM_0, bytes);
    clear(BODY_SUM_1, bytes);
  }
  measureBatch(points);
  forgetShields();
  for (let n = 0, at = list; n < count; n++) {
    const active = changetype<ActiveGroup>(at);
    const paths = at + offsetof<ActiveGroup>();
    at = paths + <usize>active.pathCount * offsetof<Path>();
    addGroup(active.group, active.members, paths, at);
  }
}

/** Also fills the last vector with copies of the last point, so that the box holds all of it. */
function measureBatch(points: i32): void {
  for (let axis: usize = 0; axis < 3; axis++) {
    const array = X + axis * ARRAY;
    for (let at = (<usize>points) << 2; at < bytes; at += 4)
      store<f32>(array + at, load<f32>(array + at - 4));
    let lows = v128.load(array),
      highs = lows;
    for (let at: usize = 16; at < bytes; at += 16) {
      lows = f32x4.pmin(lows, v128.load(array + at));
      highs = f32x4.pmax(highs, v128.load(array + at));
    }
    lows = f32x4.pmin(lows, f32x4.shuffle(lows, lows, 2, 3, 0, 1));
    highs = f32x4.pmax(highs, f32x4.shuffle(highs, highs, 2, 3, 0, 1));
    const low = smaller(f32x4.extract_lane(lows, 0), f32x4.extract_lane(lows, 1)),
      high = larger(f32x4.extract_lane(highs, 0), f32x4.extract_lane(highs, 1));
    store<f32>(axis << 2, (low + high) / 2, BOX);
    store<f32>(axis << 2, (high - low) / 2, BOX + 12);
  }
}

function addGroup(group: Group, members: i32, from: usize, to: usize): void {
  const x = load<f32>(BOX),
    y = load<f32>(BOX, 4),
    z = load<f32>(BOX, 8);
  const byX = load<f32>(BOX, 12),
    byY = load<f32>(BOX, 16),
    byZ = load<f32>(BOX, 20);
  lookFrom(group, x, y, z, byX, byY, byZ);
  findShields(group, x, y, z, byX, byY, byZ);
  addDirect(group, members);
  boundOpen();
  let wall: Mirror | null = null;
  let reaches = true;
  for (let at = from; at < to; at += offsetof<Path>()) {
    const path = changetype<Path>(at);
    if (path.wall != wall) {
      closeBranch(members);
      wall = path.wall;
      reaches = boundWall(group, changetype<Mirror>(wall));
    }
    if (reaches && boundGain(group, wall, path.floor)) addImage(group, members, wall, path.floor);
  }
  closeBranch(members);

  for (let left = members; left != 0; left &= left - 1) {
    const member = <usize>ctz(left),
      own = member * ARRAY;
    const weight0 = v128.load32_splat(changetype<usize>(group) + (member << 2), offsetof<Group>('weight0')),
      weight1 = v128.load32_splat(changetype<usize>(group) + (member << 2), offsetof<Group>('weight1'));
    let at: usize = 0;
    do {
      const crest = v128.load(own + at, CREST);
      addSquare(SUM_0 + at, SUM_1 + at, crest, weight0, weight1);
      if (forBodies)
        addSquare(
          BODY_SUM_0 + at,
          BODY_SUM_1 + at,
          f32x4.sub(crest, v128.load(own + at, RELIEF)),
          weight0,
          weight1,
        );
    } while ((at += 16) < bytes);
  }
}

// @inline
function addSquare(sum0: usize, sum1: usize, amplitude: v128, weight0: v128, weight1: v128): void {
  const density = f32x4.mul(amplitude, amplitude);
  addTo(sum0, f32x4.mul(density, weight0));
  addTo(sum1, f32x4.mul(density, weight1));
}

// @inline
function addTo(address: usize, value: v128): void {
  v128.store(address, f32x4.add(v128.load(address), value));
}

// @inline
function sumMember(group: Group, member: usize, points: usize, pointBytes: usize): void {
  const lists = group.sourceLists + (member << 2);
  sumDensity(load<usize>(lists), load<usize>(lists, 4), points, pointBytes);
}

function addDirect(group: Group, members: i32): void {
  const isShielded = nearCount > 0;
  if (isShielded) {
    shieldFrom(group, null, null);
    for (let at: usize = 0; at < bytes; at += 16) v128.store(at, transmissionAt(group, at), GAINS);
  }
  forgetPoints();
  for (let left = members; left != 0; left &= left - 1) {
    const own = <usize>ctz(left) * ARRAY;
    sumMember(group, ctz(left), X, bytes);
    let at: usize = 0;
    do {
      let amplitude = f32x4.sqrt(v128.load(at, DENSITY));
      if (isShielded) amplitude = f32x4.mul(amplitude, v128.load(at, GAINS));
      v128.store(own + at, amplitude, CREST);
      if (forBodies) v128.store(own + at, amplitude, OWN);
    } while ((at += 16) < bytes);
    if (forBodies) clear(RELIEF + own, bytes);
  }
  hasOwn = true;
}

function addImage(group: Group, members: i32, wall: Mirror | null, floor: Mirror | null): void {
  const filled = traceRays(group, members, wall, floor, bytes, forBodies);
  if (filled == 0) return;
  if (nearCount > 0) {
    shieldFrom(group, wall, floor);
    for (let slot: usize = 0; slot < filled; slot += 16) {
      const through = transmissionAt(group, load<usize>(slot, ORIGINS));
      for (let at = slot; at < <usize>GROUP_SIZE * ARRAY; at += ARRAY)
        v128.store(at, f32x4.mul(v128.load(at, GAINS), through), GAINS);
    }
  }
  const one = ONE;
  forgetPoints();
  for (let left = members; left != 0; left &= left - 1) {
    const member = <usize>ctz(left),
      own = member * ARRAY;
    sumMember(group, member, IMAGES, filled);
    if (forBodies && !floor) clear(OWN + own, bytes);
    if (forBodies && floor && !hasFloors) {
      clear(BY_FLOORS + own, bytes);
      clear(FRINGES + own, bytes);
    }
    const fringe = v128.load32_splat(changetype<usize>(group) + (member << 2), offsetof<Group>('fringe'));
    let slot: usize = 0;
    do {
      const at = own + load<usize>(slot, ORIGINS);
      const amplitude = f32x4.mul(f32x4.sqrt(v128.load(slot, DENSITY)), v128.load(own + slot, GAINS));
      addTo(CREST + at, amplitude);
      if (!forBodies) continue;
      if (floor) {
        addTo(BY_FLOORS + at, amplitude);
        addTo(
          FRINGES + at,
          f32x4.mul(amplitude, f32x4.pmin(one, f32x4.mul(fringe, v128.load(slot, PER_SLOPES)))),
        );
      } else v128.store(at, amplitude, OWN);
    } while ((slot += 16) < filled);
  }
  if (floor) hasFloors = true;
  else hasOwn = true;
}

/** Over a body, a branch gives √(a² + (Σf)² + 2a·Σc·f) in place of a + Σf. The two differ only if it has both kinds of path. */
// @inline
function closeBranch(members: i32): void {
  if (forBodies && hasOwn && hasFloors) relieve(members);
  hasOwn = hasFloors = false;
}

function relieve(members: i32): void {
  for (let left = members; left != 0; left &= left - 1) {
    for (let at = <usize>ctz(left) * ARRAY, end = at + bytes; at < end; at += 16) {
      const own = v128.load(at, OWN),
        byFloors = v128.load(at, BY_FLOORS),
        fringes = v128.load(at, FRINGES);
      const mean2 = f32x4.add(
        f32x4.mul(own, f32x4.add(own, f32x4.add(fringes, fringes))),
        f32x4.mul(byFloors, byFloors),
      );
      addTo(RELIEF + at, f32x4.sub(f32x4.add(own, byFloors), f32x4.sqrt(mean2)));
    }
  }
}
