import type { Content } from 'pdfmake/interfaces';
import { responsibleByPlace } from '../../analysis/responsible.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { verdictLine } from '../../analysis/wording.ts';
import { formatPercent } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { heading, list, note, paragraph, under, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { accessOf, sentences, titleOf } from '../page/words.ts';
import { actionsOf } from './actions.ts';
import { basis, checks } from './basis.ts';
import { operatorActions } from './operator-actions.ts';
import { worstPlaces } from './places.ts';
import { existingLine } from './verdict.ts';

const MOST_SHARED = 10;

export function summary(data: ReportData): Section {
  const { assessment, width } = data;
  const { places, coverage } = assessment;
  return {
    title: 'Summary',
    content: [
      paragraph(sentences(verdictLine(assessment), places.length > 0 && coverage, existingLine(assessment))),
      checks(data),
      ...under('Every place, the worst first', places, ...worstPlaces(data)),
      ...basis(data),
      heading('What must be done'),
      list(actionsOf(data), width, true),
      ...operatorActions(data),
      ...responsibility(data),
      ...category(data),
    ],
  };
}

function responsibility({ site, assessment, standard, width }: ReportData): Content[] {
  const places = responsibleByPlace(assessment);
  const duty = standard.sharedDutyClause
    ? `Under ${standard.sharedDutyClause} they share the duty to bring it into compliance.`
    : 'That threshold is the FCC’s, and is given here as a guide.';
  return under(
    'Who is responsible',
    places,
    paragraph(`These operators each use more than 5% of a limit somewhere that it is exceeded. ${duty}`),
    table(
      places.slice(0, MOST_SHARED),
      [
        { head: 'Place', cell: (place) => titleOf(site, place) },
        { head: 'Limit', cell: accessOf },
        {
          head: 'Operators, with the highest share of the limit that each uses there',
          cell: ({ shares }) =>
            shares
              .map(({ operator, percent }) => `${operatorLabel(operator)} ${formatPercent(percent)}`)
              .join(', '),
        },
      ],
      width,
    ),
    note(
      places.length > MOST_SHARED
        ? `These are the worst ${MOST_SHARED} of ${places.length} such places.`
        : '',
    ),
  );
}

function category({ assessment: { fcc, places }, standard: { categories } }: ReportData): Content[] {
  if (!fcc || !categories || places.length === 0) return [];
  const { name, level, measures } = categories.rules[fcc.category];
  const where = places.some((place) => place.category === fcc.category)
    ? 'where people can be'
    : 'behind a barrier';
  return [
    heading(`Category under ${categories.clause}`, 70),
    paragraph(`${name}: the highest level ${where} is ${level}. ${measures}`),
    paragraph(fcc.exemption.reason),
  ];
}
