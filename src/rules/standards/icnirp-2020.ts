import { band, fields } from '../bands.ts';
import type { Standard } from '../standard.ts';

export const ICNIRP_2020: Standard = {
  id: 'icnirp-2020',
  name: 'ICNIRP 2020',
  citation: 'ICNIRP Guidelines (2020), whole-body and local reference levels',
  checkedAgainst:
    'Secondary sources that reproduce its tables. Unchecked: the summation rule, and the limit on brief ' +
    'exposures above 400 MHz, which is from memory and can only raise a result.',
  signs: 'icnirp',
  tiers: {
    public: {
      label: 'General public',
      overBody: 'mean',
      averagingMinutes: () => 30,
      stimulation: [band(0.1, 10, () => fields(83, 21))],
      wholeBody: [
        band(0.1, 30, (f) => fields(300 / f ** 0.7, 2.2 / f)),
        band(30, 400, () => 2),
        band(400, 2000, (f) => f / 200),
        band(2000, 300_000, () => 10),
      ],
      local: {
        averagingMinutes: () => 6,
        briefAboveMHz: 400,
        bands: [
          band(0.1, 30, (f) => fields(671 / f ** 0.7, 4.9 / f)),
          band(30, 400, () => 10),
          band(400, 2000, (f) => 0.058 * f ** 0.86),
          band(2000, 6000, () => 40),
          band(6000, 300_000, (f) => 55 / (f / 1000) ** 0.177),
          band(300_000, 300_000, () => 20),
        ],
      },
    },
    occupational: {
      label: 'Occupational',
      overBody: 'mean',
      averagingMinutes: () => 30,
      stimulation: [band(0.1, 10, () => fields(170, 80))],
      wholeBody: [
        band(0.1, 30, (f) => fields(660 / f ** 0.7, 4.9 / f)),
        band(30, 400, () => 10),
        band(400, 2000, (f) => f / 40),
        band(2000, 300_000, () => 50),
      ],
      local: {
        averagingMinutes: () => 6,
        briefAboveMHz: 400,
        bands: [
          band(0.1, 30, (f) => fields(1504 / f ** 0.7, 10.8 / f)),
          band(30, 400, () => 50),
          band(400, 2000, (f) => 0.29 * f ** 0.86),
          band(2000, 6000, () => 200),
          band(6000, 300_000, (f) => 275 / (f / 1000) ** 0.177),
          band(300_000, 300_000, () => 100),
        ],
      },
    },
  },
};
