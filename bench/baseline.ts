import { degFromRad } from '../src/base/geometry.ts';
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
  const [horizontal, vertical] = [cutOf(65), cutOf(7)];
  for (const { position, azimuthDeg, downtiltDeg, powerW, weights } of emitters) {
    const { right, forward, up } = poseOf(azimuthDeg, downtiltDeg.from);
    const scale = (powerW * weights.public) / (4 * Math.PI);
    for (let i = 0; i < sums.length; i++) {
      const dx = points[3 * i] - position[0];
      const dy = points[3 * i + 1] - position[1];
      const dz = points[3 * i + 2] - position[2];
      const x = right[0] * dx + right[1] * dy;
      const y = forward[0] * dx + forward[1] * dy + forward[2] * dz;
      const z = up[0] * dx + up[1] * dy + up[2] * dz;
      const range2 = x * x + y * y + z * z + 1e-4;
      const lossDb =
        lossAt(horizontal, degFromRad(Math.atan2(x, y))) +
        lossAt(vertical, degFromRad(Math.asin(z / Math.sqrt(range2))));
      sums[i] += (scale * Math.exp((-lossDb * Math.LN10) / 10)) / range2;
    }
  }
  return sums;
}
