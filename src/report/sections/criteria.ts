// The limits that hold beside the standard's: a country's, or the user's own.
import type { Content } from 'pdfmake/interfaces';
import type { CriterionPlace, CriterionResult } from '../../analysis/assessment.ts';
import { formatField, formatSpot, levelLine, levelParts, placeLabel } from '../../analysis/wording.ts';
import { coordinatesOf, coordinatesText } from '../../geo/frame.ts';
import { extraCriteriaOf } from '../../rules/criteria.ts';
import { nationalRuleOf } from '../../rules/national.ts';
import { formatLength, formatNumber, formatPercent } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { neighbourhoodPlan } from '../drawing/site-plan.ts';
import { heading, note, paragraph, under, type Section } from '../page/blocks.ts';
import { DOUBT } from '../page/style.ts';
import { table, type Cell } from '../page/table.ts';
import { capitalised, counted, judged, sentences, spotOf, titleOf, verdictCell } from '../page/words.ts';
import { roomForSheet, sheetOf } from './data-sheet.ts';
import { attributionOf } from './site.ts';

const MOST_LISTED = 10;
const MOST_MAPS = 3;
/** NISV, article 11: the site data sheet gives the three worst places of sensitive use. */
const DETAILED = 3;

export function criteria(data: ReportData): Section | undefined {
  const { site, assessment, width } = data;
  const { criteria: all = [], installations = [] } = assessment;
  const rule = nationalRuleOf(site);
  if (all.length === 0 && !rule) return undefined;
  return {
    title: rule ? 'National limits' : 'Further limits',
    opening: 200,
    content: [
      paragraph(
        rule ? `${rule.name}: ${rule.citation}. ${rule.summary}` : 'These limits hold beside the standard’s.',
      ),
      ...under(
        'Installations',
        installations,
        table(
          installations,
          [
            { head: 'Installation', cell: ({ name }) => name },
            { head: 'Antennas', cell: ({ antennas }) => antennas.join(', ') },
            { head: 'Limit', isFigure: true, cell: ({ limitVm }) => `${formatNumber(limitVm)} V/m` },
            {
              head: 'Perimeter',
              isFigure: true,
              cell: ({ perimeterM }) =>
                perimeterM === undefined ? undefined : formatLength(perimeterM, data.units, 1),
            },
            {
              head: 'Objection radius',
              isFigure: true,
              cell: ({ objectionRadiusM }) => formatLength(objectionRadiusM, data.units, 0),
            },
          ],
          width,
        ),
      ),
      ...(assessment.installations ? worstAccessible(data) : []),
      ...all.flatMap((criterion, n) => against(data, criterion, n < MOST_MAPS)),
    ],
  };
}

/** The Swiss site data sheet gives this as a share of the limit's field strength, and not of its power density. */
function worstAccessible(data: ReportData): Content[] {
  const { site, accessible, units } = data;
  if (!accessible) return [];
  const { place, percent, fieldVm, at, antennas } = accessible;
  const where = coordinatesOf(site, at);
  return [
    heading('The worst accessible place', roomForSheet(antennas)),
    paragraph(
      `It is ${placeLabel(place)}, at ${formatSpot(at, units)}${where ? ` (${coordinatesText(where)})` : ''}, with ${formatField(fieldVm)} from all ` +
        `antennas together. That is ${formatPercent(percent)} of the public limit’s power density, or ${formatPercent(10 * Math.sqrt(percent))} of its field strength, as a site data sheet gives it.`,
    ),
    sheetOf(data, at, antennas),
  ];
}

function against(
  data: ReportData,
  { id, label, limitVm, places }: CriterionResult,
  hasMap: boolean,
): Content[] {
  const { site, assessment, units, width } = data;
  const title = `${capitalised(label)}${limitVm === undefined ? '' : `: ${formatNumber(limitVm)} V/m`}`;
  if (places.length === 0)
    return [heading(title, 50), paragraph('No place is held to it, so this report says nothing of it.')];
  const rows = places.filter(
    ({ compliant, needsMeasurement, isUpperBound }, rank) =>
      !compliant || needsMeasurement || rank === 0 || (rank < MOST_LISTED && !isUpperBound),
  );
  const left = places.filter((place) => !rows.includes(place));
  const map =
    hasMap && site.structures.length > 1
      ? neighbourhoodPlan(data, places, Math.min(MOST_LISTED, rows.length))
      : undefined;
  const isSwiss = assessment.installations?.some((installation) => installation.id === id);
  return [
    heading(title, map ? map.height + 70 : 120),
    paragraph(methodOf(data, id)),
    map ? [map.content, note(attributionOf(site) ?? '')] : [],
    table(
      rows,
      [
        { head: 'No.', cell: (place) => String(places.indexOf(place) + 1) },
        { head: 'Place', cell: (place) => titleOf(site, place) },
        { head: 'Level', isFigure: true, cell: (place) => judged(levelParts(place)[0], place.compliant) },
        {
          head: 'Of the limit’s\nfield strength',
          isFigure: true,
          cell: ({ fieldVm, percent }) =>
            fieldVm === undefined ? undefined : formatPercent(10 * Math.sqrt(percent)),
        },
        { head: 'Worst spot: east,\nnorth, height', isFigure: true, cell: (place) => spotOf(place, units) },
        { head: 'Result', isFigure: true, cell: resultOf },
      ],
      width,
      7.5,
    ),
    note(
      sentences(
        left.length > 0 &&
          `It also holds in ${counted(left.length, 'other place')}. The highest of those is ${levelLine(left.reduce((a, b) => (b.percent > a.percent ? b : a)))}.`,
        rows.some(({ needsMeasurement }) => needsMeasurement) &&
          'Above 80% of the limit’s field strength, an acceptance measurement is usually ordered.',
      ),
    ),
    ...places.slice(0, isSwiss ? DETAILED : 1).flatMap((place, n) => antennaByAntenna(data, place, n)),
  ];
}

function methodOf({ site, units }: ReportData, id: string): string {
  const { heightM, maxPatternLossDb } = extraCriteriaOf(site).find((each) => each.id === id)?.method ?? {};
  return sentences(
    heightM === undefined
      ? 'The level is the highest on a standing person.'
      : `The level is the value ${formatLength(heightM, units, 1)} above the floor.`,
    maxPatternLossDb !== undefined && `A pattern’s loss counts up to ${formatNumber(maxPatternLossDb)} dB.`,
  );
}

const resultOf = ({ compliant, needsMeasurement }: CriterionPlace): Cell =>
  compliant && needsMeasurement
    ? { text: 'Complies; measure', color: DOUBT, bold: true }
    : verdictCell(compliant);

function antennaByAntenna(data: ReportData, place: CriterionPlace, rank: number): Content[] {
  const { site, units } = data;
  if (!place.antennas) return [];
  const where = coordinatesOf(site, place.at);
  return [
    heading(`No. ${rank + 1}, antenna by antenna: ${titleOf(site, place)}`, roomForSheet(place.antennas)),
    paragraph(
      `${capitalised(levelLine(place))}, for feet at ${formatSpot(place.at, units)}${where ? ` (${coordinatesText(where)})` : ''}${place.storey ? `, on storey ${place.storey}` : ''}.`,
    ),
    sheetOf(data, place.at, place.antennas),
  ];
}
