import { band } from '../bands.ts';
import type { Standard } from '../standard.ts';

// Up to 100 MHz the table has one power density from E and one from H. The one from E is always the stricter.
export const IEEE_C95_1_2019: Standard = {
  id: 'ieee-c95.1-2019',
  name: 'IEEE C95.1-2019',
  citation: 'IEEE Std C95.1-2019, exposure reference levels',
  checkedAgainst:
    'Secondary sources for E, and for power density from 400 MHz up; not the standard itself. Unchecked: H, ' +
    'power density below 400 MHz, the averaging time, the local levels and the summation rule.',
  signs: 'fcc',
  conventions: { paper: 'LETTER' },
  tiers: {
    public: {
      label: 'Unrestricted environment',
      overBody: 'mean',
      averagingMinutes: () => 30,
      wholeBody: [
        band(0.1, 1.34, () => 1000),
        band(1.34, 30, (f) => 1800 / f ** 2),
        band(30, 400, () => 2),
        band(400, 2000, (f) => f / 200),
        band(2000, 300_000, () => 10),
      ],
      local: {
        averagingMinutes: () => 6,
        bands: [
          band(100, 2000, (f) => 1.19 * f ** 0.463),
          band(2000, 6000, () => 40),
          band(6000, 300_000, (f) => 55 / (f / 1000) ** 0.177),
        ],
      },
    },
    occupational: {
      label: 'Restricted environment',
      overBody: 'mean',
      averagingMinutes: () => 30,
      wholeBody: [
        band(0.1, 1, () => 9000),
        band(1, 30, (f) => 9000 / f ** 2),
        band(30, 400, () => 10),
        band(400, 2000, (f) => f / 40),
        band(2000, 300_000, () => 50),
      ],
      local: {
        averagingMinutes: () => 6,
        bands: [
          band(100, 2000, (f) => 5.93 * f ** 0.463),
          band(2000, 6000, () => 200),
          band(6000, 300_000, (f) => 274.8 / (f / 1000) ** 0.177),
        ],
      },
    },
  },
};
