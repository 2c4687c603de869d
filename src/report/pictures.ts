// Users' pictures, checked before they go near the PDF. Only their pixels are ever used.
import { Unzlib } from 'fflate';
import { InputError, isInputError, within } from '../base/errors.ts';
import { base64FromBytes, bytesFromBase64 } from '../formats/base64.ts';
import type { Vec2 } from '../geometry/vectors.ts';
import { planSchema, type PlanEntry } from '../site/schema/layout.ts';
import { REPORT_LIMITS, type OwnContent } from '../site/schema/report.ts';
import { validate } from '../site/validate.ts';
import { readers } from './page/pdfmake.ts';

export interface Picture {
  /** Its key in `Pictures.urls`. */
  name: string;
  /** Height over width, as it is shown. */
  aspect: number;
}

export interface RoofPicture extends Picture {
  centre: Vec2;
  widthM: number;
  rotationDeg: number;
  z: number;
}

export interface Pictures {
  /** Each is held once in the PDF, however often it is shown. */
  urls: Record<string, string>;
  logo?: Picture;
  photos: Picture[];
  roof?: RoofPicture;
}

const DAMAGED = 'the picture is damaged or cut short';
/** PNG's channels for each colour type. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const INFLATE_STEP = 1 << 14;

const typeOf = ([first, second]: Uint8Array): 'png' | 'jpeg' | undefined =>
  first === 0x89 && second === 0x50 ? 'png' : first === 0xff && second === 0xd8 ? 'jpeg' : undefined;

function checkPixels(width: number, height: number): void {
  if (!(width * height > 0)) throw new InputError(DAMAGED);
  if (width * height > REPORT_LIMITS.pixels)
    throw new InputError(`${width} × ${height} pixels is more than ${REPORT_LIMITS.pixels / 1e6} million`);
}

/** Its data must unpack to the size that its header states, and unpacking stops as soon as it does not. */
function checkPng(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  checkPixels(width, height);
  const leastBytes = height * Math.ceil((width * bytes[24] * CHANNELS[bytes[25]]) / 8);
  // Each row has a byte for its filter, and interlacing makes up to twice as many rows.
  const mostBytes = leastBytes + 4 * (height + 8);
  let unpacked = 0;
  const inflater = new Unzlib((part) => {
    if ((unpacked += part.length) > mostBytes) throw new InputError(DAMAGED);
  });
  for (let at = 8, chunk = ''; chunk !== 'IEND'; at += view.getUint32(at) + 12) {
    chunk = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) throw new InputError(DAMAGED);
    for (let from = at + 8; chunk === 'IDAT' && from < end; from += INFLATE_STEP)
      inflater.push(bytes.subarray(from, Math.min(end, from + INFLATE_STEP)));
  }
  inflater.push(new Uint8Array(0), true);
  if (!(unpacked >= leastBytes)) throw new InputError(DAMAGED);
}

/** A whole JPEG has an end marker after the start of its pixels. A thumbnail's own markers lie inside a segment. */
function checkJpeg(bytes: Uint8Array): void {
  const [START_OF_SCAN, END] = [0xda, 0xd9];
  let at = 2;
  while (at < bytes.length && bytes[at + 1] !== START_OF_SCAN)
    at += bytes[at] !== 0xff || bytes[at + 1] === 0xff ? 1 : 2 + 256 * bytes[at + 2] + bytes[at + 3];
  if (!bytes.subarray(at).some((byte, n, rest) => byte === 0xff && rest[n + 1] === END))
    throw new InputError(DAMAGED);
}

function aspectOf(bytes: Uint8Array): number {
  const type = typeOf(bytes);
  if (!type) throw new InputError('only a PNG or JPEG picture can be printed');
  try {
    (type === 'png' ? checkPng : checkJpeg)(bytes);
    const { width, height, orientation = 1 } = readers.openImage(bytes);
    checkPixels(width, height);
    return orientation > 4 ? width / height : height / width;
  } catch (error) {
    throw isInputError(error) ? error : new InputError(DAMAGED);
  }
}

/** A picture file as a site holds it. */
export function pictureUrlFrom(bytes: Uint8Array, mostBytes: number): string {
  if (bytes.length > mostBytes) throw new InputError(`the picture must be at most ${mostBytes / 1e6} MB`);
  aspectOf(bytes);
  return `data:image/${typeOf(bytes)};base64,${base64FromBytes(bytes)}`;
}

/** A bad logo or photograph is an error. The roof's picture was added for tracing, so a bad one is only left out. */
export function picturesOf(
  { logo, photos = [] }: OwnContent,
  plan?: PlanEntry,
): { pictures: Pictures; warnings: string[] } {
  const urls: Pictures['urls'] = {};
  const add = (name: string, url: string): Picture => {
    const aspect = within({ at: name }, () => aspectOf(bytesFromBase64(url.slice(url.indexOf(',') + 1))));
    urls[name] = url;
    return { name, aspect };
  };
  const pictures: Pictures = {
    urls,
    logo: logo === undefined ? undefined : add('report.logo', logo),
    photos: photos.map(({ image }, n) => add(`report.photos[${n}].image`, image)),
  };
  try {
    if (plan) {
      const { image, width: widthM, ...placing } = validate(planSchema, plan);
      pictures.roof = { ...add('plan.image', image), widthM, ...placing };
    }
    return { pictures, warnings: [] };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { pictures, warnings: [`The roof's picture is left out of the plans (${error.message}).`] };
  }
}
