import { clamp, radFromDeg } from '../../geometry/vectors.ts';
import type { Aperture } from './aperture.ts';
import { refined } from './array-fit.ts';
import type { FitTarget } from './array-search.ts';
import type { CutReader } from '../cut.ts';
import { smoothStep } from '../blend.ts';
import { powerAt, reweighted, uniformArray, type LineArray } from './line-array.ts';
import type { AntennaParameters } from '../parameters.ts';
import { INCOHERENT_SHARE, YAGI } from '../tuning.ts';

/** Numerical: close enough, in wavelengths, to stand for a continuous current along the boom. */
const BOOM_SPACING = 0.2;
const MOST_BOOM_ELEMENTS = 128;
/** Physics (Hansen and Woodyard): the directors slow the wave along the boom, by up to half a cycle over its length and a little more. */
const EXTRA_CYCLES = [0, 0.15, 0.3, 0.4, 0.5, 0.6, 0.75];
/** Numerical: the driven element's current over a director's, as the search starts. */
const DRIVEN_CURRENTS = [1, 2, 3];
/** Chosen: the main beam's allowance fades in between these relative powers. */
const BEAM_EDGE = { from: 0.2, to: 0.4 };

/**
 * Elements along a boom of this many wavelengths that give `read`, the pattern by angle from boresight. The search
 * starts from a slow wave fed at the back, which settles what the pattern alone leaves open.
 */
function elementsAlong(read: CutReader, boom: number): LineArray {
  const count = clamp(Math.round(boom / BOOM_SPACING) + 1, 2, MOST_BOOM_ELEMENTS);
  // Numerical: eight samples of the pattern for each wavelength of boom, from 0.5° to 2° apart.
  const steps = Math.ceil(clamp(8 * boom, 90, 360));
  const angles = new Float64Array(steps + 1).map((_, i) => (180 * i) / steps);
  const sines = angles.map((deg) => Math.cos(radFromDeg(deg)));
  const fields = angles.map((deg) => Math.sqrt(read(deg)));
  const target: FitTarget = {
    sines,
    fields,
    energy: fields.reduce((sum, field) => sum + field * field, 0),
    centre: 1,
  };

  const uniform = uniformArray(count, boom / (count - 1), 0);
  const starts = EXTRA_CYCLES.flatMap((extra) =>
    DRIVEN_CURRENTS.map((feed) => {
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

/** A yagi's boom as an aperture. Its angles are from broadside, so boresight is at 90°. */
export function fitBoom({ horizontal, vertical, size, wavelengthM }: AntennaParameters): Aperture {
  // The cut across the elements is the boom's own pattern. The other is that times a dipole's, so it is lower.
  const highest = (offDeg: number): number =>
    Math.max(...[horizontal, vertical].flatMap(({ read }) => [read(offDeg), read(-offDeg)]));
  const length = size.depthM / wavelengthM;
  const best = elementsAlong(highest, length);
  const residual = (deg: number): number => {
    const wanted = highest(90 - deg);
    const missing = Math.max(0, wanted - powerAt(best, Math.sin(radFromDeg(deg))));
    return missing + YAGI.beamAllowance * wanted * smoothStep(wanted, BEAM_EDGE.from, BEAM_EDGE.to);
  };
  return {
    basis: 'fitted',
    arrays: [best],
    best,
    incoherentShare: INCOHERENT_SHARE.boom,
    residual,
    length,
    positionTolerance: 0,
  };
}
