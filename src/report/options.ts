import type { LengthUnit } from '../units/format.ts';

export const PAPERS = ['a4', 'letter'] as const;
export type Paper = (typeof PAPERS)[number];

export interface ReportOptions {
  units: LengthUnit;
  paper: Paper;
  /** The date on the cover, as YYYY-MM-DD. */
  date: string;
}

export const usualPaper = (units: LengthUnit): Paper => (units === 'ft' ? 'letter' : 'a4');

/** The local date. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}
