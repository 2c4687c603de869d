import { kindNamed } from '../antenna/kinds/index.ts';
import type { AntennaKind } from '../antenna/radiator.ts';
import { InputError } from '../base/errors.ts';
import { NUMBER, numberFromText, tidy } from '../units/number.ts';
import { wattsFromText } from '../units/parse.ts';

const NUMBERS = new RegExp(NUMBER, 'gi');
/** In decibels, `46 x 2` is far more as two of 46 than as 46 of 2. */
const MOST_USUAL_COUNT = 16;

/** Says that a value is absent on purpose. As a pattern file, it stops a model from being looked up. */
export const NONE = 'none';

/** The ways that sheets say "nothing here". */
export const isEmptyCell = (cell: string): boolean =>
  /^(?:[-–—?]*|n\/?a|#n\/a|null|nan|tb[cd]|unknown)$/i.test(cell);
export const lacksUnit = (text: string): boolean => /\d[.,]?[\s;]*$/.test(text);

export const kindFrom = (cell: string): AntennaKind | undefined => kindNamed(tidy(cell).toLowerCase());

export function flagFrom(cell: string): boolean {
  if (/^(?:y|yes|true|1|x|on|oui|ja|vrai|wahr)$/i.test(cell)) return true;
  if (/^(?:n|no|false|0|off|non|nein|faux|falsch)$/i.test(cell)) return false;
  throw new InputError(`"${tidy(cell)}" is neither yes nor no`);
}

/** A quantity with its numbers in one spelling, and the column's unit where it has none of its own. */
export function spelt(cell: string, unit: string | undefined): string {
  if (/^\d+'\d{1,2}(?:\.\d+)? ?(?:"|'')$/.test(cell)) return cell;
  const text = tidy(cell).replace(
    NUMBERS,
    (digits) => (digits.startsWith('+') ? '+' : '') + numberFromText(digits),
  );
  return unit && lacksUnit(text) ? `${text} ${unit}` : text;
}

export interface PowerCell {
  /** Of each transmitter. */
  text: string;
  /** Set where the cell itself counts them. */
  count?: number;
  /** Set where the cell says that it is a radiated power. */
  field?: 'erp' | 'eirp';
}

/** `40 W`, `4 x 50.1 W`, a list by port such as `;;63.1 W;;`, `500 W ERP`, or the ITU's `160 W pY`. */
export function powerFrom(cell: string, unit: string | undefined): PowerCell {
  const [, radiated] = /\b(ei?rp)\b/i.exec(cell) ?? [];
  const bare = cell.replace(/\(?\b(?:ei?rp|p[xyz]|mean power|mean|pep)\b\)?/gi, '').trim();
  const parts = bare
    .split(/[;|/\n]|(?<!^|\de)\+/i)
    .map(tidy)
    .filter((part) => !isEmptyCell(part));
  if (parts.length === 0) throw new InputError(`"${tidy(cell)}" holds no power`);
  const shared = /[a-z]+$/i.exec(parts[parts.length - 1])?.[0] ?? unit;
  const terms = parts.map((part) => {
    const factors = part.split(/ ?[x×*] ?/i);
    const [each] = factors.splice(
      factors.findIndex((factor) => !/^\d+$/.test(factor)),
      1,
    );
    const count = factors.reduce((product, factor) => product * numberFromText(factor), 1);
    const isBare = factors.length > 0 && /^\d+$/.test(each);
    if (isBare && /^db/i.test(shared ?? '') && Number(each) <= MOST_USUAL_COUNT && count > Number(each))
      throw new InputError(`"${part}" is ambiguous: put ${shared} after the number that is the power`);
    const text = spelt(each, shared);
    return { text, count, watts: wattsFromText(text) };
  });
  const field = radiated?.toLowerCase() as PowerCell['field'];
  const count = terms.reduce((sum, term) => sum + term.count, 0);
  if (terms.every(({ watts }) => watts === terms[0].watts))
    return { text: terms[0].text, count: count === 1 ? undefined : count, field };
  const totalW = terms.reduce((sum, term) => sum + term.count * term.watts, 0);
  return { text: `${Number(totalW.toPrecision(12))} W`, field };
}
