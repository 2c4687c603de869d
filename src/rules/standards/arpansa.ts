import { ICNIRP_2020 } from './icnirp-2020.ts';
import type { Standard } from '../standard.ts';

export const ARPANSA: Standard = {
  ...ICNIRP_2020,
  id: 'arpansa',
  name: 'ARPANSA RPS S-1',
  citation: 'ARPANSA RPS S-1 (Rev. 1, February 2021)',
  checkedAgainst:
    'Secondary sources, which give the same whole-body and local power densities as ICNIRP 2020. ' +
    'Unchecked: the rows below 30 MHz, the limit on brief exposures and the summation rule, all taken from ICNIRP 2020.',
};
