/** Windows-1252 from 0x80 to 0x9F, which some Node releases decode as control characters. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';
const SAMPLE_BYTES = 1e6;

export function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text that is not valid UTF-8. No file says which code page it is in: a wrong guess garbles names, never numbers. */
export function decodeLegacy(bytes: Uint8Array): string {
  const lenient = new TextDecoder().decode(bytes);
  const sample = lenient.slice(0, SAMPLE_BYTES);
  const [sound, stray] = [/[\u00A0-\uFFFC]/g, /\uFFFD/g].map((kind) => sample.match(kind)?.length ?? 0);
  if (sound > 1.5 * stray) return lenient;
  for (const [encoding, fits] of easternCandidates(bytes.subarray(0, SAMPLE_BYTES))) {
    const text = strictly(encoding, bytes);
    if (text !== undefined && (!fits || fits(text))) return text;
  }
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\u0080-\u009F]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** Western text has its high bytes one at a time, among ASCII letters; other scripts have them in runs. */
function easternCandidates(bytes: Uint8Array): [encoding: string, fits?: (text: string) => boolean][] {
  let [high, inRuns, low, letters, japanese] = [0, 0, 0, 0, 0];
  bytes.forEach((byte, i) => {
    if (byte < 0x80) return;
    high++;
    if (bytes[i + 1] >= 0x80 && bytes[i + 2] >= 0x80) inRuns++;
    if (byte < 0xa0) low++;
    if (byte >= 0xc0) letters++;
    // Shift-JIS keeps its symbols and kana behind these bytes, which Western text hardly uses.
    if (byte >= 0x81 && byte <= 0x83) japanese++;
  });
  if (japanese > 0) return [['shift_jis']];
  if (inRuns <= high / 4) return [];
  if (low > high / 4) return [['shift_jis'], ['gbk']];
  if (letters > 0.9 * high) return [['windows-1251']];
  return [['euc-kr', (text) => !/\p{Script=Han}/u.test(text)], ['gbk']];
}
