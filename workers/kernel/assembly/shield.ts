// What a structure's walls and roof take from a path: at points, and as bounds over a box.
// `src/propagation/shield.ts` has the rule.
import { SHIELD_FLUSH_M, SHIELD_STANDS_M } from '../../../src/propagation/margins';
import { X, Y, Z } from './batch';
import { boxX, boxY, boxZ, halfX, halfY, halfZ } from './mirror-bounds';
import { Group, Mirror, Shield, Side } from './records';
import { larger, smaller } from './scalars';

const FLUSH: f32 = <f32>SHIELD_FLUSH_M;

// The antenna, or its image, from which the path's last leg seems to come.
let sourceX: f32 = 0;
let sourceY: f32 = 0;
let sourceZ: f32 = 0;
let isFromFloor = false;
/** The height of the floor that the path rose from, or else of the antenna. */
let lowestZ: f32 = 0;

// The result of `findPlane`: the level face that the path may enter by, +1 for the roof or −1, and what passes it.
let planeZ: f32 = 0;
let side: f32 = 0;
let throughPlane: f32 = 0;

// The result of `boundTransmission`.
export let throughLow: f32 = 0;
export let throughHigh: f32 = 0;

// The result of `findShields`: the list that it looked through, and the addresses that it kept.
let searched: usize = 0;
let near: usize = 0;
export let nearCount = 0;
/** Added to the address of a shield whose walls pass through the box. */
const CUTS_BOX: usize = 1;
/** Chosen: room for single-precision rounding, on the box. */
const ROUNDING_M: f32 = 0.002;

/** To be called when the box changes. */
// @inline
export function forgetShields(): void {
  searched = 0;
}

/** Finds the group's shields that hold any of the box with this centre and these half sides. Most groups share one list. */
export function findShields(group: Group, x: f32, y: f32, z: f32, byX: f32, byY: f32, byZ: f32): void {
  if (group.shields == searched) return;
  searched = group.shields;
  near = group.nearShields;
  nearCount = 0;
  byX += ROUNDING_M;
  byY += ROUNDING_M;
  byZ += ROUNDING_M;
  for (let n = 0; n < group.shieldCount; n++) {
    const shield = load<Shield>(group.shields + ((<usize>n) << 2));
    if (z - byZ > shield.highest || z + byZ < shield.lowest) continue;
    let entry = changetype<usize>(shield);
    if (!shield.isAround) {
      if (x + byX < shield.west || x - byX > shield.east || y + byY < shield.south || y - byY > shield.north)
        continue;
      if (touches(shield, x, y, byX, byY)) entry |= CUTS_BOX;
      else if (!v128.any_true(covers(shield, f32x4.splat(x), f32x4.splat(y)))) continue;
    }
    store<usize>(near + ((<usize>nearCount) << 2), entry);
    nearCount++;
  }
}

export function shieldFrom(group: Group, wall: Mirror | null, floor: Mirror | null): void {
  sourceX = group.x - (wall ? 2 * wall.distance * wall.axisX : 0);
  sourceY = group.y - (wall ? 2 * wall.distance * wall.axisY : 0);
  sourceZ = group.z - (floor ? 2 * floor.distance : 0);
  lowestZ = group.z - (floor ? floor.distance : 0);
  isFromFloor = floor != null;
}

/** False where a wall is the only way in, or as good as any. */
function findPlane(group: Group, shield: Shield): bool {
  const isAbove = !isFromFloor && sourceZ + group.halfHeight > shield.top - FLUSH;
  if (!isAbove && lowestZ >= shield.base - <f32>SHIELD_STANDS_M) return false;
  planeZ = isAbove ? shield.top : shield.base;
  side = isAbove ? 1 : -1;
  throughPlane = isAbove ? shield.throughRoof : larger(shield.throughRoof, shield.throughWall);
  return throughPlane != shield.throughWall;
}

/** How far the antenna's bottom, middle or top is outside the plane. */
// @inline
function outsideOf(group: Group, end: i32): f32 {
  return larger(0, side * (sourceZ + <f32>end * group.halfHeight - planeZ));
}

// @inline
function nearShield(n: i32): Shield {
  return changetype<Shield>(load<usize>(near + ((<usize>n) << 2)) & ~CUTS_BOX);
}

// @inline
function cutsBox(n: i32): bool {
  return (load<usize>(near + ((<usize>n) << 2)) & CUTS_BOX) != 0;
}

// @inline
function sideAt(shield: Shield, n: i32): Side {
  return changetype<Side>(shield.sides + <usize>n * offsetof<Side>());
}

