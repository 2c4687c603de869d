import { degFromRad, radFromDeg } from '../../geometry/vectors.ts';
import { smoothStep } from '../blend.ts';
import type { AntennaParameters } from '../parameters.ts';
import type { RevolvedPattern } from '../pattern/revolved-pattern.ts';
import { rounded, valueAt } from '../pattern/sampled-cut.ts';
import { DISH } from '../tuning.ts';

/** W/m² per watt in the weakest and the strongest direction round the axis. */
export interface Spread {
  lowest: number;
  highest: number;
}

/** Chosen: between these angles from boresight, the pattern starts to count from the rim too. */
const FROM_RIM = { from: radFromDeg(30), to: radFromDeg(60) };
/** Numerical: the rim is a tube of this share of its distance from the centre, since a table could not follow a thinner one. */
const RIM_CORE = 0.3;
/** Numerical: a table's neighbouring columns can be this far apart as seen from the rim. */
const RIM_BLUR_DEG = 15;
/** Physics: from the feed of a dish with an f/D of 0.43, the rim is 120° from boresight. It shades what is beyond. */
const RIM_COSINE = -0.5;

type Lobes = Pick<RevolvedPattern, 'omnidirectional' | 'directional'>;

/**
 * The wide lobes as a ring radiates them close by, where they have not formed: each direction gets the mean power of
 * those around it, weighted by a Gaussian.
 */
function seenFromRim(pattern: RevolvedPattern): Lobes {
  const [omnidirectional, directional] = [pattern.omnidirectional, pattern.directional].map((read) => {
    const wide = new Float64Array(360).map((_, deg) =>
      read(Math.max(FROM_RIM.from, radFromDeg(Math.min(deg, 360 - deg)))),
    );
    const blurred = rounded(wide, RIM_BLUR_DEG);
    return (offRad: number) => valueAt(blurred, degFromRad(offRad));
  });
  return { omnidirectional, directional };
}

/**
 * Raises `spread` to what the pattern gives from where its wide lobes really start. The feed's spill and the scatter
 * from its shadow spread from the feed as G(θ)/4πs². What bends round the rim spreads from a ring, as G(θ)/4πs(s + a).
 * A pattern does not say which is which, so the higher counts. A reference pattern has no spill, so that is added.
 */
export function sideLobesOf(
  { radiator, gain, size, longestWavelengthM: wavelengthM }: AntennaParameters,
  pattern: RevolvedPattern,
): (offAxisM: number, aheadM: number, spread: Spread) => void {
  const radiusM = size.heightM / 2;
  const [feedM, rimM] = [DISH.feedAhead * size.heightM, size.depthM / 2];
  const spillGain = radiator.pattern.type === 'measured' ? 0 : DISH.spillGain;
  const leastSlope = Math.tan(FROM_RIM.from);
  const rimCoreM = Math.max(wavelengthM, RIM_CORE * (radiusM + rimM));
  const pastRim = seenFromRim(pattern);
  const raise = (
    spread: Spread,
    { omnidirectional, directional }: Lobes,
    offRad: number,
    perArea: number,
  ): void => {
    const scale = (gain * perArea) / (4 * Math.PI);
    const lowest = scale * omnidirectional(offRad);
    spread.lowest = Math.max(spread.lowest, lowest);
    spread.highest = Math.max(spread.highest, lowest + scale * directional(offRad));
  };
  const fromRim = (spread: Spread, outM: number, aheadM: number): void => {
    if (outM + rimCoreM < aheadM * leastSlope) return;
    const distanceM = Math.sqrt(outM * outM + aheadM * aheadM + rimCoreM * rimCoreM);
    const offRad = Math.atan2(Math.sqrt(outM * outM + (rimCoreM * rimCoreM) / 4), aheadM);
    const weight = smoothStep(offRad, FROM_RIM.from, FROM_RIM.to);
    raise(spread, pastRim, offRad, weight / (distanceM * (distanceM + radiusM)));
  };
  return (offAxisM, aheadM, spread) => {
    const pastFeedM = aheadM - feedM;
    const toFeed2 = offAxisM ** 2 + pastFeedM ** 2 + (wavelengthM / 2) ** 2;
    const offRad = Math.atan2(offAxisM, pastFeedM);
    raise(spread, pattern, offRad, 1 / toFeed2);
    // The spill is whole in front, and falls to nothing from the rim's angle to straight behind.
    const lit = Math.min(1, (1 + Math.cos(offRad)) / (1 + RIM_COSINE));
    const spill = (spillGain * lit * (2 - lit)) / (4 * Math.PI * toFeed2);
    // The rim may be at the back of the housing or at its front.
    fromRim(spread, Math.abs(offAxisM - radiusM), aheadM + rimM);
    fromRim(spread, Math.abs(offAxisM - radiusM), aheadM - rimM);
    spread.lowest += spill;
    spread.highest += spill;
  };
}
