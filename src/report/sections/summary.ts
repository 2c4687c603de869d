import type { Content } from 'pdfmake/interfaces';
import type { AreaResult, Assessment, PointResult } from '../../analysis/assessment.ts';
import { responsibleByPlace } from '../../analysis/responsible.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { CATEGORIES, formatM2, verdictLine } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { formatLength, formatPercent } from '../../units/format.ts';
import type { Subject } from '../findings.ts';
import { heading, list, note, paragraph, type Section } from '../page/blocks.ts';
import { table, type Column } from '../page/table.ts';
import { accessOf, judged, verdictCell } from '../page/words.ts';
import { actionsOf } from './actions.ts';

export function summary(subject: Subject): Section {
  const { assessment, width } = subject;
  return {
    title: 'Summary',
    content: [
      paragraph(`${verdictLine(assessment)} ${groundLine(subject)}`),
      ...areas(subject),
      ...points(subject),
      heading('What must be done'),
      list(actionsOf(subject), width, true),
      ...responsibility(subject),
      ...fccFindings(assessment),
    ],
  };
}

function groundLine({ assessment: { ground }, units }: Subject): string {
  const highest = Math.max(...ground.rings.map(({ percent }) => percent.public));
  return `The highest level ${formatLength(ground.heightM, units, 1)} above the ground is ${formatPercent(highest)} of the public limit.`;
}

const percentOrNone = (percent?: number): string | undefined =>
  percent === undefined ? undefined : formatPercent(percent);

/** The columns that areas and points share. Each percentage is of the limit for the place's access. */
function levelColumns<Place extends AreaResult | PointResult>(
  { existing }: Assessment,
  percentOf: (place: Place) => number,
  existingOf: (place: Place) => number | undefined,
): Column<Place>[] {
  return [
    { head: 'Existing', isFigure: true, cell: (place) => percentOrNone(existingOf(place)) },
    {
      head: existing ? 'With proposed' : 'All operators',
      isFigure: true,
      cell: (place) => judged(percentOf(place)),
    },
  ];
}

function areas({ assessment, units, width }: Subject): Content[] {
  if (assessment.areas.length === 0) return [];
  const bounded = assessment.areas
    .filter(({ highest, access }) => highest[access].isBound)
    .map(({ id }) => `“${id}”`);
  const columns: Column<AreaResult>[] = [
    { head: 'Area', cell: ({ id }) => id },
    { head: 'Access', cell: accessOf },
    {
      head: 'Client alone',
      isFigure: true,
      cell: ({ clientPercent, access }) => percentOrNone(clientPercent?.[access]),
    },
    ...levelColumns<AreaResult>(
      assessment,
      ({ highest, access }) => highest[access].percent[access],
      ({ existing, access }) =>
        existing?.[access === 'public' ? 'maxPublicPercent' : 'maxOccupationalPercent'],
    ),
    { head: 'Over public limit', isFigure: true, cell: (area) => formatM2(area.overPublicM2, units) },
    {
      head: 'Over occupational limit',
      isFigure: true,
      cell: (area) => formatM2(area.overOccupationalM2, units),
    },
    { head: 'Result', isFigure: true, cell: ({ compliant }) => verdictCell(compliant) },
  ];
  return [
    heading('Highest level on each area'),
    table(assessment.areas, columns, width),
    note(
      'Percentages are of the limit for the area’s access, for a standing person at the worst spot. 100% is the limit.' +
        (bounded.length > 0
          ? ` On ${listed(bounded, 6)} that spot is so close to an antenna that the figure is a bound, which errs high.`
          : ''),
    ),
  ];
}

function points({ assessment, width }: Subject): Content[] {
  if (assessment.points.length === 0) return [];
  const columns: Column<PointResult>[] = [
    { head: 'Point', cell: ({ id }) => id },
    { head: 'Access', cell: accessOf },
    ...levelColumns<PointResult>(
      assessment,
      ({ percent, access }) => percent[access],
      ({ existing, access }) => existing?.percent[access],
    ),
    { head: 'Result', isFigure: true, cell: ({ compliant }) => verdictCell(compliant) },
  ];
  return [heading('Level at each named point'), table(assessment.points, columns, width)];
}

function responsibility({ assessment, standard, width }: Subject): Content[] {
  const rows = responsibleByPlace(assessment).flatMap(({ shares, ...place }) =>
    shares.map((share) => ({ ...place, ...share })),
  );
  if (rows.length === 0) return [];
  const duty =
    standard.id === 'fcc' ? ' Under 47 CFR 1.1307(b) they share the duty to bring it into compliance.' : '';
  return [
    heading('Who is responsible', 120),
    paragraph(`These operators each use more than 5% of a limit somewhere that it is exceeded.${duty}`),
    table(
      rows,
      [
        { head: 'Place', cell: ({ id }) => id },
        { head: 'Operator', cell: ({ operator }) => operatorLabel(operator) },
        { head: 'Limit', cell: accessOf },
        { head: 'Most that it uses', isFigure: true, cell: ({ percent }) => formatPercent(percent) },
      ],
      width,
    ),
  ];
}

function fccFindings({ fcc, verdict }: Assessment): Content[] {
  if (!fcc || verdict === 'nothing-to-assess') return [];
  const { name, level, measures } = CATEGORIES[fcc.category];
  return [
    heading('Category under 47 CFR 1.1307(b)', 70),
    paragraph(`${name}: the highest level where people can be is ${level}. ${measures}`),
    paragraph(fcc.exemption.reason),
  ];
}