/** At the vector of the batch's points that starts at this byte. */
export function transmissionAt(group: Group, at: usize): v128 {
  const z = v128.load(at, Z);
  const x0 = f32x4.splat(sourceX),
    y0 = f32x4.splat(sourceY);
  const dx = f32x4.sub(v128.load(at, X), x0),
    dy = f32x4.sub(v128.load(at, Y), y0);
  let least = f32x4.splat(1);
  for (let n = 0; n < nearCount; n++) {
    const shield = nearShield(n);
    let holds = v128.and(f32x4.ge(z, f32x4.splat(shield.lowest)), f32x4.le(z, f32x4.splat(shield.highest)));
    if (cutsBox(n)) holds = v128.and(holds, covers(shield, v128.load(at, X), v128.load(at, Y)));
    if (!v128.any_true(holds)) continue;
    const throughWall = f32x4.splat(shield.throughWall);
    let most = throughWall;
    if (findPlane(group, shield)) {
      const inside = f32x4.pmax(
        f32x4.splat(FLUSH),
        f32x4.mul(f32x4.splat(side), f32x4.sub(f32x4.splat(planeZ), z)),
      );
      most = f32x4.splat(0);
      for (let end = -1; end <= 1; end++) {
        const outside = f32x4.splat(outsideOf(group, end));
        const share = f32x4.div(outside, f32x4.add(outside, inside));
        const crosses = covers(
          shield,
          f32x4.add(x0, f32x4.mul(share, dx)),
          f32x4.add(y0, f32x4.mul(share, dy)),
        );
        most = f32x4.pmax(most, v128.bitselect(f32x4.splat(throughPlane), throughWall, crosses));
      }
    }
    least = v128.bitselect(f32x4.pmin(least, most), least, holds);
  }
  return least;
}

/** A mask of the places in plan that are inside the outline: a ray from them crosses an odd number of sides. */
function covers(shield: Shield, x: v128, y: v128): v128 {
  let inside = i32x4.splat(0);
  for (let n = 0; n < shield.sideCount; n++) {
    const each = sideAt(shield, n);
    if (each.fromY == each.toY) continue;
    const fromY = f32x4.splat(each.fromY);
    const spans = v128.xor(f32x4.gt(fromY, y), f32x4.gt(f32x4.splat(each.toY), y));
    const slope = f32x4.splat((each.toX - each.fromX) / (each.toY - each.fromY));
    const crossing = f32x4.add(f32x4.splat(each.fromX), f32x4.mul(f32x4.sub(y, fromY), slope));
    inside = v128.xor(inside, v128.and(spans, f32x4.lt(x, crossing)));
  }
  return inside;
}

/** Over the box of `lookFrom`. */
export function boundTransmission(group: Group): void {
  const bottom = group.z + boxZ - halfZ,
    top = group.z + boxZ + halfZ;
  const dx = group.x + boxX - sourceX,
    dy = group.y + boxY - sourceY;
  throughLow = throughHigh = 1;
  for (let n = 0; n < nearCount; n++) {
    const shield = nearShield(n);
    let low = shield.throughWall,
      high = low;
    if (findPlane(group, shield)) {
      const insideLow = larger(FLUSH, smaller(side * (planeZ - bottom), side * (planeZ - top))),
        insideHigh = larger(FLUSH, larger(side * (planeZ - bottom), side * (planeZ - top)));
      low = high = 0;
      for (let end = -1; end <= 1; end++) {
        const outside = outsideOf(group, end);
        const shareLow = outside / (outside + insideHigh),
          shareHigh = outside / (outside + insideLow);
        const share = (shareLow + shareHigh) / 2,
          shareBy = (shareHigh - shareLow) / 2;
        const x = sourceX + share * dx,
          y = sourceY + share * dy;
        if (
          touches(
            shield,
            x,
            y,
            shareBy * abs<f32>(dx) + shareHigh * halfX,
            shareBy * abs<f32>(dy) + shareHigh * halfY,
          )
        ) {
          low = larger(low, smaller(throughPlane, shield.throughWall));
          high = larger(high, larger(throughPlane, shield.throughWall));
          continue;
        }
        const through = v128.any_true(covers(shield, f32x4.splat(x), f32x4.splat(y)))
          ? throughPlane
          : shield.throughWall;
        low = larger(low, through);
        high = larger(high, through);
      }
    }
    throughLow = smaller(throughLow, low);
    if (!cutsBox(n) && bottom >= shield.lowest && top <= shield.highest)
      throughHigh = smaller(throughHigh, high);
  }
}

/** Whether any side passes through the rectangle with this centre and these half sides. */
function touches(shield: Shield, x: f32, y: f32, byX: f32, byY: f32): bool {
  for (let n = 0; n < shield.sideCount; n++) {
    const each = sideAt(shield, n);
    const runX = (each.toX - each.fromX) / 2,
      runY = (each.toY - each.fromY) / 2;
    const offX = each.fromX + runX - x,
      offY = each.fromY + runY - y;
    if (abs<f32>(offX) > byX + abs<f32>(runX) || abs<f32>(offY) > byY + abs<f32>(runY)) continue;
    if (abs<f32>(offX * runY - offY * runX) <= byX * abs<f32>(runY) + byY * abs<f32>(runX)) return true;
  }
  return false;
}
