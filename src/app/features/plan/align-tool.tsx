import { useState, type ReactNode } from 'react';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { metresFromText } from '../../../units/parse.ts';
import { rounded } from '../../core/edit/plane.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import type { ScenePointer } from '../../core/state/pointer.ts';
import { useView } from '../../core/state/view.ts';
import { stopTool } from '../../core/tools/active-tool.ts';
import { Sketch, SketchDot, SketchLine } from '../../core/tools/sketch.tsx';
import { snapInScene } from '../../core/tools/snap-in-scene.ts';
import { ToolCard } from '../../core/tools/tool-card.tsx';
import { pointFromText } from '../../core/tools/typed-place.ts';

/** Slides the roof plan so that one spot on it falls on one spot of the site. */
export default function AlignTool(): ReactNode {
  const z = useDocument(({ file }) => metresFromText(file.plan?.z ?? 0));
  const units = useView((view) => view.units);
  const [from, setFrom] = useState<Vec2>();
  const [hover, setHover] = useState<Vec2>();
  const spotOf = (pointer: ScenePointer): Vec2 => {
    const point = pointer.atHeight(z) ?? pointer.point;
    return from ? snapInScene(point, pointer.event).at : [point[0], point[1]];
  };
  const take = (spot: Vec2): void => {
    if (!from) return setFrom(spot);
    edit(({ plan }) =>
      plan?.centre.forEach(
        (typed, axis) => (plan.centre[axis] = rounded(metresFromText(typed) + spot[axis] - from[axis])),
      ),
    );
    stopTool();
  };
  const spots = [from, hover].flatMap((spot): Vec3[] => (spot ? [[...spot, z]] : []));
  return (
    <>
      <Sketch>
        <SketchLine points={spots} look="guide" />
        {spots.map((spot, i) => (
          <SketchDot key={i} at={spot} />
        ))}
      </Sketch>
      <ToolCard
        title="Line up the plan"
        hint={
          from
            ? 'Now click where that spot belongs.'
            : 'Click a spot on the picture, such as a corner of the roof.'
        }
        entry={{ label: 'East, north', placeholder: '12, 8' }}
        onEnter={(text) => take(pointFromText(text, units).at)}
        onClick={(pointer) => take(spotOf(pointer))}
        onMove={(pointer) => setHover(spotOf(pointer))}
      />
    </>
  );
}
