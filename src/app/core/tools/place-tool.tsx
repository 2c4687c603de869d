import { useState, type ReactNode } from 'react';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { formatLength } from '../../../units/format.ts';
import { floorAt, mainFloorOf } from '../edit/floors.ts';
import { rounded } from '../edit/plane.ts';
import { useDocument } from '../state/document.ts';
import type { ScenePointer } from '../state/pointer.ts';
import { useView } from '../state/view.ts';
import { LengthField } from '../ui/quantity-field.tsx';
import { stopTool } from './active-tool.ts';
import { Sketch, SketchDot, SketchLine, SketchText } from './sketch.tsx';
import { snapInScene } from './snap-in-scene.ts';
import { ToolCard } from './tool-card.tsx';
import { pointFromText } from './typed-place.ts';

interface Props {
  title: string;
  /** Above the floor, until the user changes it. */
  heightM: number;
  onPlace(position: Vec3): void;
}

/** Puts one thing above a floor, or on a wall or a mast at the height of the click. */
export default function PlaceTool({ title, heightM, onPlace }: Props): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const [aboveM, setAboveM] = useState(heightM);
  const [hover, setHover] = useState<Vec3>();
  const over = (at: Vec2, floorZ = floorAt(site, at)): Vec3 => [...at, rounded(floorZ + aboveM)];
  const positionOf = ({ point, event, item, isFloor }: ScenePointer): Vec3 => {
    const { at } = snapInScene(point, event);
    const isWall = !isFloor && item?.list === 'structures';
    // Snapping to a roof's edge must not drop it to the street.
    return isWall
      ? [...at, Number(point[2].toFixed(1))]
      : over(at, Math.max(floorAt(site, at), floorAt(site, point)));
  };
  const place = (position: Vec3): void => {
    onPlace(position);
    stopTool();
  };
  const onEnter = (text: string): void => {
    const [x, y] = mainFloorOf(site);
    const { at, z } = text ? pointFromText(text, units) : { at: [x, y] as Vec2, z: undefined };
    place(z === undefined ? over(at) : [...at, z]);
  };
  const foot: Vec3 | undefined = hover && [hover[0], hover[1], Math.min(hover[2], floorAt(site, hover))];

  return (
    <>
      {hover && foot && (
        <Sketch>
          <SketchLine points={[foot, hover]} look="guide" />
          <SketchDot at={hover} />
          <SketchText at={hover} text={hover.map((metres) => formatLength(metres, units, 1)).join(', ')} />
        </Sketch>
      )}
      <ToolCard
        title={title}
        hint="Click where it goes, or type the place."
        entry={{ label: 'East, north', placeholder: '12, 8' }}
        finishLabel="Put in the middle"
        onEnter={onEnter}
        onClick={(pointer) => place(positionOf(pointer))}
        onMove={(pointer) => setHover(positionOf(pointer))}
      >
        <LengthField label="Above floor" w={90} metres={aboveM} onCommit={setAboveM} />
      </ToolCard>
    </>
  );
}
