import type { ReportData } from '../data.ts';
import { note, paragraph, type Section } from '../page/blocks.ts';
import { facts, table } from '../page/table.ts';
import { capitalised, sentences } from '../page/words.ts';

export const NO_BUDGET =
  'No uncertainty budget was drawn up. Each calculated level is compared with its limit as it stands, with nothing added.';

const decibels = (db: number): string => db.toFixed(2);

export function uncertainty({ assessment: { uncertainty: budget }, width }: ReportData): Section {
  const title = 'Uncertainty';
  if (!budget) return { title, opening: 70, content: [paragraph(NO_BUDGET)] };
  const { rows, combinedDb, expandedDb, ruleName, marginDb, sentence } = budget;
  const covers = rows.flatMap(({ name, coveredBy }) =>
    coveredBy ? `${name.toLowerCase()}, by ${coveredBy}` : [],
  );
  return {
    title,
    opening: 260,
    content: [
      paragraph(sentence),
      table(
        rows,
        [
          { head: 'Influence', cell: ({ name }) => name },
          { head: 'Distribution', cell: ({ distribution }) => capitalised(distribution) },
          {
            head: 'Half-width, dB',
            isFigure: true,
            cell: (row) => `${decibels(row.halfWidthDb)}${row.proposed ? '*' : ''}`,
          },
          {
            head: 'Already added, dB',
            isFigure: true,
            cell: ({ coveredDb }) => (coveredDb > 0 ? decibels(coveredDb) : undefined),
          },
          { head: 'Divisor', isFigure: true, cell: ({ divisor }) => divisor.toFixed(2) },
          { head: 'Standard, dB', isFigure: true, cell: ({ standardDb }) => decibels(standardDb) },
        ],
        width,
      ),
      facts(
        [
          ['Combined, as a root sum of squares', `${decibels(combinedDb)} dB`],
          ['Expanded, at 95% (k = 1.96)', `±${decibels(expandedDb)} dB`],
          ['Decision rule', `${ruleName}, which adds ${decibels(marginDb)} dB`],
        ],
        width,
        8,
      ),
      note(
        sentences(
          rows.some(({ proposed }) => proposed) &&
            'An asterisk marks a proposed starting value, which comes from no standard.',
          covers.length > 0 &&
            `What the calculation already adds is not counted twice: ${covers.join('; ')}.`,
          'The levels in this report are the calculated ones, before that addition. No conformity with IEC 62232 is claimed.',
        ),
      ),
    ],
  };
}
