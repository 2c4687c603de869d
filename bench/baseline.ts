import type { Emitter } from '../src/field/emitter.ts';
import { poseOf } from '../src/field/pose.ts';

/** Losses in dB for each whole degree. Their values do not change the loop's speed. */
const cutOf = (widthDeg: number): Float64Array =>
  Float64Array.from({ length: 362 }, (_, i) => Math.min(25, 12 * ((i - 180) / widthDeg) ** 2));

const lossAt = (cut: Float64Array, deg: number): number => {
  const whole = Math.floor(deg + 180);
  return cut[whole] + (cut[whole + 1] - cut[whole]) * (deg + 180 - whole);
};

/** What one would write first: the far-field sum in plain JavaScript, with atan2, asin, a table look-up and exp. */
export function plainLoop(emitters: readonly Emitter[], points: Float64Array): Float64Array {
  const sums = new Float64Array(points.length / 3);
  for (const { position, azimuthDeg, downtiltDeg, powerW, weights } of emitters) {
    const { right, forward, up } = poseOf(azimuthDeg, downtiltDeg.from);
    addEmitter(
      sums,
      points,
      Float64Array.of(...position, ...right, ...forward, ...up),
      (powerW * weights[0]) / (4 * Math.PI),
    );
  }
  return sums;
}

const [HORIZONTAL, VERTICAL] = [cutOf(65), cutOf(7)];

/** A function of its own, on typed arrays, so that V8 compiles it as well as it can: the baseline gets no handicap. */
function addEmitter(sums: Float64Array, points: Float64Array, pose: Float64Array, scale: number): void {
  const [x0, y0, z0, xx, xy, , yx, yy, yz, zx, zy, zz] = pose;
  const degrees = 180 / Math.PI;
  for (let i = 0; i < sums.length; i++) {
    const dx = points[3 * i] - x0;
    const dy = points[3 * i + 1] - y0;
    const dz = points[3 * i + 2] - z0;
    const x = xx * dx + xy * dy;
    const y = yx * dx + yy * dy + yz * dz;
    const z = zx * dx + zy * dy + zz * dz;
    const range2 = x * x + y * y + z * z + 1e-4;
    const lossDb =
      lossAt(HORIZONTAL, degrees * Math.atan2(x, y)) +
      lossAt(VERTICAL, degrees * Math.asin(z / Math.sqrt(range2)));
    sums[i] += (scale * Math.exp(lossDb * (-Math.LN10 / 10))) / range2;
  }
}
