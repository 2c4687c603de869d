import { band, fields } from '../bands.ts';
import type { Standard } from '../standard.ts';

const averagingMinutes = (f: number): number => (f <= 10_000 ? 6 : 68 / (f / 1000) ** 1.05);

const FOR_BOTH_TIERS = {
  averagingMinutes,
  // Above 10 GHz the limit holds over any 20 cm² of the body.
  maximumAboveMHz: 10_000,
  pulse: { aboveMHz: 10, times: 1000 },
};

export const ICNIRP_1998: Standard = {
  id: 'icnirp-1998',
  name: 'ICNIRP 1998',
  citation: 'ICNIRP Guidelines (1998), reference levels',
  checkedAgainst:
    "Spain's enactment of the same public levels, and secondary sources for workers; not the Guidelines " +
    "themselves. Unchecked: the workers' stimulation constants, and the limit on pulses, which can only " +
    'raise a result.',
  signs: 'icnirp',
  tiers: {
    public: {
      label: 'General public',
      overBody: 'mean',
      ...FOR_BOTH_TIERS,
      stimulation: [band(0.15, 10, () => fields(87, 5))],
      wholeBody: [
        band(0.15, 1, (f) => fields(87, 0.73 / f)),
        band(1, 10, (f) => fields(87 / f ** 0.5, 0.73 / f)),
        band(10, 400, () => 2),
        band(400, 2000, (f) => f / 200),
        band(2000, 300_000, () => 10),
      ],
    },
    occupational: {
      label: 'Occupational',
      overBody: 'mean',
      ...FOR_BOTH_TIERS,
      stimulation: [band(0.1, 10, () => fields(610, 24.4))],
      wholeBody: [
        band(0.1, 1, (f) => fields(610, 1.6 / f)),
        band(1, 10, (f) => fields(610 / f, 1.6 / f)),
        band(10, 400, () => 10),
        band(400, 2000, (f) => f / 40),
        band(2000, 300_000, () => 50),
      ],
    },
  },
};
