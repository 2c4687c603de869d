import type { ReactNode } from 'react';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { formatLength } from '../../../units/format.ts';
import type { Operation } from '../../core/edit/arrange.ts';
import { apply, nudgeM } from '../../core/edit/commands.ts';
import { distanceBetween, rounded } from '../../core/edit/plane.ts';
import { edit } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { useProjection } from '../../core/tools/projection.ts';
import { snapInScene } from '../../core/tools/snap-in-scene.ts';
import { drag, isSideOn, levelPoint, uprightPoint } from './drag.ts';
import { Handle } from './handle.tsx';

const MOST_HANDLES = 200;

/** Points one above another, such as the ends of a ladder, move together, so that it stays upright. */
const movedTo =
  (index: number, path: Vec3[], from: Vec3, [x, y]: Vec2): Operation =>
  (draft) =>
    path.forEach((point, i) => {
      if (distanceBetween(point, from) === 0) draft.routes![index].path[i].splice(0, 2, x, y);
    });

/** A handle on each point of a route. */
export function PathHandles({ index, path }: { index: number; path: Vec3[] }): ReactNode {
  const project = useProjection();
  const units = useView((view) => view.units);
  if (path.length > MOST_HANDLES) return null;
  const dragPoint = (press: MouseEvent, from: Vec3): void =>
    drag(press, (event) => {
      const point = isSideOn(press) ? uprightPoint(event, from) : levelPoint(event, from);
      return point && movedTo(index, path, from, snapInScene(point, event).at);
    });
  return path.map((point, i) => (
    <Handle
      key={i}
      label={`Point ${i + 1}`}
      look="corner"
      at={project(point)}
      reading={`Point ${i + 1}: ${point.map((metres) => formatLength(metres, units)).join(', ')}`}
      onPress={(press) => dragPoint(press, point)}
      onNudge={(east, north) =>
        apply(
          movedTo(index, path, point, [
            rounded(point[0] + east * nudgeM()),
            rounded(point[1] + north * nudgeM()),
          ]),
        )
      }
      onRemove={() => edit((draft) => draft.routes![index].path.splice(i, 1))}
    />
  ));
}
