import type { Range } from '../geometry/vectors.ts';
import { degreeRangeFromText } from '../units/parse.ts';
import type { TiltSign } from './choices.ts';
import type { Entry, Sheet } from './entries.ts';

type TiltField = 'downtilt' | 'electricalTilt';

/** How a table signs its tilts. Where it cannot be told, both signs count. */
export interface TiltRule {
  sign: TiltSign | 'either';
  assumed: boolean;
}

export function tiltRuleOf(entries: Entry[], { choices, columns, findings }: Sheet): TiltRule {
  if (choices.tiltSign) return { sign: choices.tiltSign, assumed: false };
  const words = (['downtilt', 'electricalTilt'] as const)
    .flatMap((field) => columns.get(field)?.words ?? [])
    .join(' ');
  if (/negative down|positive up/.test(words)) return { sign: 'negative-down', assumed: false };
  if (/positive down|negative up/.test(words)) return { sign: 'positive-down', assumed: false };

  const [mechanical, electrical] = (['downtilt', 'electricalTilt'] as const).map((field) =>
    entries
      .flatMap((entry) => (entry.has(field) && entry.quantity(field, degreeRangeFromText)?.value) || [])
      .map(({ from, to }) => from + to)
      .filter((sum) => sum !== 0),
  );
  if ([...mechanical, ...electrical].every((deg) => deg > 0))
    return { sign: 'positive-down', assumed: false };
  // Hardly any antenna tilts upwards electrically.
  if (electrical.length > 0 && electrical.every((deg) => deg < 0)) {
    findings.note(
      'every electrical tilt is negative, so negative tilts are taken to point down, as in Swiss sheets',
    );
    return { sign: 'negative-down', assumed: true };
  }
  const deciding = electrical.length > 0 ? electrical : mechanical;
  if (deciding.filter((deg) => deg > 0).length > deciding.length / 2) {
    findings.note('most tilts are positive, so the negative ones are taken to point up');
    return { sign: 'positive-down', assumed: true };
  }
  findings.note(
    'the table does not show whether a negative tilt points up or down, so each tilt covers both: state the sign to narrow this',
  );
  return { sign: 'either', assumed: true };
}

/** A row's tilt, positive down, and whether it rests on an assumption. */
export function tiltAt(
  entry: Entry,
  field: TiltField,
  rule: TiltRule,
): { range: Range; assumed: boolean } | undefined {
  const range = entry.quantity(field, degreeRangeFromText)?.value;
  if (!range) return undefined;
  if (!entry.has(field)) return { range, assumed: true };
  const reach = Math.max(-range.from, range.to);
  const signed = {
    'positive-down': range,
    'negative-down': { from: 0 - range.to, to: 0 - range.from },
    either: { from: 0 - reach, to: reach },
  }[rule.sign];
  return { range: signed, assumed: rule.assumed && reach !== 0 };
}

export const angleEntryOf = ({ from, to }: Range): number | string =>
  from === to ? from : `${from} to ${to}`;
