import type { Zones } from '../../../field/zones/surface.ts';
import { boxAround, radFromDeg, type Box, type Vec3 } from '../../../geometry/vectors.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';
import { gridOver, type MapGrid } from '../../core/scene/map-grid.ts';
import { landmarksOf } from '../../core/state/landmarks.ts';
import type { Slice } from '../../core/state/view.ts';

const MARGIN_M = 2;

/** Holds the site and its zones, in whole metres. */
export function extentOf(site: Site, zones: Zones | undefined): Box {
  const ends = zones?.zones.flatMap(({ triangles, min, max }) => (triangles > 0 ? [min, max] : [])) ?? [];
  const { min, max } = boxAround([...landmarksOf(site), ...ends]);
  return {
    min: [Math.floor(min[0] - MARGIN_M), Math.floor(min[1] - MARGIN_M), sceneOf(site).groundZ],
    max: max.map((at) => Math.ceil(at + MARGIN_M)) as Vec3,
  };
}

/** The unit vector along an upright slice, and the one to its right. */
export function axesOf({ azimuthDeg }: Slice): { along: Vec3; right: Vec3 } {
  const [east, north] = [Math.sin(radFromDeg(azimuthDeg)), Math.cos(radFromDeg(azimuthDeg))];
  return { along: [east, north, 0], right: [north, -east, 0] };
}

/** How far the box reaches from a point, backwards and forwards along a level direction. */
export function reachOf({ min, max }: Box, from: Vec3, [east, north]: Vec3): [number, number] {
  const reaches = [min[0], max[0]].flatMap((x) =>
    [min[1], max[1]].map((y) => (x - from[0]) * east + (y - from[1]) * north),
  );
  return [Math.min(...reaches), Math.max(...reaches)];
}

export function gridOfSlice(slice: Slice, box: Box, samples: number): MapGrid {
  const { through } = slice;
  const { min, max } = box;
  if (slice.kind === 'level')
    return gridOver(
      [
        [min[0], min[1]],
        [max[0], max[1]],
      ],
      through[2],
      samples,
      0.01,
    );
  const { along } = axesOf(slice);
  const [back, forth] = reachOf(box, through, along);
  const flat = gridOver(
    [
      [back, min[2]],
      [forth, max[2]],
    ],
    0,
    samples,
    0.01,
  );
  return {
    ...flat,
    origin: [through[0] + back * along[0], through[1] + back * along[1], min[2]],
    across: [flat.across[0] * along[0], flat.across[0] * along[1], 0],
    along: [0, 0, flat.along[1]],
  };
}
