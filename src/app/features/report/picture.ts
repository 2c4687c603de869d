import { InputError } from '../../../base/errors.ts';
import { base64FromBytes } from '../../../formats/base64.ts';
import { bytesOf } from '../../core/ui/files.ts';

/** Chosen: about 300 dots an inch at the size that each is printed. A logo keeps its sharp edges as a PNG. */
const STORED_AS = {
  logo: { mostPixels: 700, type: 'image/png' },
  photo: { mostPixels: 1600, type: 'image/jpeg' },
};
const MOST_FILE_BYTES = 30e6;
const JPEG_QUALITY = 0.85;
/** A PNG of a photograph can be longer than this, and is then stored as a JPEG. */
const MOST_PNG_CHARACTERS = 500_000;

/** Any picture that the browser can show, drawn afresh as a small data URL. Nothing but its pixels is kept. */
export async function pictureFromFile(file: File, use: keyof typeof STORED_AS): Promise<string> {
  const { mostPixels, type } = STORED_AS[use];
  const place = { file: file.name };
  if (file.size > MOST_FILE_BYTES)
    throw new InputError(`it is larger than ${MOST_FILE_BYTES / 1e6} MB`, place);
  const image = Object.assign(new Image(), { src: await urlOf(file) });
  await image.decode().catch(() => {
    throw new InputError('not a picture that this browser can read. Use PNG, JPEG or WebP', place);
  });
  const sides = [image.naturalWidth || mostPixels, image.naturalHeight || mostPixels];
  const scale = Math.min(file.type === 'image/svg+xml' ? Infinity : 1, mostPixels / Math.max(...sides));
  const [width, height] = sides.map((pixels) => Math.max(1, Math.round(pixels * scale)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  const url = canvas.toDataURL(type, JPEG_QUALITY);
  return url.length > MOST_PNG_CHARACTERS ? canvas.toDataURL('image/jpeg', JPEG_QUALITY) : url;
}

const urlOf = async (file: File): Promise<string> =>
  `data:${file.type || 'image/png'};base64,${base64FromBytes(await bytesOf(file))}`;
