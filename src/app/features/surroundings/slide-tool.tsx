import { useMemo, useState, type ReactNode } from 'react';
import { importedIdsOf } from '../../../geo/imported.ts';
import { distanceFrom } from '../../../geo/surroundings/shape.ts';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { useDocument } from '../../core/state/document.ts';
import type { ScenePointer } from '../../core/state/pointer.ts';
import { setView, useView } from '../../core/state/view.ts';
import { startTool, stopTool } from '../../core/tools/active-tool.ts';
import { Sketch, SketchDot, SketchLine } from '../../core/tools/sketch.tsx';
import { snapInScene } from '../../core/tools/snap-in-scene.ts';
import { ToolCard } from '../../core/tools/tool-card.tsx';
import { pointFromText } from '../../core/tools/typed-place.ts';
import { adjust } from './changes.ts';

/** Enough outlines to judge the fit by, and few enough to follow the pointer. */
const GHOSTS = 25;

export function startSliding(): void {
  setView({ camera: 'plan' });
  startTool('surroundings', <SlideTool />);
}

/** Slides the import so that one spot of it falls on one spot of the site. */
function SlideTool(): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const [from, setFrom] = useState<Vec2>();
  const [hover, setHover] = useState<Vec2>();
  const { ghosts, own } = useMemo(() => {
    const imported = importedIdsOf(site);
    const [x, y] = site.antennas[0]?.position ?? [0, 0];
    // A building that the site's own stands for is not in the scene, but it is the one to line up.
    const setAside = site.surroundings?.buildings.flatMap(({ setAside: shape, top }) =>
      shape ? { ...shape, top } : [],
    );
    return {
      ghosts: [...(setAside ?? []), ...site.structures.filter(({ id }) => imported.has(id))]
        .map((each) => ({ ...each, awayM: distanceFrom([x, y], each) }))
        .sort((a, b) => a.awayM - b.awayM)
        .slice(0, GHOSTS),
      own: [...site.structures.filter(({ id }) => !imported.has(id)), ...site.areas],
    };
  }, [site]);
  const z = ghosts[0]?.top ?? 0;
  const spotOf = ({ point, atHeight, event }: ScenePointer): Vec2 =>
    snapInScene(atHeight(z) ?? point, event, {
      outlines: (from ? own : ghosts).map(({ outline }) => outline),
    }).at;
  const slideBy = ([east, north]: Vec2): void => {
    const [x, y] = site.surroundings?.shift ?? [0, 0];
    adjust({ shift: [x + east, y + north] });
    stopTool();
  };
  const stepTo = (spot?: Vec2): Vec2 => (from && spot ? [spot[0] - from[0], spot[1] - from[1]] : [0, 0]);
  const [dx, dy] = stepTo(hover);
  const spots = [from, hover].flatMap((spot): Vec3[] => (spot ? [[...spot, z]] : []));
  return (
    <>
      <Sketch>
        {ghosts.map(({ outline }, i) => (
          <SketchLine
            key={i}
            look="guide"
            points={[...outline, outline[0]].map(([x, y]) => [x + dx, y + dy, z])}
          />
        ))}
        <SketchLine points={spots} />
        {spots.map((spot, i) => (
          <SketchDot key={i} at={spot} />
        ))}
      </Sketch>
      <ToolCard
        title="Slide the buildings"
        hint={
          from
            ? 'Click where that spot belongs.'
            : 'Click a corner of an imported building, or type the distance.'
        }
        entry={{ label: 'By east, north', placeholder: '1.5, -2' }}
        onEnter={(text) => slideBy(pointFromText(text, units).at)}
        onClick={(pointer) => (from ? slideBy(stepTo(spotOf(pointer))) : setFrom(spotOf(pointer)))}
        onMove={(pointer) => setHover(spotOf(pointer))}
      />
    </>
  );
}
