import { useMemo, type ReactNode } from 'react';
import { BufferGeometry, DoubleSide, Float32BufferAttribute, ShapeGeometry } from 'three';
import { boxAround, type Vec2 } from '../../../geometry/vectors.ts';
import type { Structure } from '../../../site/site.ts';
import { useDocument } from '../state/document.ts';
import { centreOf, groundOf, landmarksOf } from '../state/places.ts';
import { roundNumberUpTo } from './bearings.tsx';
import { usePalette } from './palette.ts';
import { merged, shapeFrom } from './solids.ts';
import { useDisposable } from './use-disposable.ts';

const LINES = 24;
/** Where the shadow of a point 1 m up falls. */
const SHADOW: Vec2 = [0.42, 0.22];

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

/** Each wall's shadow as a flat patch, which costs a software renderer far less than a shadow map. */
function shadowsOf(structures: Structure[], ground: number, origin: Vec2): BufferGeometry {
  const standing = structures.filter(({ base, kind }) => base === ground && kind !== 'tower');
  return merged(
    standing.flatMap(({ outline, top }) => {
      const cast = ([x, y]: Vec2): Vec2 => [x + SHADOW[0] * (top - ground), y + SHADOW[1] * (top - ground)];
      return outline.map((from, i) => {
        const to = outline[(i + 1) % outline.length];
        return new ShapeGeometry(shapeFrom([from, to, cast(to), cast(from)], origin));
      });
    }),
  );
}

export function Ground(): ReactNode {
  const site = useDocument((state) => state.site);
  const palette = usePalette();
  const box = boxAround(landmarksOf(site));
  const spacing = roundNumberUpTo(Math.max(8, box.max[0] - box.min[0], box.max[1] - box.min[1]) / 8);
  const [x, y] = centreOf(box).map((at) => spacing * Math.round(at / spacing));
  const z = groundOf(site);
  const grid = useDisposable(useMemo(() => gridGeometry(), []));
  const shadows = useDisposable(
    useMemo(() => shadowsOf(site.structures, z, [x, y]), [site.structures, x, y, z]),
  );
  return (
    <group position={[x, y, z]}>
      <mesh geometry={shadows} renderOrder={-2}>
        <meshBasicMaterial color={palette.shadow} side={DoubleSide} depthWrite={false} />
      </mesh>
      <lineSegments geometry={grid} scale={spacing} renderOrder={-1}>
        <lineBasicMaterial color={palette.grid} vertexColors transparent depthWrite={false} />
      </lineSegments>
    </group>
  );
}
