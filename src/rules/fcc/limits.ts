import { band } from '../bands.ts';
import type { Standard } from '../standard.ts';
import { warningsOn49GHz } from './band-4900.ts';
import { CATEGORY_SCHEME } from './categories.ts';
import { exemptionOf } from './exemption.ts';

export const FCC: Standard = {
  id: 'fcc',
  name: 'FCC',
  citation: '47 CFR 1.1310, Table 1',
  checkedAgainst:
    'The text of 47 CFR 1.1307(b) and 1.1310 as of September 2026, in an unofficial copy: the limits, the ' +
    'exemptions, the categories and the 5% rule. Unchecked: the formula of the SAR-based exemption, which comes ' +
    'from secondary sources.',
  signs: 'fcc',
  conventions: { paper: 'LETTER', length: 'ft', density: 'mW/cm²' },
  categories: CATEGORY_SCHEME,
  exemptionOf,
  sharedDutyClause: '47 CFR 1.1307(b)(5)',
  averagingClause: '47 CFR 1.1307(b)(2)',
  warningsOn: warningsOn49GHz,
  tiers: {
    public: {
      label: 'General population',
      overBody: 'mean',
      averagingMinutes: () => 30,
      wholeBody: [
        band(0.3, 1.34, () => 1000),
        band(1.34, 30, (f) => 1800 / f ** 2),
        band(30, 300, () => 2),
        band(300, 1500, (f) => f / 150),
        band(1500, 100_000, () => 10),
      ],
    },
    occupational: {
      label: 'Occupational',
      overBody: 'mean',
      averagingMinutes: () => 6,
      wholeBody: [
        band(0.3, 3, () => 1000),
        band(3, 30, (f) => 9000 / f ** 2),
        band(30, 300, () => 10),
        band(300, 1500, (f) => f / 30),
        band(1500, 100_000, () => 50),
      ],
    },
  },
};
