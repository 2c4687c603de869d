import { decodeLegacy, strictly } from './code-pages.ts';

/** The one decoder for every file that users bring: UTF-8, UTF-16, UTF-32 or a legacy code page. */
export function decodeText(bytes: Uint8Array): string {
  const decoded = decodeWide(bytes) ?? strictly('utf-8', bytes) ?? decodeLegacy(bytes);
  const text = looksBinary(decoded) ? decoded : decoded.replaceAll('\0', '');
  // DOS programs end a file with Ctrl-Z.
  return text.slice(text.startsWith('\uFEFF') ? 1 : 0, text.endsWith('\u001A') ? -1 : undefined);
}

/** Splits at Unix, Windows and old Mac line ends, and at the doubled ones that a text-mode copy leaves. */
export const linesOf = (text: string): string[] => text.split(/\r\r?\n|[\r\n]/);

/** A database export may leave a stray zero byte in text; a binary file has many. */
export const looksBinary = (text: string): boolean => text.slice(0, 2000).split('\0').length > 5;

/** Without a byte-order mark, wide text shows by its zero bytes: digits and separators are all ASCII. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 2000);
  const zeros = [0, 0, 0, 0];
  head.forEach((byte, i) => (zeros[i % 4] += byte === 0 ? 1 : 0));
  const [a, b, c, d] = zeros.map((count) => count > head.length / 8);
  if (b && c && a !== d) return decodeUtf32(bytes, d);
  if ((head[0] === 0xff && head[1] === 0xfe) || (b && d && !a))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((head[0] === 0xfe && head[1] === 0xff) || (a && c && !b))
    return new TextDecoder('utf-16be').decode(bytes);
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += point <= 0x10ffff ? String.fromCodePoint(point) : '\uFFFD';
  }
  return text;
}
