// The ways to put a tool in the user's hand. The tools themselves load when first used.
import { lazy } from 'react';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import type { Item } from '../state/items.ts';
import { setView } from '../state/view.ts';
import { startTool } from '../tools/active-tool.ts';
import type { ShapeKind } from './shape-kinds.ts';
import { outlineFrom } from './trace.ts';

const ShapeTool = lazy(() => import('./shape-tool.tsx'));
const DrawTool = lazy(() => import('./draw-tool.tsx'));
const PlaceTool = lazy(() => import('../tools/place-tool.tsx'));

/** A structure or an area. With `replaces`, the outline goes to that entry, of any list, instead of a new one. */
export function startDrawing(kind: ShapeKind, replaces?: Item): void {
  setView({ camera: 'plan' });
  startTool('draw', <ShapeTool kind={kind} replaces={replaces} />);
}

/** Any other outline. An error that `onDraw` throws is shown, and the drawing goes on. */
export function startOutline(title: string, onDraw: (outline: Vec2[]) => void): void {
  setView({ camera: 'plan' });
  startTool(
    'draw',
    <DrawTool title={title} form="outline" onFinish={(trace) => onDraw(outlineFrom(trace))} />,
  );
}

/** One position, `heightM` above the floor unless a wall is clicked. `id` names the button that shows as active. */
export const startPlacing = (
  title: string,
  heightM: number,
  onPlace: (position: Vec3) => void,
  id = 'draw',
): void => startTool(id, <PlaceTool title={title} heightM={heightM} onPlace={onPlace} />);
