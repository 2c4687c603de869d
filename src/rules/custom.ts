import type { Range } from '../geometry/vectors.ts';
import { band } from './bands.ts';
import { perTier, type Band, type PerTier, type Standard } from './standard.ts';

/** The limit is `limitWm2` at the row's lowest frequency, and goes with frequency to the power `exponent`. */
export interface CustomRow {
  frequencyMHz: Range;
  limitWm2: number;
  exponent: number;
}

/** A limit table of the user's own. */
export interface CustomTable extends PerTier<CustomRow[]> {
  name: string;
  averagingMinutes: number;
}

export const bandsFromRows = (rows: readonly CustomRow[]): Band[] =>
  rows.map(({ frequencyMHz: { from, to }, limitWm2, exponent }) =>
    band(from, to, (f) => limitWm2 * (f / from) ** exponent),
  );

export function standardFromTable(table: CustomTable): Standard {
  return {
    id: 'custom',
    name: table.name,
    citation: `${table.name}, as entered in the site file`,
    checkedAgainst: 'Nothing: the table comes from the site file.',
    signs: 'icnirp',
    tiers: perTier((tier) => ({
      label: tier === 'public' ? 'Public' : 'Occupational',
      overBody: 'mean',
      averagingMinutes: () => table.averagingMinutes,
      wholeBody: bandsFromRows(table[tier]),
    })),
  };
}
