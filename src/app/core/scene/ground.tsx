import { useMemo, type ReactNode } from 'react';
import { BufferGeometry, Float32BufferAttribute } from 'three';
import { boxAround } from '../../../geometry/vectors.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { useDocument } from '../state/document.ts';
import { centreOf, allCornersOf, installationOf } from '../state/landmarks.ts';
import { roundNumberUpTo } from './bearings.tsx';
import { usePalette } from './palette.ts';
import { useDisposable } from './use-disposable.ts';

const LINES = 24;

/** Of unit spacing, fading towards its rim. */
function gridGeometry(): BufferGeometry {
  const [positions, colours]: number[][] = [[], []];
  for (let line = -LINES; line <= LINES; line++) {
    for (let step = -LINES; step < LINES; step += 4) {
      for (const [x, y] of [
        [line, step],
        [line, step + 4],
        [step, line],
        [step + 4, line],
      ]) {
        positions.push(x, y, 0);
        colours.push(1, 1, 1, 0.45 * Math.max(0, 1 - Math.hypot(x, y) / LINES));
      }
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 4));
}

export function Ground(): ReactNode {
  const site = useDocument((state) => state.site);
  const palette = usePalette();
  const box = boxAround(site.antennas.length > 0 ? installationOf(site) : allCornersOf(site));
  const spacing = roundNumberUpTo(Math.max(8, box.max[0] - box.min[0], box.max[1] - box.min[1]) / 8);
  const [x, y] = centreOf(box).map((at) => spacing * Math.round(at / spacing));
  const z = sceneOf(site).groundZ;
  const grid = useDisposable(useMemo(() => gridGeometry(), []));
  return (
    <group position={[x, y, z]}>
      <lineSegments geometry={grid} scale={spacing} renderOrder={-1}>
        <lineBasicMaterial color={palette.grid} vertexColors transparent depthWrite={false} />
      </lineSegments>
    </group>
  );
}
