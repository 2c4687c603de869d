import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';
import { rounded } from '../edit/plane.ts';
import { useDocument } from '../state/document.ts';
import { useView } from '../state/view.ts';
import { metresPerPixel } from './projection.ts';
import { gridMFor, snap, SNAP_PIXELS, type Snapped, type Snapping } from './snap.ts';

/** Walls run along the roof plan's edges far more often than due north. */
export const planAxisDeg = (): number => useDocument.getState().file.plan?.rotationDeg ?? 0;

export const gridAt = (point: Vec3): number => gridMFor(metresPerPixel(point), useView.getState().units);

interface Given extends Partial<Snapping> {
  /** During a drag, the site as it was at the press. */
  site?: Site;
  /** The ring being changed, which must not snap to itself. */
  own?: Vec2[];
}

/** Snaps to the open site at the present zoom, unless Alt is held. */
export function snapInScene(
  point: Vec3,
  { altKey }: MouseEvent,
  { site = useDocument.getState().site, own, ...given }: Given = {},
): Snapped {
  if (altKey) return { at: [rounded(point[0]), rounded(point[1])], isOnOutline: false, guides: [] };
  const { structures, areas } = sceneOf(site);
  const reachM = SNAP_PIXELS * metresPerPixel(point);
  // Lining up may carry the point as far again before it meets a side.
  const near = [...structures.near(point, 3 * reachM), ...areas.near(point, 3 * reachM)];
  const flat: Vec2 = [point[0], point[1]];
  return snap(flat, {
    outlines: near.flatMap(({ outline, holes = [] }) => [outline, ...holes]).filter((ring) => ring !== own),
    anchors: [],
    axisDeg: planAxisDeg(),
    reachM,
    gridM: gridAt(point),
    ...given,
  });
}
