import { useState, type ReactNode } from 'react';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { formatLength, type LengthUnit } from '../../../units/format.ts';
import { floorAt } from '../../core/edit/floors.ts';
import { bearingDeg, distanceBetween, midwayBetween } from '../../core/edit/plane.ts';
import { useDocument } from '../../core/state/document.ts';
import type { ScenePointer } from '../../core/state/pointer.ts';
import { useView } from '../../core/state/view.ts';
import { Sketch, SketchDot, SketchLine, SketchText } from '../../core/tools/sketch.tsx';
import { snapInScene } from '../../core/tools/snap-in-scene.ts';
import { ToolCard } from '../../core/tools/tool-card.tsx';
import { pointFromText } from '../../core/tools/typed-place.ts';

const lengthBetween = (a: Vec3, b: Vec3): number => Math.hypot(distanceBetween(a, b), b[2] - a[2]);

function readingOf(a: Vec3, b: Vec3, units: LengthUnit): string {
  const [levelM, riseM] = [distanceBetween(a, b), b[2] - a[2]];
  const parts = [
    `${formatLength(levelM, units)} level`,
    `${formatLength(Math.abs(riseM), units)} ${riseM < 0 ? 'down' : 'up'}`,
    ...(levelM > 0 ? [`azimuth ${Math.round(bearingDeg(a, b)) % 360}°`] : []),
  ];
  return `${formatLength(lengthBetween(a, b), units)} (${parts.join(', ')})`;
}

export default function Tape(): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const [ends, setEnds] = useState<Vec3[]>([]);
  const [hover, setHover] = useState<Vec3>();
  const add = (end: Vec3): void => setEnds(ends.length === 1 ? [ends[0], end] : [end]);
  const centreOf = (name: string, list: 'antennas' | 'points'): Vec3 | undefined =>
    site[list].find(({ id }) => id === name)?.position;
  const endAt = ({ point, item, event }: ScenePointer): Vec3 => {
    const centre =
      item?.list === 'antennas' || item?.list === 'points' ? centreOf(item.id, item.list) : undefined;
    return centre ?? [...snapInScene(point, event, { gridM: 0.01 }).at, point[2]];
  };
  const onEnter = (text: string): void => {
    if (!text) return setEnds([]);
    const centre = centreOf(text, 'antennas') ?? centreOf(text, 'points');
    if (centre) return add(centre);
    const { at, z } = pointFromText(text, units);
    add([...at, z ?? floorAt(site, at)]);
  };
  const [from, to = hover] = ends;
  const hints = ['Click the first end. Antennas are measured from their centre.', 'Click the other end.'];

  return (
    <>
      <Sketch>
        {from && to && <SketchLine points={[from, to]} />}
        {[from, to].map((end, i) => end && <SketchDot key={i} at={end} />)}
        {from && to && (
          <SketchText
            at={[...midwayBetween(from, to), (from[2] + to[2]) / 2]}
            text={formatLength(lengthBetween(from, to), units)}
          />
        )}
      </Sketch>
      <ToolCard
        title="Tape measure"
        hint={hints[ends.length] ?? readingOf(ends[0], ends[1], units)}
        entry={{ label: 'A place, or the name of an antenna or a point', placeholder: '12, 8   or   A1' }}
        closeLabel="Done"
        onEnter={onEnter}
        onClick={(pointer) => add(endAt(pointer))}
        onMove={(pointer) => setHover(endAt(pointer))}
      />
    </>
  );
}
