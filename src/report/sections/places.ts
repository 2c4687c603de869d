import type { Content } from 'pdfmake/interfaces';
import type { PlaceResult } from '../../analysis/assessment.ts';
import { levelLine, levelParts } from '../../analysis/wording.ts';
import { keyOf } from '../../places/place.ts';
import { TIERS, type Tier } from '../../rules/standard.ts';
import { formatPercent } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { neighbourhoodPlan } from '../drawing/site-plan.ts';
import { note, paragraph, type Section } from '../page/blocks.ts';
import { table, type Column } from '../page/table.ts';
import {
  accessOf,
  allowedPercentOf,
  counted,
  judged,
  percentOf,
  percentOrNone,
  sentences,
  spotOf,
  titleOf,
  verdictCell,
} from '../page/words.ts';
import { attributionOf } from './site.ts';

/** Chosen: so many fit on the summary's first page. */
const IN_SUMMARY = 12;
/** Chosen: of the buildings that comply, the worst so many are listed. */
const MOST_LISTED = 30;
/** Chosen: from this many buildings, a map says more than their table. */
const MAPPED_FROM = 4;

const isOfStructure = ({ kind, within }: PlaceResult): boolean =>
  (kind === 'inside' || kind === 'roof') && within === undefined;

const maxOf = (
  levels: Pick<PlaceResult, 'maxPublicPercent' | 'maxOccupationalPercent'>,
  tier: Tier,
): number => (tier === 'public' ? levels.maxPublicPercent : levels.maxOccupationalPercent);

const hasMap = ({ assessment: { places } }: ReportData): boolean =>
  new Set(places.filter(isOfStructure).map(({ id }) => id)).size >= MAPPED_FROM;

/** Places in the assessment's order, the worst first. */
export function placeTable(data: ReportData, rows: PlaceResult[]): Content {
  const { site, assessment, units, width } = data;
  const ranks = new Map(assessment.places.map((place, n) => [place, n + 1]));
  const floors = new Map([...assessment.areas, ...assessment.floors].map((floor) => [keyOf(floor), floor]));
  const levels = TIERS.map((tier): Column<PlaceResult> => ({
    head: `Of ${tier}\nlimit`,
    isFigure: true,
    cell(place) {
      const [percent, text] = [maxOf(place, tier), percentOf(maxOf(place, tier), place.isUpperBound)];
      return tier === place.access ? judged(text, percent <= allowedPercentOf(assessment)) : text;
    },
  }));
  return table(
    rows,
    [
      { head: 'No.', cell: (place) => (hasMap(data) ? String(ranks.get(place)) : undefined) },
      { head: 'Place', cell: (place) => titleOf(site, place) },
      { head: 'Access', cell: accessOf },
      ...levels,
      {
        head: 'Further\nlimit',
        isFigure: true,
        cell: ({ worst, access, compliant }) =>
          worst.criterion === access ? undefined : judged(levelParts(worst).join('\n'), compliant),
      },
      {
        head: 'Today',
        isFigure: true,
        cell: ({ existing, access, isUpperBound }) =>
          existing && !isUpperBound ? formatPercent(maxOf(existing, access)) : undefined,
      },
      {
        head: 'Client\nalone',
        isFigure: true,
        cell: (place) => percentOrNone(floors.get(keyOf(place))?.clientPercent?.[place.access]),
      },
      {
        head: 'Worst spot: east,\nnorth, height',
        isFigure: true,
        cell: (place) =>
          spotOf(
            {
              ...place,
              ...(place.worst.criterion !== place.access && { ...place.worst, storey: undefined }),
            },
            units,
          ),
      },
      { head: 'Result', isFigure: true, cell: ({ compliant }) => verdictCell(compliant) },
    ],
    width,
    7.5,
  );
}

export function worstPlaces(data: ReportData): Content[] {
  const { places, existing, areas } = data.assessment;
  const rest = places.length - IN_SUMMARY;
  const hasClient = areas.some(({ clientPercent }) => clientPercent);
  const others = [
    existing && '“Today” leaves out what is proposed',
    hasClient && '“Client alone” leaves out the other operators',
  ];
  return [
    placeTable(data, places.slice(0, IN_SUMMARY)),
    note(
      sentences(
        'Each level is for a person standing at the worst spot, or for a named point itself. The bold figure is of the limit that applies there.',
        others.some(Boolean) && `${others.filter(Boolean).join(', and ')}, against that limit.`,
        rest > 0 && `For the other ${counted(rest, 'place')}, see “${titleOfOthers(data)}”.`,
      ),
    ),
  ];
}

const titleOfOthers = (data: ReportData): string =>
  hasMap(data) ? 'Buildings and other places' : 'The other places';

/** All that the summary has no room for, but for the buildings that are far within their limits. */
export function otherPlaces(data: ReportData): Section | undefined {
  const { places, criteria = [] } = data.assessment;
  const rest = places.slice(IN_SUMMARY);
  const isListed = (place: PlaceResult, n: number): boolean =>
    !place.compliant || !isOfStructure(place) || (n + IN_SUMMARY < MOST_LISTED && !place.worst.isUpperBound);
  const left = rest.filter((place, n) => !isListed(place, n));
  const [highest] = left.map(({ worst }) => worst).sort((a, b) => b.percent - a.percent);
  const levels = places.map((place) => ({ ...place, ...place.worst, limitVm: undefined }));
  // A further limit has a map of its own.
  const map = hasMap(data) && criteria.length === 0 ? neighbourhoodPlan(data, levels, IN_SUMMARY) : undefined;
  if (!map && rest.length === 0) return undefined;
  return {
    title: titleOfOthers(data),
    opening: map && map.height + 90,
    content: [
      map
        ? [
            paragraph('Each building has the colour of the highest level inside it or on its roof.'),
            map.content,
            note(attributionOf(data.site) ?? ''),
          ]
        : [],
      placeTable(data, rest.filter(isListed)),
      paragraph(
        left.length > 0
          ? `Every other inside and roof, ${left.length} in all, was judged too and complies. The highest is ${levelLine(highest)}.`
          : '',
      ),
    ],
  };
}
