// A limit table of the user's own that holds beside the standard, such as a region's or a landlord's.
import { formatFrequency } from '../units/format.ts';
import { NOT_COUNTED, type Criterion, type PlaceUse } from './criterion.ts';
import { bandsFromRows, type CustomRow } from './custom.ts';
import { covers, lowestLimitVm, strictestWm2 } from './limits.ts';
import type { RatedSite } from './rated-site.ts';
import { sourcesOf, type RatedAntenna } from './sources.ts';
import { worstWindowShare } from './time-average.ts';
import { allowedShareOf } from './uncertainty.ts';
import { warningsAbout } from './wording.ts';

export const LIMIT_PLACES = ['public', 'sensitive', 'all'] as const;
export const LIMIT_SOURCES = ['all', 'each-operator'] as const;

export interface ExtraLimit {
  /** Its name too. */
  id: string;
  rows: CustomRow[];
  places: (typeof LIMIT_PLACES)[number];
  sources: (typeof LIMIT_SOURCES)[number];
  averagingMinutes: number;
  /** The level is the value at this height above the feet. Without it, it is the highest value on a body. */
  heightM?: number;
}

const GOVERNS: Record<ExtraLimit['places'], (place: PlaceUse) => boolean> = {
  public: ({ access, sensitive }) => access === 'public' || sensitive,
  sensitive: ({ sensitive }) => sensitive,
  all: () => true,
};

const operatorsOf = ({ antennas }: RatedSite): string[] =>
  [...new Set(sourcesOf(antennas).map(({ antenna }) => antenna.operator))].filter((name) => name !== '');

/** One criterion, or one for each operator. An antenna with no operator could be anyone's, so it counts for each. */
export function criteriaOfLimit(site: RatedSite, limit: ExtraLimit): Criterion[] {
  const { id, averagingMinutes, heightM } = limit;
  const bands = bandsFromRows(limit.rows);
  const criterionFor = (operator?: string): Criterion => {
    const counts = (antenna: RatedAntenna): boolean => !operator || [operator, ''].includes(antenna.operator);
    return {
      id: operator ? `${id}: ${operator}` : id,
      label: `limit "${id}"${operator ? ` for ${operator}` : ''}`,
      governs: GOVERNS[limit.places],
      weightsOf(antenna, { keying, frequencyMHz }) {
        if (!counts(antenna)) return NOT_COUNTED;
        const weight = worstWindowShare(keying, averagingMinutes) / strictestWm2(bands, frequencyMHz);
        return { mean: weight, peak: heightM === undefined ? weight : 0 };
      },
      allowedShare: allowedShareOf(site),
      ...(heightM !== undefined && { method: { heightM } }),
      limitVm: lowestLimitVm(bands, sourcesOf(site.antennas.filter(counts))),
    };
  };
  const operators = limit.sources === 'each-operator' ? operatorsOf(site) : [];
  return operators.length > 0 ? operators.map(criterionFor) : [criterionFor()];
}

export function warningsOnLimit(site: RatedSite, { id, rows, sources }: ExtraLimit): string[] {
  const bands = bandsFromRows(rows);
  return warningsAbout(sourcesOf(site.antennas), ({ antenna, transmitter: { frequencyMHz } }) => {
    const band = formatFrequency(frequencyMHz);
    if (strictestWm2(bands, frequencyMHz) === Infinity)
      return [`the limit "${id}" has no row for ${band}, so that band is left out of it.`];
    return [
      ...(covers(bands, frequencyMHz)
        ? []
        : [`the limit "${id}" covers only part of ${band}, and that part stands for the whole.`]),
      ...(sources === 'each-operator' && antenna.operator === ''
        ? [`no operator is named, so counted with every operator against the limit "${id}".`]
        : []),
    ];
  });
}
