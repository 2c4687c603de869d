import { InputError } from '../base/errors.ts';

/** A number as people type it, to be read by `numberFromText`. */
export const NUMBER = String.raw`[+-]?(?:\d+(?:[.,'’]\d+| \d{3}(?!\d))*[.,]?|[.,]\d+)(?:e[+-]?\d+)?`;

const WHOLE = new RegExp(`^${NUMBER}$`, 'i');
const LONGEST = 200;

/** One spelling for blanks, minus signs, dashes and full-width characters. */
export function tidy(text: string): string {
  return text
    .slice(0, LONGEST)
    .normalize('NFKC')
    .replace(/[−–—‐]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Reads `1.5`, `1,5`, `1'125`, `1 125` and `1,234.5`. `1,500` could be either, and is refused. */
export function numberFromText(typed: string): number {
  const text = tidy(typed);
  if (!WHOLE.test(text)) throw new InputError(`"${text}" is not a number`);
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    const [whole, decimal] = [text.replace(',', ''), text.replace(',', '.')];
    throw new InputError(`"${text}" is ambiguous: write ${whole} or ${decimal}`);
  }
  const value = Number(withoutGroups(text));
  if (!Number.isFinite(value)) throw new InputError(`"${text}" is not a number`);
  return value;
}

function withoutGroups(text: string): string {
  const bare = text.replace(/['’ ](?=\d{3}(?!\d))/g, '');
  if (/^[+-]?\d{1,3}(?:(?:,\d{3}){2,}|(?:,\d{3})+\.\d*)$/.test(bare)) return bare.replaceAll(',', '');
  if (/^[+-]?\d{1,3}(?:(?:\.\d{3}){2,}|(?:\.\d{3})+,\d*)$/.test(bare)) {
    return bare.replaceAll('.', '').replace(',', '.');
  }
  return bare.replace(',', '.');
}
