import { wm2FromAm, wm2FromVm } from '../../units/physics.ts';
import { band, fields } from '../bands.ts';
import type { Standard } from '../standard.ts';

const averagingMinutes = (f: number): number => (f <= 15_000 ? 6 : 616_000 / f ** 1.2);

/** From memory: above 3 GHz Canada takes the highest value on a body, with no spatial average. */
const MAXIMUM_ABOVE_MHZ = 3000;

// Below 0.1 MHz there is no heating limit, so those rows repeat the stimulation limit.
export const SC6: Standard = {
  id: 'sc6',
  name: 'Safety Code 6 / RSS-102',
  citation: 'Health Canada Safety Code 6 (2015); ISED RSS-102 issues 5 and 6',
  checkedAgainst:
    'Secondary sources that reproduce its power densities, averaging times and limits below 10 MHz; not the ' +
    'Code itself. Unchecked: where the rows below 10 MHz start, the summation rule, and the use of the ' +
    'highest value on a body above 3 GHz, which is from memory and can only raise a result. The local limits ' +
    'above 6 GHz of RSS-102 issue 6 are not applied.',
  signs: 'icnirp',
  conventions: { paper: 'LETTER' },
  tiers: {
    public: {
      label: 'Uncontrolled environment',
      overBody: 'mean',
      maximumAboveMHz: MAXIMUM_ABOVE_MHZ,
      averagingMinutes,
      stimulation: [band(0.003, 10, () => fields(83, 90))],
      wholeBody: [
        band(0.003, 0.1, () => wm2FromVm(83)),
        band(0.1, 1.1, (f) => wm2FromAm(0.73 / f)),
        band(1.1, 10, (f) => fields(87 / f ** 0.5, 0.73 / f)),
        band(10, 20, () => 2),
        band(20, 48, (f) => 8.944 / f ** 0.5),
        band(48, 300, () => 1.291),
        band(300, 6000, (f) => 0.02619 * f ** 0.6834),
        band(6000, 150_000, () => 10),
        band(150_000, 300_000, (f) => 6.67e-5 * f),
      ],
    },
    occupational: {
      label: 'Controlled environment',
      overBody: 'mean',
      maximumAboveMHz: MAXIMUM_ABOVE_MHZ,
      averagingMinutes,
      stimulation: [band(0.003, 10, () => fields(170, 180))],
      wholeBody: [
        band(0.003, 0.1, () => wm2FromVm(170)),
        band(0.1, 1.29, (f) => wm2FromAm(1.6 / f)),
        band(1.29, 10, (f) => fields(193 / f ** 0.5, 1.6 / f)),
        band(10, 20, () => 10),
        band(20, 48, (f) => 44.72 / f ** 0.5),
        band(48, 100, () => 6.455),
        band(100, 6000, (f) => 0.6455 * f ** 0.5),
        band(6000, 150_000, () => 50),
        band(150_000, 300_000, (f) => 3.33e-4 * f),
      ],
    },
  },
};
