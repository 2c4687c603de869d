import { radFromDeg } from '../base/geometry.ts';
import { refined, type Target } from './array-fit.ts';
import type { CutReader } from './cut.ts';
import { powerAt, reweighted, uniformArray, type LineArray } from './line-array.ts';

const SPACING = 0.25;
/** The directors slow the wave along the boom, by up to half a cycle over its length and a little more. */
const EXTRA_CYCLES = [0, 0.15, 0.3, 0.4, 0.5, 0.6, 0.75];
/** The driven element's current over a director's. */
const FEEDS = [1, 2, 3];

/**
 * Elements along a boom of this many wavelengths that give `read`, the pattern by angle from boresight. The search
 * starts from a slow wave fed at the back, which settles what the pattern alone leaves open.
 */
export function fitBoom(read: CutReader, boom: number): LineArray {
  const count = Math.max(2, Math.round(boom / SPACING) + 1);
  const angles = new Float64Array(91).map((_, i) => 2 * i);
  const sines = angles.map((deg) => Math.cos(radFromDeg(deg)));
  const fields = angles.map((deg) => Math.sqrt(read(deg)));
  const target: Target = {
    sines,
    fields,
    energy: fields.reduce((sum, field) => sum + field * field, 0),
    centre: 1,
  };

  const uniform = uniformArray(count, boom / (count - 1), 0);
  const starts = EXTRA_CYCLES.flatMap((extra) =>
    FEEDS.map((feed) => {
      const wave = reweighted(uniform, (u, place) => [
        Math.round(((u + 1) * (count - 1)) / 2) === 1 ? feed : 1,
        -2 * Math.PI * place - Math.PI * extra * u,
      ]);
      const own = sines.map((sine) => Math.sqrt(powerAt(wave, sine)));
      const cross = own.reduce((sum, field, i) => sum + field * fields[i], 0);
      const energy = own.reduce((sum, field) => sum + field * field, 0);
      return { array: reweighted(wave, () => [cross / energy, 0]), score: (cross * cross) / energy };
    }),
  );
  return refined(starts.reduce((best, start) => (start.score > best.score ? start : best)).array, target)
    .array;
}
