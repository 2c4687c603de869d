import { narrowPaths } from './path-bounds';
import { BoxBounds, Source } from './records';
import { boundReflections } from './reflections';
import { larger, smaller } from './scalars';
import { boundSource, forgetBox, least, most, nearest } from './source-bounds';

const LIST: usize = offsetof<BoxBounds>();

/**
 * Bounds both sums over a box that lies inside the parent's. Sources are frozen while the gap that they leave between
 * a lane's bounds stays within that lane's tolerance. Among paths, so is each transmitter or image that leaves no more
 * than `faint`, however many there are. With `forBodies`, the bounds also hold what counts on a body.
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
  tolerance0: f32,
  tolerance1: f32,
  faint: f32,
  forBodies: bool,
): void {
  const parent = changetype<BoxBounds>(parentAt),
    child = changetype<BoxBounds>(childAt);
  child.hasPaths = parent.hasPaths;
  child.interpolates = parent.interpolates;
  if (parent.hasPaths)
    narrowPaths(parent, child, x, y, z, halfX, halfY, halfZ, tolerance0, tolerance1, faint, forBodies);
  else narrowSources(parent, child, x, y, z, halfX, halfY, halfZ, tolerance0, tolerance1);
  if (parent.interpolates) boundReflections(child, x, y, z, halfX);
}

// @inline
function narrowSources(
  parent: BoxBounds,
  child: BoxBounds,
  x: f32,
  y: f32,
  z: f32,
  halfX: f32,
  halfY: f32,
  halfZ: f32,
  tolerance0: f32,
  tolerance1: f32,
): void {
  const parentAt = changetype<usize>(parent),
    childAt = changetype<usize>(child);
  let frozen = v128.load(parentAt, offsetof<BoxBounds>('frozenLow0'));
  let total = frozen;
  let left0 = tolerance0 - parent.frozenHigh0 + parent.frozenLow0;
  let left1 = tolerance1 - parent.frozenHigh1 + parent.frozenLow1;
  // Tuned: most sources need far less than an even share of what is left, so each may take more.
  const share = smaller(0.5, <f32>1.5 / <f32>parent.count);
  let detail: f32 = Infinity;
  let count = 0;
  forgetBox();

  for (let i = 0; i < parent.count; i++) {
    const source = load<Source>(parentAt + ((<usize>i) << 2), LIST);
    boundSource(source, false, x, y, z, halfX, halfY, halfZ);
    const weight0 = source.weight0,
      weight1 = source.weight1;
    const sums = f32x4(least * weight0, most * weight0, least * weight1, most * weight1);
    total = f32x4.add(total, sums);
    const gap0 = (most - least) * weight0,
      gap1 = (most - least) * weight1;
    if (gap0 <= share * left0 && gap1 <= share * left1) {
      left0 -= gap0;
      left1 -= gap1;
      frozen = f32x4.add(frozen, sums);
      continue;
    }
    store<Source>(childAt + ((<usize>count) << 2), source, LIST);
    count++;
    if (gap0 > tolerance0 || gap1 > tolerance1) {
      detail = smaller(detail, larger(source.finest, source.lobe * nearest));
    }
  }
  v128.store(childAt, total);
  v128.store(childAt, frozen, offsetof<BoxBounds>('frozenLow0'));
  child.detail = detail;
  child.count = count;
}
