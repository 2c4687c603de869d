import { InputError } from '../base/errors.ts';
import { standardOf, type StandardChoice } from '../rules/catalogue.ts';
import { conventionsOf } from '../rules/standard.ts';
import type { LengthUnit } from '../units/format.ts';

export const PAPERS = ['a4', 'letter'] as const;
export type Paper = (typeof PAPERS)[number];

export interface ReportOptions {
  /** Metres by default. */
  units?: LengthUnit;
  /** By default Letter under a standard that uses it, or with feet, and else A4. */
  paper?: Paper;
  /** The date on the cover, as YYYY-MM-DD. Today by default. */
  date?: string;
}

export const usualPaper = (standard: StandardChoice, units: LengthUnit): Paper =>
  units === 'ft' || conventionsOf(standardOf(standard)).paper === 'LETTER' ? 'letter' : 'a4';

/** The local date. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

export function checkedDate(text: string): string {
  const date = new Date(`${text}T00:00:00Z`);
  if (/^\d{4}-\d\d-\d\d$/.test(text) && date.toJSON()?.startsWith(text)) return text;
  throw new InputError(`"${text}" must be a date such as 2025-03-31`);
}
