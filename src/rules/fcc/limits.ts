import { band } from '../bands.ts';
import type { Standard } from '../standard.ts';

export const FCC: Standard = {
  id: 'fcc',
  name: 'FCC',
  citation: '47 CFR 1.1310, Table 1',
  checkedAgainst:
    'The text of 47 CFR 1.1310 from before its 2020 amendment, which left the limits unchanged.',
  signs: 'fcc',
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
