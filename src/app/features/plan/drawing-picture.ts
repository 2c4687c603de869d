import { radFromDeg, type Vec2 } from '../../../geometry/vectors.ts';
import { extentOf, type DrawingLayer } from './drawing-scale.ts';
import { paperOf, pictureFromCanvas, type Picture } from './picture.ts';

/** Chosen: a centimetre or two a pixel on most roofs. */
const PIXELS_ACROSS = 3000;
const MARGIN_PX = 60;
/** Chosen: still seen when the whole picture fits the screen. */
const LINE_PX = 3;

/** With the picture's middle and its width in the drawing's own units. Undefined if the layers have no lines. */
export function pictureOfDrawing(
  layers: DrawingLayer[],
): { picture: Picture; centre: Vec2; width: number } | undefined {
  const { min, max } = extentOf(layers);
  const span = Math.max(max[0] - min[0], max[1] - min[1]);
  if (!(span > 0)) return undefined;
  const scale = (PIXELS_ACROSS - 2 * MARGIN_PX) / span;
  const [width, height] = [0, 1].map((axis) => Math.round((max[axis] - min[axis]) * scale) + 2 * MARGIN_PX);
  const centre: Vec2 = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
  const pixelOf = ([x, y]: Vec2): Vec2 => [
    width / 2 + (x - centre[0]) * scale,
    height / 2 - (y - centre[1]) * scale,
  ];
  const context = paperOf(width, height);
  Object.assign(context, { lineWidth: LINE_PX, lineJoin: 'round', strokeStyle: '#222', fillStyle: '#222' });
  for (const { lines, labels } of layers) {
    for (const line of lines) {
      context.beginPath();
      for (const corner of line) context.lineTo(...pixelOf(corner));
      context.stroke();
    }
    for (const { text, at, size, rotationDeg } of labels) {
      context.translate(...pixelOf(at));
      context.rotate(-radFromDeg(rotationDeg));
      context.font = `${size * scale}px sans-serif`;
      context.fillText(text, 0, 0);
      context.resetTransform();
    }
  }
  return { picture: pictureFromCanvas(context.canvas), centre, width: width / scale };
}
