import { ARPANSA } from './standards/arpansa.ts';
import { standardFromTable, type CustomTable } from './custom.ts';
import { EU } from './standards/eu.ts';
import { FCC } from './fcc/limits.ts';
import { ICNIRP_1998 } from './standards/icnirp-1998.ts';
import { ICNIRP_2020 } from './standards/icnirp-2020.ts';
import { IEEE_C95_1_2019 } from './standards/ieee-c95.1-2019.ts';
import { SC6 } from './standards/sc6.ts';
import type { Standard } from './standard.ts';

export const STANDARDS = {
  fcc: FCC,
  sc6: SC6,
  'icnirp-1998': ICNIRP_1998,
  'icnirp-2020': ICNIRP_2020,
  'ieee-c95.1-2019': IEEE_C95_1_2019,
  arpansa: ARPANSA,
  eu: EU,
} as const;

export type StandardId = keyof typeof STANDARDS;
export const STANDARD_IDS = Object.keys(STANDARDS) as [StandardId, ...StandardId[]];

/** How a site names its standard: plain data, unlike a `Standard`, so it can cross to a worker. */
export type StandardChoice = StandardId | CustomTable;

export const standardOf = (choice: StandardChoice): Standard =>
  typeof choice === 'string' ? STANDARDS[choice] : standardFromTable(choice);
