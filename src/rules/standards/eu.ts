import { band, fields } from '../bands.ts';
import { ICNIRP_1998 } from './icnirp-1998.ts';
import type { Standard } from '../standard.ts';

/** The Directive gives B in µT instead of H, and a power density only from 6 GHz. */
const actionLevel = (vm: number, microtesla: number): number => fields(vm, microtesla / (0.4 * Math.PI));

export const EU: Standard = {
  id: 'eu',
  name: 'EU',
  citation: 'Council Recommendation 1999/519/EC (public); Directive 2013/35/EU (workers)',
  checkedAgainst:
    "Spain's and Germany's enactments of both, France's of the public limits and Norway's of the workers'. " +
    'Unchecked: the limit on pulses, which can only raise a result.',
  signs: 'icnirp',
  tiers: {
    public: ICNIRP_1998.tiers.public,
    occupational: {
      ...ICNIRP_1998.tiers.occupational,
      label: 'Workers',
      overBody: 'maximum',
      // The low action levels. The high one, 610 V/m, is allowed only with measures against spark discharges.
      stimulation: [band(0.1, 10, () => fields(170, 80))],
      wholeBody: [
        band(0.1, 1, (f) => actionLevel(610, 2 / f)),
        band(1, 10, (f) => actionLevel(610 / f, 2 / f)),
        band(10, 400, () => actionLevel(61, 0.2)),
        band(400, 2000, (f) => actionLevel(3 * f ** 0.5, 0.01 * f ** 0.5)),
        band(2000, 6000, () => actionLevel(140, 0.45)),
        band(6000, 300_000, () => 50),
      ],
    },
  },
};
