import type { ReactNode } from 'react';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { formatLength } from '../../../units/format.ts';
import type { Operation } from '../../core/edit/arrange.ts';
import { apply, nudgeM } from '../../core/edit/commands.ts';
import { distanceBetween, midwayBetween, rounded, sidesOf } from '../../core/edit/plane.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { metresPerPixel, useProjection } from '../../core/tools/projection.ts';
import { Sketch, SketchLine, SketchText } from '../../core/tools/sketch.tsx';
import { snapInScene } from '../../core/tools/snap-in-scene.ts';
import { drag, levelPoint } from './drag.ts';
import { Handle } from './handle.tsx';

interface Props {
  /** An outline, or a hole in one. */
  outline: Vec2[];
  /** What a corner is called. */
  noun: string;
  reshaped(outline: Vec2[]): Operation;
  z: number;
}

/** A side shorter than this on screen has no room for its length or a handle. */
const ROOMY_PX = 80;
/** An outline with less than this around it on screen would be hidden by its own corners. */
const TINY_PX = 120;
const MOST_HANDLES = 200;

export function CornerHandles({ outline, noun, reshaped, z }: Props): ReactNode {
  const project = useProjection();
  const units = useView((view) => view.units);
  const lift = (at: Vec2): Vec3 => [...at, z];
  const pixelM = metresPerPixel(lift(outline[0]));
  const sides = sidesOf(outline).map(([a, b]) => {
    const [from, to] = [project(lift(a)), project(lift(b))];
    const pixels = from && to ? distanceBetween(from, to) : Infinity;
    return { middle: midwayBetween(a, b), metres: distanceBetween(a, b), pixels };
  });
  const isRoomy = ({ pixels }: { pixels: number }): boolean => pixels > ROOMY_PX;
  const isTiny = sides.reduce((sum, { metres }) => sum + metres, 0) < TINY_PX * pixelM;
  if (isTiny || outline.length > MOST_HANDLES) return null;

  const dragCorner = (press: MouseEvent, corners: Vec2[], i: number): void => {
    const { site } = useDocument.getState();
    const anchors = [corners.at(i - 1)!, corners[(i + 1) % corners.length]];
    drag(press, (event) => {
      const point = levelPoint(event, lift(corners[i]));
      return (
        point && reshaped(corners.with(i, snapInScene(point, event, { site, own: outline, anchors }).at))
      );
    });
  };
  const set = (corners: Vec2[]): void => apply(reshaped(corners));
  return (
    <>
      <Sketch>
        <SketchLine points={[...outline, outline[0]].map(lift)} />
        {sides.filter(isRoomy).map(({ middle, metres }, i) => (
          <SketchText key={i} at={lift(middle)} text={formatLength(metres, units)} />
        ))}
      </Sketch>
      {sides.map(
        (side, i) =>
          isRoomy(side) && (
            <Handle
              key={i}
              label="Drag to add a corner"
              look="side"
              at={project(lift(side.middle))}
              onPress={(press) => dragCorner(press, outline.toSpliced(i + 1, 0, side.middle), i + 1)}
            />
          ),
      )}
      {outline.map(([x, y], i) => (
        <Handle
          key={i}
          label={`${noun} ${i + 1}`}
          reading={`${noun} ${i + 1}: ${formatLength(x, units)}, ${formatLength(y, units)}`}
          look="corner"
          at={project([x, y, z])}
          onPress={(press) => dragCorner(press, outline, i)}
          onNudge={(east, north) =>
            set(outline.with(i, [rounded(x + east * nudgeM()), rounded(y + north * nudgeM())]))
          }
          onRemove={() => set(outline.toSpliced(i, 1))}
        />
      ))}
    </>
  );
}
