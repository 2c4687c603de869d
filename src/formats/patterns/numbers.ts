import { InputError } from '../../base/errors.ts';
import { tidy } from '../../units/number.ts';

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const LONGEST_ROW = 400;
/** A remark after a row's numbers. A semicolon also parts cells, so it needs a blank before it and a word after. */
const REMARK = /(?<=\s)(?:[#!]|\/\/|;\s*\p{L}).*/u;
/** Stands for a null: a field of zero, or NEC's −999.99. */
export const DEEPEST_DB = 100;

/** A pattern file has no thousands, so a comma inside a number is always its decimal mark. */
export function decimalFrom(text: string): number | undefined {
  const plain = text.trim().replace(/[−–]/g, '-');
  const value = plain.length < 60 && DECIMAL.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/**
 * The numbers on a line, or undefined if it holds anything else. `0,5` is one number where
 * `commaParts` is false, and two where it is true.
 */
export function numbersOn(whole: string, commaParts = true, longest = LONGEST_ROW): number[] | undefined {
  if (whole.length > longest) return undefined;
  const line = whole.replace(REMARK, '');
  const quoted = line.includes('"');
  let fields = quoted ? line.split(/"\s*,\s*"?|,\s*"|[\s;|"]+/) : line.split(/,?[\s;|]+,?/);
  fields = fields.filter((field) => field !== '');
  if (fields.length === 1 && (commaParts || /,.*[,.]|\..*,/.test(fields[0])) && !quoted)
    fields = fields[0].split(',').filter((field) => field !== '');
  const values = fields.map((field) => decimalFrom(field.replace(/(?:°|dB[id]?|,+)$/i, '')));
  return values.length > 0 && !values.includes(undefined) ? (values as number[]) : undefined;
}

/** An empty line, one of separators alone as a spreadsheet saves it, or a comment. */
export const isBlank = (line: string): boolean => /^(?:[\s,;"]*$|#|!|\/\/)/.test(line);

export const lossFromField = (ratio: number): number =>
  Math.min(DEEPEST_DB, -20 * Math.log10(Math.max(ratio, 0)));

export const faultAt = (lineIndex: number, reason: string): InputError =>
  new InputError(reason, { at: `line ${lineIndex + 1}` });

export const notARow = (lines: string[], index: number, expected: string): InputError =>
  faultAt(index, `expected ${expected}, but found "${tidy(lines[index]).slice(0, 60)}"`);
