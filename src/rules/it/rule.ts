import { wm2FromVm } from '../../units/physics.ts';
import { band } from '../bands.ts';
import type { Criterion } from '../criterion.ts';
import { lowestLimitVm, strictestWm2 } from '../limits.ts';
import type { NationalRule } from '../national.ts';
import type { RatedSite } from '../rated-site.ts';
import { sourcesOf, type RatedTransmitter } from '../sources.ts';
import { worstWindowShare } from '../time-average.ts';
import { allowedShareOf } from '../uncertainty.ts';
import { warningsAbout } from '../wording.ts';

/** The decree of 8 July 2003, annex B, table 1. It starts at 100 kHz, and anything lower is held to its first row. */
const EXPOSURE_LIMITS = [
  band(0, 3, () => wm2FromVm(60)),
  band(3, 3000, () => wm2FromVm(20)),
  band(3000, Infinity, () => wm2FromVm(40)),
];
const EXPOSURE_MINUTES = 6;
/** Law 214/2023, in force since 30 April 2024. It was 6 V/m before. */
const ATTENTION_VM = 15;
/** Decree-law 179/2012, article 14(8): above the floor. */
const ATTENTION_HEIGHT_M = 1.5;
const DAY_MINUTES = 24 * 60;

/** α24 and the power reduction factor are both shares of the most power, so the lower stands, and not their product. */
function dailyOverAverage({ dailyPowerFactor = 1, powerReduction, keying }: RatedTransmitter): number {
  return Math.min(1, dailyPowerFactor / powerReduction) * worstWindowShare(keying, DAY_MINUTES);
}

function criteriaOf(site: RatedSite): Criterion[] {
  const allowedShare = allowedShareOf(site);
  return [
    {
      id: 'it-attention',
      label: 'Italian attention value',
      governs: ({ sensitive }) => sensitive,
      weightsOf(_, transmitter) {
        return { mean: dailyOverAverage(transmitter) / wm2FromVm(ATTENTION_VM), peak: 0 };
      },
      allowedShare,
      method: { heightM: ATTENTION_HEIGHT_M },
      limitVm: ATTENTION_VM,
    },
    {
      id: 'it-exposure',
      label: 'Italian exposure limit',
      // Article 1(2): the decree does not cover those who are exposed by their work.
      governs: ({ access, sensitive }) => access === 'public' || sensitive,
      weightsOf(_, { keying, frequencyMHz }) {
        const weight =
          worstWindowShare(keying, EXPOSURE_MINUTES) / strictestWm2(EXPOSURE_LIMITS, frequencyMHz);
        return { mean: weight, peak: weight };
      },
      allowedShare,
      limitVm: lowestLimitVm(EXPOSURE_LIMITS, sourcesOf(site.antennas)),
    },
  ];
}

export const ITALY: NationalRule = {
  name: 'Italy',
  citation: 'Decree of the President of the Council of Ministers of 8 July 2003, as amended by law 214/2023',
  summary:
    'All sources together must keep to 20 V/m (40 V/m above 3 GHz) wherever the public can be, and to 15 V/m over ' +
    '24 hours at places of long stay.',
  checkedAgainst:
    'Article 3 of the decree, and secondary sources for the limits, the height of 1.5 m and the exclusion of workers. ' +
    'Unchecked: how the 24-hour power factor is derived, and the height for the exposure limit, so that takes the ' +
    'highest value on a body.',
  standards: ['eu', 'icnirp-1998'],
  criteriaOf,
  warningsOf: (site) =>
    warningsAbout(sourcesOf(site.antennas), ({ transmitter: { dailyPowerFactor = 1 } }) =>
      dailyPowerFactor < 1
        ? [
            "a 24-hour power factor lowers the result against the Italian attention value. The operator's records must bear it out.",
          ]
        : [],
    ),
};
