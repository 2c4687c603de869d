import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { rounded } from '../edit/plane.ts';
import { useDocument } from '../state/document.ts';
import { useView } from '../state/view.ts';
import { metresPerPixel } from './projection.ts';
import { gridMFor, snap, SNAP_PIXELS, type Snapped, type Snapping } from './snap.ts';

/** Walls run along the roof plan's edges far more often than due north. */
export const planAxisDeg = (): number => useDocument.getState().file.plan?.rotationDeg ?? 0;

export const gridAt = (point: Vec3): number => gridMFor(metresPerPixel(point), useView.getState().units);

/** Snaps to the open site at the present zoom, unless Alt is held. */
export function snapInScene(point: Vec3, { altKey }: MouseEvent, given: Partial<Snapping> = {}): Snapped {
  if (altKey) return { at: [rounded(point[0]), rounded(point[1])], isOnOutline: false, guides: [] };
  const { structures, areas } = useDocument.getState().site;
  const flat: Vec2 = [point[0], point[1]];
  return snap(flat, {
    outlines: [...structures, ...areas].map(({ outline }) => outline),
    anchors: [],
    axisDeg: planAxisDeg(),
    reachM: SNAP_PIXELS * metresPerPixel(point),
    gridM: gridAt(point),
    ...given,
  });
}
