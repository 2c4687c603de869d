import { type ReactNode, memo, useMemo } from 'react';
import { sceneOf } from '../../../scene/scene.ts';
import type { Route, Site } from '../../../site/site.ts';
import { nearestOnEdge } from '../../core/edit/floors.ts';
import { bearingDeg, distanceBetween } from '../../core/edit/plane.ts';
import { Label } from '../../core/scene/label.tsx';
import { usePalette } from '../../core/scene/palette.ts';
import { PICKABLE } from '../../core/scene/picking.tsx';
import { unpickable } from '../../core/scene/solids.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import { useDocument } from '../../core/state/document.ts';
import { entriesOf } from '../../core/state/items.ts';
import { useIsSelected } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { shapesOfRoute } from './route-shape.ts';

/** Chosen: a ladder faces a wall this near it. */
const WALL_WITHIN_M = 1.5;

function facingDegOf(site: Site, { path: [foot] }: Route): number {
  const walls = sceneOf(site)
    .structures.near(foot, WALL_WITHIN_M)
    .filter(({ top }) => top > foot[2]);
  const [nearest] = walls
    .map((wall) => nearestOnEdge(wall, foot))
    .sort((a, b) => distanceBetween(a, foot) - distanceBetween(b, foot));
  return nearest ? bearingDeg(foot, nearest) : 0;
}

const RouteModel = memo(function RouteModel({
  route: { id, path },
  facingDeg,
}: {
  route: Route;
  facingDeg: number;
}): ReactNode {
  const item = { list: 'routes', id } as const;
  const isSelected = useIsSelected(item);
  const showsLabels = useView((view) => view.showsLabels);
  const palette = usePalette();
  // The heat map shows through a walkway.
  const isLevel = path.every((point) => point[2] === path[0][2]);
  const shapes = useMemo(() => shapesOfRoute(path, facingDeg), [path, facingDeg]);
  const shape = useDisposable(shapes.shape);
  const target = useDisposable(shapes.target);
  return (
    <>
      <group position={path[0]} userData={{ item }}>
        <mesh geometry={shape} raycast={unpickable}>
          <meshLambertMaterial
            color={isSelected ? palette.ink : palette.steel}
            transparent
            opacity={isLevel ? 0.4 : 1}
            depthWrite={!isLevel}
          />
        </mesh>
        <mesh geometry={target} visible={false} />
      </group>
      {(isSelected || showsLabels) && (
        <Label position={path[path.length - 1]} text={id} isStrong={isSelected} />
      )}
    </>
  );
});

export default function RouteLayer(): ReactNode {
  const site = useDocument((state) => state.site);
  return (
    <group name={PICKABLE}>
      {entriesOf(site, 'routes').map((route) => (
        <RouteModel key={route.id} route={route} facingDeg={facingDegOf(site, route)} />
      ))}
    </group>
  );
}
