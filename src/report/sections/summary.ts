import type { Content } from 'pdfmake/interfaces';
import { responsibleByPlace } from '../../analysis/responsible.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { clearanceLine, verdictLine } from '../../analysis/wording.ts';
import { formatPercent } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { heading, list, note, panel, paragraph, under, type Section } from '../page/blocks.ts';
import { DOUBT } from '../page/style.ts';
import { facts, table } from '../page/table.ts';
import { accessOf, sentences, titleOf } from '../page/words.ts';
import { actionsOf } from './actions.ts';
import { operatorActions } from './operator-actions.ts';
import { worstPlaces } from './places.ts';
import { existingLine } from './verdict.ts';

const MOST_CHECKS = 6;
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

/** The warnings that the summary gives, and which need not be given again. */
export const shownInSummary = ({ site, assessment }: ReportData): Set<string> =>
  new Set([
    ...assessment.checks.slice(0, MOST_CHECKS).map(({ message }) => message),
    ...assessment.basis.map(({ text }) => text),
    ...assessment.controls.callouts.map(({ message }) => message),
    ...(assessment.places.length > 0 ? [clearanceLine(site)] : []),
  ]);

export function checks({ assessment, width }: ReportData): Content {
  const messages = assessment.checks.map(({ message }) => message);
  if (messages.length === 0) return [];
  const more =
    messages.length > MOST_CHECKS ? [`${messages.length - MOST_CHECKS} more are among the warnings.`] : [];
  return panel(
    DOUBT,
    [
      { text: 'Check the model before relying on this verdict', bold: true, color: DOUBT, marginBottom: 3 },
      list([...messages.slice(0, MOST_CHECKS), ...more], width - 28),
    ],
    width,
  );
}

/** The clearance is always stated, since no verdict covers touching an antenna. */
export function basis({ site, assessment, width }: ReportData): Content[] {
  const clearance = clearanceLine(site);
  const premises = assessment.basis.filter(({ text }) => text !== clearance);
  return under(
    'What the verdict rests on',
    assessment.places,
    facts(
      [['Clearance', clearance], ...premises.map(({ title, text }): [string, string] => [title, text])],
      width,
      8,
    ),
  );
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
