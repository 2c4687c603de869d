import { dateText, numberText } from './sheet.ts';

/** Literal text in a format that changes what its number means: a unit after it, or a band's letter before it. */
const UNIT =
  /^(?:[%°'"′″]|(?:[mck]?m|ft|feet|in|met(?:re|er)s?|deg(?:rees)?|[mk]?w|watts?|db[mwidk]?|[kmg]?hz|s|min)\b)/i;
const BAND = /^(?:b|n|band)$/i;
const TOKEN = /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|general|e[+-]|(.)/gis;

/** ECMA-376 part 1, 18.8.30: the formats that a workbook uses by number, without spelling them out. */
export function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return '0%';
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? 'yyyy-mm-dd' : 'General';
}

/** A number in full, with the unit that stands around it on the screen. */
export function withShownUnit(value: number, before: string, after: string): string {
  const [prefix, suffix] = [before.trim(), after.trim()];
  if (suffix === '%') return `${numberText(value)}%`;
  return `${BAND.test(prefix) ? prefix : ''}${numberText(value)}${UNIT.test(suffix) ? ` ${suffix}` : ''}`;
}

/** How a number format such as `0.0 "dBm"` shows its cells. Nothing is rounded. */
export function formatterOf(code: string, epochMs: number): (value: number) => string {
  let [before, after, digits] = ['', '', ''];
  let [isDate, isPercent] = [false, false];
  for (const [token, quoted, escaped, bare] of code.matchAll(TOKEN)) {
    if (bare === ';') break;
    if (/^(?:[0#?.,]|general)$/i.test(token)) {
      [digits, after] = [digits + token, ''];
      continue;
    }
    isDate ||= /^[dmyhs]$/i.test(bare ?? '');
    isPercent ||= bare === '%';
    if (digits === '') before += quoted ?? escaped ?? bare ?? '';
    else after += quoted ?? escaped ?? bare ?? '';
  }
  // Some programs leave the quotes off a unit such as dBm, whose letters would otherwise make a date.
  const hasUnit = UNIT.test(after.trim());
  if (isDate && !hasUnit) return (days) => dateText(new Date(epochMs + days * 86_400_000).toJSON());
  // Each comma after the last digit shows thousands, as in `0.0, "kW"`.
  const commas = hasUnit ? digits.length - digits.replace(/,{1,4}$/, '').length : 0;
  const scale = isPercent ? 100 : 1000 ** -commas;
  return (value) => withShownUnit(value * scale, before, isPercent ? '%' : after);
}
