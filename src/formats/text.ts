/** Windows-1252 from 0x80 to 0x9F, which some Node releases decode as control characters. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

/** The one decoder for every file that users bring: UTF-8, UTF-16, UTF-32 or a legacy code page. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeWide(bytes) ?? strictly('utf-8', bytes) ?? decodeLegacy(bytes);
  // DOS programs end a file with Ctrl-Z.
  return text.slice(text.startsWith('\uFEFF') ? 1 : 0, text.endsWith('\u001A') ? -1 : undefined);
}

/** Splits at Unix, Windows and old Mac line ends, and at the doubled ones that a text-mode copy leaves. */
export const linesOf = (text: string): string[] => text.split(/\r\r?\n|[\r\n]/);

export const looksBinary = (text: string): boolean => text.slice(0, 2000).includes('\0');

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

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

/** No file says which code page it is in. A wrong guess garbles names, never numbers. */
function decodeLegacy(bytes: Uint8Array): string {
  let [high, inRuns, japanese] = [0, 0, 0];
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0x80) continue;
    high++;
    if (bytes[i] >= 0xc0 && bytes[i + 1] >= 0xc0 && bytes[i + 2] >= 0xc0) inRuns++;
    // Shift-JIS keeps its symbols and kana behind these bytes, which Western text hardly uses.
    if (bytes[i] >= 0x81 && bytes[i] <= 0x83 && bytes[i + 1] >= 0x80) japanese++;
  }
  const eastern = japanese > 0 ? 'shift_jis' : inRuns > high / 3 ? 'windows-1251' : undefined;
  return (
    (eastern && strictly(eastern, bytes)) ??
    new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\u0080-\u009F]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80])
  );
}
