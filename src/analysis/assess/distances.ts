// Each antenna's own safe distances: the furthest point from its centre that it alone keeps above each limit.
// 1. The crossing of the limit is found along the direction that is strongest far out.
// 2. The sphere just beyond that is searched. If any of it is over the limit, step 1 is done again in that direction.
import { groupBy } from '../../base/group.ts';
import { Recent } from '../../base/recent.ts';
import type { Emitter } from '../../field/emitter.ts';
import { LEAST_DISTANCE_M } from '../../field/safe-distance.ts';
import { distanceIn3d, type Vec3 } from '../../geometry/vectors.ts';
import { sphereExtent } from '../../places/extents/sphere.ts';
import { perTier, type Tier } from '../../rules/standard.ts';
import type { SafeDistances } from '../assessment.ts';
import { ExposureSampler } from '../search/exposure-sampler.ts';
import { peaksIn } from '../search/peaks.ts';
import { sumOf } from '../spot.ts';
import type { Survey } from '../survey.ts';

const CENTRE: Vec3 = [0, 0, 0];
/** Chosen: twice the far-field distance is a quarter of the level, and no model is that far above the formula. */
const OUTER_RATIO = 2;
/** Chosen: the ratio between one sample along a ray and the next. Near-field lobes along a ray are longer than this. */
const RAY_STEP = 1.02;
/** Chosen: the distance is settled once a sphere this much larger is all within the limit. */
const SETTLED = 1.003;
const MOST_ROUNDS = 12;
const BISECTIONS = 20;

/** Alike antennas have the same distances wherever they stand and whichever way they face. */
const known = new Recent<string, number>(2000);

/** The furthest crossing of the limit along the ray through a point, between two distances. */
function crossingAlong(sampler: ExposureSampler, through: Vec3, nearM: number, farM: number): number {
  const at = (metres: number): Vec3 =>
    through.map((v) => (v * metres) / distanceIn3d(through, CENTRE)) as Vec3;
  const stationsM = Array.from(
    { length: Math.ceil(Math.log(farM / nearM) / Math.log(RAY_STEP)) + 1 },
    (_, n) => nearM * RAY_STEP ** n,
  );
  const isOver = (metres: number): boolean => sampler.exact([at(metres)])[0] > 1;
  const levels = sampler.levels(stationsM.map(at));
  const last = stationsM.findLast((metres, n) => levels[n] > 1 / RAY_STEP ** 6 && isOver(metres));
  if (last === undefined) return nearM;
  let [over, under] = [last, last * RAY_STEP];
  for (let n = 0; n < BISECTIONS; n++) {
    const middle = (over + under) / 2;
    if (isOver(middle)) over = middle;
    else under = middle;
  }
  return under;
}

/** The emitters are at the origin, and weighted so that 1 is the limit. */
function reachOf(emitters: Emitter[], reflection: number): number {
  const sampler = new ExposureSampler(emitters, { heightM: 0 });
  // r = √(Σ weight · reflection · EIRP / 4π)
  const farFieldM = Math.sqrt(
    sumOf(
      emitters.map(
        ({ weights, powerW, radiator }) =>
          weights[0] * reflection * powerW * 10 ** (radiator.pattern.gainDbi / 10),
      ),
    ) /
      (4 * Math.PI),
  );
  const sizeM = Math.max(
    ...emitters.flatMap(({ radiator }) => Object.values(radiator.size).map((side) => side ?? 0)),
    0,
  );
  const farM = OUTER_RATIO * Math.max(farFieldM, LEAST_DISTANCE_M) + sizeM;
  const [strongest] = peaksIn([sphereExtent(CENTRE, Math.max(farFieldM, LEAST_DISTANCE_M))], sampler).peaks;
  let reachM = crossingAlong(sampler, strongest.at, LEAST_DISTANCE_M, farM);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const radiusM = reachM * SETTLED;
    const [peak] = peaksIn([sphereExtent(CENTRE, radiusM)], sampler, { clearBelow: 1 }).peaks;
    if (!peak || sampler.exact([peak.at])[0] <= 1) return reachM;
    reachM = crossingAlong(sampler, peak.at, radiusM, Math.max(farM, radiusM));
  }
  return Math.max(reachM, farFieldM);
}

/** With the site's fixed reflection factor, or in free space where it takes reflections from surfaces. */
export function distancesOf(survey: Survey, antennaIds: readonly string[]): SafeDistances[] {
  const { reflection } = survey.site;
  const outlook = { viewpoint: { reflection }, averaging: { heightM: 0 } };
  const byAntenna = perTier((tier) =>
    groupBy(survey.samplerFor(outlook, survey.tiers[tier]).emitters, ({ antenna }) => antenna),
  );
  const reachFor = (antenna: string, tier: Tier): number => {
    const emitters = (byAntenna[tier].get(antenna) ?? []).map((emitter): Emitter => ({
      ...emitter,
      position: CENTRE,
      azimuthDeg: 0,
      downtiltDeg: { from: 0, to: emitter.downtiltDeg.to - emitter.downtiltDeg.from },
      powerW: emitter.powerW / survey.tiers[tier].allowedShare,
    }));
    const key = JSON.stringify(
      emitters.map((each) => [each.key, each.powerW, each.weights[0], each.downtiltDeg, reflection]),
    );
    return known.get(key, () => reachOf(emitters, reflection));
  };
  return antennaIds.map((antenna) => ({
    antenna,
    publicM: reachFor(antenna, 'public'),
    occupationalM: reachFor(antenna, 'occupational'),
  }));
}
