import type { Rectangle } from '../../../geometry/box-index.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';

export const DRAWING_UNITS = {
  m: { name: 'metres', metres: 1 },
  mm: { name: 'millimetres', metres: 0.001 },
  cm: { name: 'centimetres', metres: 0.01 },
  ft: { name: 'feet', metres: 0.3048 },
  in: { name: 'inches', metres: 0.0254 },
};
export type DrawingUnit = keyof typeof DRAWING_UNITS;

/** In the drawing's own units. */
export interface DrawingLayer {
  name: string;
  /** It is neither frozen nor switched off in the file. */
  isOn: boolean;
  lines: Vec2[][];
  labels: { text: string; at: Vec2; size: number; rotationDeg: number }[];
}

export interface Drawing {
  /** As the header says, which is often wrong. */
  unit?: DrawingUnit;
  layers: DrawingLayer[];
}

/** Chosen: a roof plan is between a hut and a campus across. */
const LIKELY_SPAN_M = [4, 1000];

/** From the lines themselves, since the header's extents may be stale. */
export const extentOf = (layers: DrawingLayer[]): Rectangle =>
  boundsOf(layers.flatMap(({ lines }) => lines.flat()));

/** The header's unit, unless it makes the drawing too small or too large for a roof and another unit does not. */
export function likelyUnitOf({ unit, layers }: Drawing): DrawingUnit {
  const { min, max } = extentOf(layers);
  const span = Math.max(max[0] - min[0], max[1] - min[1]);
  const fits = (each: DrawingUnit): boolean =>
    span * DRAWING_UNITS[each].metres >= LIKELY_SPAN_M[0] &&
    span * DRAWING_UNITS[each].metres <= LIKELY_SPAN_M[1];
  return [unit ?? 'm', ...(Object.keys(DRAWING_UNITS) as DrawingUnit[])].find(fits) ?? unit ?? 'm';
}
