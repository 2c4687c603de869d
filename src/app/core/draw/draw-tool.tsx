import { useState, type ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { formatLength } from '../../../units/format.ts';
import { mainFloorOf } from '../edit/floors.ts';
import {
  bearingDeg,
  distanceBetween,
  midwayBetween,
  rectangleFrom,
  rounded,
  stepFrom,
} from '../edit/plane.ts';
import { useDocument } from '../state/document.ts';
import type { ScenePointer } from '../state/pointer.ts';
import { useView } from '../state/view.ts';
import { stopTool } from '../tools/active-tool.ts';
import { Sketch, SketchDot, SketchLine, SketchText } from '../tools/sketch.tsx';
import { planAxisDeg, snapInScene } from '../tools/snap-in-scene.ts';
import type { Snapped } from '../tools/snap.ts';
import { ToolCard } from '../tools/tool-card.tsx';
import { placeFromText } from '../tools/typed-place.ts';
import { type Trace, rectangleBetween } from './trace.ts';

interface Props {
  title: string;
  /** A closed outline, a line that may be closed, or one spot. */
  form: 'outline' | 'line' | 'spot';
  /** In place of the hints that go by the count of corners. */
  hint?: string;
  onFinish(trace: Trace): void;
  /** More fields for the tool's card. */
  children?: ReactNode;
}

function hintOf(form: Props['form'], count: number): string {
  if (form === 'spot') return 'Click where it stands, or type the place.';
  if (count === 0) return 'Click the first corner, or type it. Hold Alt to stop snapping.';
  if (count === 1) return 'Click the next corner, or type a length, or a size for a rectangle.';
  if (form === 'line') return 'Go on, or press Enter to end here. Click the first corner to close a ring.';
  if (count === 2) return 'Go on, or press Enter for the rectangle between these two corners.';
  return 'Click the first corner or press Enter to finish. Backspace takes a corner back.';
}

function Outline({ corners, hover, z }: { corners: Vec2[]; hover?: Snapped; z: number }): ReactNode {
  const units = useView((view) => view.units);
  const lift = (at: Vec2): Vec3 => [...at, z];
  const path = hover ? [...corners, hover.at] : corners;
  return (
    <>
      <SketchLine points={path.map(lift)} look="filled" />
      {hover?.guides.map((guide, i) => (
        <SketchLine key={i} points={[lift(guide), lift(hover.at)]} look="guide" />
      ))}
      <SketchLine points={path.map(lift)} />
      {corners.map((corner, i) => (
        <SketchDot key={i} at={lift(corner)} />
      ))}
      {hover && <SketchDot at={lift(hover.at)} isSnapped={hover.isOnOutline} />}
      {path.slice(1).map((corner, i) => {
        const metres = distanceBetween(path[i], corner);
        const at = lift(midwayBetween(path[i], corner));
        return metres > 0 && <SketchText key={i} at={at} text={formatLength(metres, units)} />;
      })}
    </>
  );
}

export default function DrawTool({ title, form, hint, onFinish, children }: Props): ReactNode {
  const units = useView((view) => view.units);
  const site = useDocument((state) => state.site);
  const [corners, setCorners] = useState<Vec2[]>([]);
  const [hover, setHover] = useState<Snapped>();
  const [z, setZ] = useState(() => mainFloorOf(site)[2]);
  const last = corners.at(-1);

  const finish = (all: Vec2[], isClosed: boolean): void => {
    onFinish({ corners: all, isClosed, axisDeg: planAxisDeg() });
    stopTool();
  };
  const add = (at: Vec2): void => {
    if (form === 'spot') finish([at], true);
    else if (corners.length > 2 && distanceBetween(at, corners[0]) < 0.001) finish(corners, true);
    else if (!corners.some((corner) => distanceBetween(at, corner) === 0)) setCorners([...corners, at]);
  };
  const snapped = (pointer: ScenePointer): Snapped => {
    if (!last) setZ(pointer.point[2]);
    const point = (last && pointer.atHeight(z)) ?? pointer.point;
    // From the third corner on, right angles are to the first wall.
    const axisDeg = corners.length > 1 ? bearingDeg(corners[0], corners[1]) : planAxisDeg();
    return snapInScene(point, pointer.event, { anchors: corners.toReversed(), axisDeg });
  };
  const onEnter = (text: string): void => {
    if (!text && form === 'spot') throw new InputError('click where it stands, or type the place');
    if (!text) return finish(corners, false);
    const place = placeFromText(text, units);
    if (place.kind === 'point') return add(place.at);
    if (form === 'spot') throw new InputError('give east and north with a space between, such as 12, 8');
    if (place.kind === 'rectangle') {
      const [x, y] = mainFloorOf(site);
      const centred: Vec2 = [rounded(x - place.across / 2), rounded(y - place.up / 2)];
      return finish(rectangleFrom(corners[0] ?? centred, place.across, place.up, planAxisDeg()), true);
    }
    if (!last) throw new InputError('start with a corner such as 0, 0, or a size such as 12 x 8');
    const isAiming = hover && distanceBetween(last, hover.at) > 0;
    const azimuthDeg = place.azimuthDeg ?? (isAiming ? bearingDeg(last, hover.at) : undefined);
    if (azimuthDeg === undefined) throw new InputError('point the way, or add it: 5 E, or 5 @ 120');
    add(stepFrom(last, azimuthDeg, place.metres));
  };

  const isDiagonal = corners.length === 2 && form !== 'line';
  const box = isDiagonal ? rectangleBetween(corners[0], corners[1], planAxisDeg()) : [];
  return (
    <>
      <Sketch>
        <SketchLine points={[...box, ...box.slice(0, 1)].map((at) => [...at, z])} look="guide" />
        <Outline corners={corners} hover={hover} z={z} />
      </Sketch>
      <ToolCard
        title={title}
        hint={hint ?? hintOf(form, corners.length)}
        entry={{
          label: form === 'spot' ? 'East, north' : 'Corner, length or size',
          placeholder: form === 'spot' ? '12, 8' : last ? '5   or   5 E   or   12 x 8' : '0, 0   or   12 x 8',
        }}
        finishLabel="Finish"
        onEnter={onEnter}
        onClick={(pointer) => add(snapped(pointer).at)}
        onMove={(pointer) => setHover(snapped(pointer))}
        onDoubleClick={() => corners.length > 1 && finish(corners, false)}
        onBack={() => setCorners(corners.slice(0, -1))}
      >
        {children}
      </ToolCard>
    </>
  );
}
