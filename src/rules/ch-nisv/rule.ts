import { eirpFromErp } from '../../units/physics.ts';
import { NOT_COUNTED, type Criterion } from '../criterion.ts';
import type { NationalRule } from '../national.ts';
import type { RatedSite } from '../rated-site.ts';
import { swissInstallationsOf, type Installation } from './installations.ts';
import { powerShareOf, serviceOf } from './operating-state.ts';
import { swissWarningsOf } from './warnings.ts';

/**
 * The site data sheet's formula, for d in metres, ERP in watts, and the pattern's and the building's losses γ and δ:
 *
 *     E = (7 / d)·√(ERP / (γ·δ))        S = EIRP / (4π·d²·γ·δ)        so E² = 7²·4π·(ERP / EIRP)·S
 *
 * That is 0.016 dB below E² = 377 Ω·S, because the 7 is rounded.
 */
const FIELD_SQUARED_PER_WM2 = (7 ** 2 * 4 * Math.PI) / eirpFromErp(1);
/** The federal guidance since November 2024: the most that γ may be. Data sheets before then take 15 dB. */
const MOST_PATTERN_LOSS_DB = 30;
/** From data sheets: a place is this far above its floor. */
const HEIGHT_M = 1.5;
/** From cantonal rulings: above this share of the limit's field strength, an acceptance measurement is ordered. */
const MEASURE_ABOVE = 0.8;

function criterionOf(site: RatedSite, { id, name, service, antennas, limitVm }: Installation): Criterion {
  const members = new Set(antennas);
  return {
    id,
    label: `Swiss installation limit${id === 'ch-nisv' ? '' : ` (${name.toLowerCase()})`}`,
    governs: ({ sensitive }) => sensitive,
    weightsOf(antenna, transmitter) {
      const averageShare = transmitter.duty * transmitter.powerReduction;
      if (!members.has(antenna.id) || serviceOf(antenna, transmitter) !== service || averageShare === 0)
        return NOT_COUNTED;
      const overAverage = powerShareOf(antenna, transmitter) / averageShare;
      return { mean: (overAverage * FIELD_SQUARED_PER_WM2) / limitVm ** 2, peak: 0 };
    },
    // The method is prescribed, so its result stands with nothing added for uncertainty.
    allowedShare: 1,
    method: {
      model: 'far-field',
      reflection: 1,
      heightM: HEIGHT_M,
      maxPatternLossDb: Math.min(site.maxPatternLossDb ?? Infinity, MOST_PATTERN_LOSS_DB),
    },
    limitVm,
    measureAboveFieldShare: MEASURE_ABOVE,
  };
}

export const SWITZERLAND: NationalRule = {
  name: 'Switzerland (NISV / ORNI)',
  citation: 'Ordinance on Protection against Non-Ionising Radiation, SR 814.710, annex 1',
  summary:
    'Each mobile installation alone must keep to 4, 5 or 6 V/m at places of sensitive use, by the far-field formula ' +
    'with no reflection.',
  checkedAgainst:
    'The text of annex 1 as of November 2023, in an unofficial copy, and filed site data sheets for the formula, the ' +
    'perimeter and the objection radius. The 30 dB cap on pattern loss and the 80% threshold for measurement come ' +
    'from secondary sources. The federal guidance itself was not read.',
  standards: ['icnirp-1998', 'eu'],
  criteriaOf: (site) => swissInstallationsOf(site).map((installation) => criterionOf(site, installation)),
  warningsOf: swissWarningsOf,
};
