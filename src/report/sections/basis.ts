// What stands beside the verdict: the doubts about the model, and what the verdict rests on.
import type { Content } from 'pdfmake/interfaces';
import { clearanceLine } from '../../analysis/wording.ts';
import type { ReportData } from '../data.ts';
import { list, panel, under } from '../page/blocks.ts';
import { DOUBT } from '../page/style.ts';
import { facts } from '../page/table.ts';

const MOST_CHECKS = 6;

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
