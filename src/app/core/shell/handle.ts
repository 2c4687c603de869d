import type { Vec3 } from '../../../geometry/vectors.ts';
import { screenFrom, stage } from '../scene/stage.ts';
import { useDocument } from '../state/document.ts';
import { useSelection } from '../state/selection.ts';
import { useView } from '../state/view.ts';
import { useZones } from '../state/zones.ts';

/** `window.isofield`: what browser tests and the benchmark may read. It changes nothing. */
export const handle = Object.freeze({
  document: useDocument.getState,
  selection: () => useSelection.getState().items,
  view: () => ({ ...useView.getState(), mapLegend: undefined }),
  zones: () => {
    const { status, error, zones } = useZones.getState();
    const figures = zones?.zones.map(({ id, volumeM3, triangles, min, max }) => ({
      id,
      volumeM3,
      triangles,
      min,
      max,
    }));
    return { status, error, cellM: zones?.cellM, zones: figures ?? [] };
  },
  renderer: () => {
    const info = stage.get?.().gl.info;
    return info && { ...info.memory, frames: info.render.frame, triangles: info.render.triangles };
  },
  /** The page coordinates of a point in the site. */
  project: (point: Vec3) => screenFrom(point),
});
