import type { GroundResult } from '../../analysis/assessment.ts';
import type { Survey } from '../../analysis/survey.ts';
import { circleAround, distanceBetween } from '../../geometry/region.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import { sceneOf } from '../../scene/scene.ts';

/** The highest point value on a circle round the antennas, in percent of the public limit. */
export interface GroundSample {
  distanceM: number;
  percent: number;
  /** Without the proposed antennas, where there are any. */
  existingPercent?: number;
}

/** Chosen: circles lie closer together near the antennas, where the side lobes come down. Each has a point every 2°. */
const CIRCLES = 160;
const SPACING_POWER = 1.6;
const BEARINGS = 180;

/** A beam can pass between two bearings, so the curve also takes the circle and the bearing of each ring's maximum. */
export function groundCurveOf(
  survey: Survey,
  { centre, z, heightM, reflection, surfaces, rings }: GroundResult,
): GroundSample[] {
  const scene = sceneOf(survey.site);
  const all = survey.samplerFor(
    { viewpoint: { reflection, surfaces }, averaging: { heightM } },
    survey.tiers.public,
  );
  const existing = all.only(({ proposed }) => !proposed);
  const furthestM = rings[rings.length - 1].toM;
  const peaks = rings.map(({ at: [x, y], percent }) => ({
    distanceM: distanceBetween(centre, [x, y]),
    bearing: Math.atan2(y - centre[1], x - centre[0]),
    percent: percent.public,
  }));
  const circles = [
    ...Array.from({ length: CIRCLES + 1 }, (_, n) => ({
      distanceM: furthestM * (n / CIRCLES) ** SPACING_POWER,
      percent: 0,
    })),
    ...peaks,
  ]
    .sort((a, b) => a.distanceM - b.distanceM)
    .map(({ distanceM, percent }) => ({
      distanceM,
      percent,
      feet: [
        ...circleAround(centre, distanceM, BEARINGS),
        ...peaks.map(({ bearing }) => [
          centre[0] + distanceM * Math.cos(bearing),
          centre[1] + distanceM * Math.sin(bearing),
        ]),
      ]
        .map(([x, y]): Vec3 => [x, y, z])
        .filter((feet) => !scene.isBlocked(feet)),
    }))
    .filter(({ feet }) => feet.length > 0);
  const curveOf = (sampler: typeof all): number[] =>
    circles.map(({ feet }) => 100 * Math.max(...sampler.levels(feet)));
  const total = curveOf(all);
  const before = existing.emitters.length < all.emitters.length ? curveOf(existing) : undefined;
  return circles.map(({ distanceM, percent }, n) => ({
    distanceM,
    percent: Math.max(percent, total[n]),
    existingPercent: before?.[n],
  }));
}
