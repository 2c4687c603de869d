// A hint never guesses: following it as printed leaves out nothing that the table states.
import type { Problem } from '../../inventory/choices.ts';
import type { Column } from '../../inventory/columns.ts';
import { exampleOf, FIELDS, UNITS } from '../../inventory/fields.ts';
import type { ImportPlan } from '../../inventory/import.ts';
import { oneLine } from '../output.ts';

const MOST_SHOWN = 20;

/** By its header, unless that is shared, or would not survive a shell. */
function nameOf(index: number, columns: Column[]): string {
  const { header } = columns[index];
  const isUnique =
    columns.filter((other) => other.header.toLowerCase() === header.toLowerCase()).length === 1;
  return isUnique && /^[^"$`\\!\n]+$/.test(header) ? header : String(index + 1);
}

function remedyFor({ cause, field, reading, column }: Problem, columns: Column[]): string {
  const flags = Object.entries(reading?.columns ?? {}).flatMap(([each, indices]) =>
    indices.map((index) => `--column "${each}=${nameOf(index, columns)}"`),
  );
  const aside =
    column === undefined ? '' : ' Only a column with no bearing on exposure may be left out, with --ignore.';
  if (reading) return ` To ${reading.purpose}, give ${flags.join(' ')}.${aside}`;
  if (!field || cause === 'value') return aside;
  if (field === 'patternFile') return ' Name its folder with --patterns.';
  if (cause === 'column') return ` Name the right one with --column ${field}=HEADER.${aside}`;
  const units = UNITS[FIELDS[field].quantity]?.join(', ');
  if (cause === 'unit') return ` Put it in the header, or give --unit ${field}=UNIT, with one of ${units}.`;
  const form = exampleOf(field) ? `, written like ${exampleOf(field)}` : '';
  return ` Add it to the table, name its column with --column ${field}=HEADER, or supply it with --set "${field}=VALUE"${form}.`;
}

/** Every problem with what would settle it, and then the notes. */
export function refusal(problems: Problem[], { notes, columns }: ImportPlan): string {
  const list = (lines: string[]): string[] => [
    ...lines.slice(0, MOST_SHOWN).map((line) => `  - ${oneLine(line)}`),
    ...(lines.length > MOST_SHOWN ? [`  - and ${lines.length - MOST_SHOWN} more`] : []),
  ];
  return [
    'nothing was imported.',
    ...list(
      problems.map((problem) => problem.message.replace(/(?<![?.!])$/, '.') + remedyFor(problem, columns)),
    ),
    ...(notes.length > 0 ? ['Also:', ...list(notes)] : []),
  ].join('\n');
}
