import type { RatedAntenna } from './sources.ts';

const MOST_NAMED = 12;

/** "Antenna A", "Antennas A, B", or the first few and how many more. */
export function antennasNamed(ids: readonly string[], most = MOST_NAMED): string {
  const more = ids.length > most ? ` and ${ids.length - most} more` : '';
  return `${ids.length > 1 ? 'Antennas' : 'Antenna'} ${ids.slice(0, most).join(', ')}${more}`;
}

/** Each remark once, after the antennas that it concerns. */
export function warningsAbout<Subject extends { antenna: RatedAntenna }>(
  subjects: readonly Subject[],
  remarksOn: (subject: Subject) => string[],
): string[] {
  const idsByRemark = new Map<string, Set<string>>();
  for (const subject of subjects) {
    for (const remark of remarksOn(subject))
      idsByRemark.set(remark, (idsByRemark.get(remark) ?? new Set<string>()).add(subject.antenna.id));
  }
  return [...idsByRemark].map(([remark, ids]) => `${antennasNamed([...ids])}: ${remark}`);
}

/** The share of a limit that an uncertainty budget allows, rounded down. Empty where all of it is allowed. */
export const allowedLine = (percent = 100): string =>
  percent < 100 ? `With uncertainty, only ${Math.floor(10 * percent) / 10}% of a limit is allowed.` : '';
