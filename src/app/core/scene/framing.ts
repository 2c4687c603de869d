import { Vector3, type Camera } from 'three';
import { poseOf } from '../../../field/pose.ts';
import type { Zones } from '../../../field/zones/surface.ts';
import { boxAround, radFromDeg, type Vec3 } from '../../../geometry/vectors.ts';
import { BODY_HEIGHT_M } from '../../../scene/people.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { planSchema, type PlanEntry } from '../../../site/schema/layout.ts';
import type { Site } from '../../../site/site.ts';
import type { CameraPose } from '../state/camera.ts';
import type { DocumentState } from '../state/document.ts';
import { centreOf, landmarksOf, allCornersOf, standingPlaceOf } from '../state/landmarks.ts';
import type { CameraView } from '../state/view.ts';

export const FIELD_OF_VIEW_DEG = 30;
const LEAST_SPAN_M = 4;
const EMPTY_SPAN_M = 40;
/** Chosen: the view is this many times as wide as what it holds. */
const FRAME_RATIO = 1.08;
const ZONE_SAMPLES = 400;

const DIRECTIONS: Record<CameraView, Pick<CameraPose, 'azimuthDeg' | 'downDeg'>> = {
  orbit: { azimuthDeg: -22, downDeg: 34 },
  plan: { azimuthDeg: 0, downDeg: 90 },
  elevation: { azimuthDeg: 0, downDeg: 0 },
};

function samplesOf({ origin, zones }: Zones): Vec3[] {
  return zones.flatMap(({ positions }) => {
    const stride = 3 * Math.ceil(positions.length / 3 / ZONE_SAMPLES);
    const samples: Vec3[] = [];
    for (let i = 0; i < positions.length; i += stride) {
      samples.push(origin.map((offset, axis) => offset + positions[i + axis]) as Vec3);
    }
    return samples;
  });
}

export const holds = (camera: Camera, zones: Zones): boolean =>
  samplesOf(zones).every((point) =>
    new Vector3(...point)
      .project(camera)
      .toArray()
      .every((at) => Math.abs(at) < 1),
  );

/** The picture's height is not known until it is decoded, so it is taken as square. */
function cornersOf(plan: PlanEntry | undefined): Vec3[] {
  if (!plan) return [];
  const { centre, width, z } = planSchema.parse(plan);
  return [-0.5, 0.5].flatMap((east) =>
    [-0.5, 0.5].map((north): Vec3 => [centre[0] + east * width, centre[1] + north * width, z]),
  );
}

/** With nothing drawn to stand on, the person for scale stands beside the antennas, and would be out of the picture. */
function personInTheOpen(site: Site): Vec3[] {
  if (site.antennas.length === 0 || site.structures.length + site.areas.length > 0) return [];
  const [x, y, z] = standingPlaceOf(site);
  return [0, BODY_HEIGHT_M].map((upM) => [x, y, z + upM]);
}

/** The pose that just holds the installation and its zones, or else the whole site, in a view `aspect` times as wide as it is high. */
export function poseToFit(
  { site, file }: DocumentState,
  zones: Zones | undefined,
  view: CameraView,
  aspect: number,
  isWhole = false,
): CameraPose {
  const feet = site.antennas
    .slice(0, 50)
    .map(({ position: at }): Vec3 => [at[0], at[1], sceneOf(site).floorUnder(at)]);
  const points = [
    ...(isWhole ? allCornersOf(site) : landmarksOf(site)),
    ...feet,
    ...personInTheOpen(site),
    ...cornersOf(file.plan),
    ...(zones ? samplesOf(zones) : []),
  ];
  const direction = DIRECTIONS[view];
  const { right, up, forward } = poseOf(direction.azimuthDeg, direction.downDeg);
  const axes = [right, up, forward].map((axis) => new Vector3(...axis));
  const seen = points.map((point) => axes.map((axis) => axis.dot(new Vector3(...point))) as Vec3);
  const centre = centreOf(boxAround(seen));
  const spread = view === 'orbit' ? Math.tan(radFromDeg(FIELD_OF_VIEW_DEG / 2)) : 0;
  const [wide, high] = [Math.max(1, aspect), Math.max(1, 1 / aspect)];
  const least = (points.length > 0 ? LEAST_SPAN_M : EMPTY_SPAN_M) / 2;
  const halfSpan = (): number =>
    seen.reduce((most, [x, y, depth]) => {
      const across = Math.max(Math.abs(x - centre[0]) / wide, Math.abs(y - centre[1]) / high);
      return Math.max(most, FRAME_RATIO * across + spread * (centre[2] - depth));
    }, least);
  // Perspective spreads the near side, so the middle of the picture is not that of the site.
  const first = halfSpan();
  const pictured = seen.map(
    (at) =>
      at.map((value, axis) => (value - centre[axis]) / (1 + (spread * (at[2] - centre[2])) / first)) as Vec3,
  );
  const [acrossBy, upBy] = centreOf(boxAround(pictured));
  centre[0] += acrossBy;
  centre[1] += upBy;
  const half = halfSpan();
  // Some of any height to spare goes to the bottom, where the legend is.
  const spare = seen.reduce(
    (least, [, y, depth]) =>
      Math.min(least, (high * (half - spread * (centre[2] - depth))) / FRAME_RATIO - (y - centre[1])),
    half,
  );
  if (points.length > 0) centre[1] -= 0.25 * spare;
  const target = axes.reduce((sum, axis, i) => sum.addScaledVector(axis, centre[i]), new Vector3());
  return { ...direction, target: target.toArray(), spanM: 2 * half };
}
