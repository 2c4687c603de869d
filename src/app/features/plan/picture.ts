import { InputError } from '../../../base/errors.ts';
import { checkFileSize } from '../../../formats/limits.ts';
import { base64FromBytes } from '../../../formats/base64.ts';
import { bytesOf } from '../../core/ui/files.ts';

export interface Picture {
  /** A data URL. */
  image: string;
  widthPx: number;
  heightPx: number;
}

/** What every phone's graphics chip can hold. */
export const MOST_PIXELS_ACROSS = 4096;
const KEPT_AS_IS_BYTES = 1.5e6;

export async function pictureOf(image: string): Promise<Picture & { element: HTMLImageElement }> {
  const element = Object.assign(new Image(), { src: image });
  await element.decode();
  return { image, element, widthPx: element.naturalWidth, heightPx: element.naturalHeight };
}

/** Any picture that the browser can show, as one that is small enough to keep in a site file. */
export async function pictureFromFile(file: File): Promise<Picture> {
  const refuse = (reason: string): never => {
    throw new InputError(reason, { file: file.name });
  };
  const bytes = await bytesOf(file);
  checkFileSize(bytes);
  const type = file.type || (/\.svg$/i.test(file.name) ? 'image/svg+xml' : 'image/png');
  const { element, ...picture } = await pictureOf(`data:${type};base64,${base64FromBytes(bytes)}`).catch(() =>
    refuse('not a picture that this browser can read. Use PNG, JPEG or WebP'),
  );
  const fit = MOST_PIXELS_ACROSS / Math.max(picture.widthPx, picture.heightPx);
  if (fit >= 1 && bytes.length <= KEPT_AS_IS_BYTES && /^image\/(png|jpeg)$/.test(type)) return picture;

  const scale = type === 'image/svg+xml' ? fit / 2 : Math.min(1, fit);
  const [width, height] = [picture.widthPx, picture.heightPx].map((px) =>
    Math.max(1, Math.round(px * scale)),
  );
  const context = paperOf(width, height);
  context.drawImage(element, 0, 0, width, height);
  return pictureFromCanvas(context.canvas);
}

/** A white canvas. */
export function paperOf(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  return context;
}

/** Line work is sharper and smaller as a PNG, and a photo or a scan as a JPEG. */
export function pictureFromCanvas(canvas: HTMLCanvasElement): Picture {
  const png = canvas.toDataURL('image/png');
  const image = png.length <= KEPT_AS_IS_BYTES ? png : canvas.toDataURL('image/jpeg', 0.85);
  return { image, widthPx: canvas.width, heightPx: canvas.height };
}
