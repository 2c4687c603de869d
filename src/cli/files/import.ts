import { dirname } from 'node:path';
import { InputError, within } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { stemOf } from '../../formats/patterns/draft.ts';
import type { Table } from '../../formats/table.ts';
import type { ImportChoices, Problem } from '../../inventory/choices.ts';
import { columnIndexOf, columnsOf, labelOf } from '../../inventory/columns.ts';
import { exampleOf, FIELD_IDS, FIELDS, UNITS, type Field } from '../../inventory/fields.ts';
import { headingOf } from '../../inventory/header.ts';
import { checkedSite, countTransmitters, planImport, type ImportPlan } from '../../inventory/import.ts';
import { PatternLibrary } from '../../inventory/library.ts';
import { readInventory } from '../../inventory/read.ts';
import { serialiseSiteFile } from '../../site/parse.ts';
import { readInput, refuseToOverwrite, writeOutput } from '../disk.ts';
import type { SiteOptions } from '../options.ts';
import { printResult, table as aligned } from '../output.ts';
import { filesBeside, patternFilesAt } from './pattern-folder.ts';

interface ImportOptions extends SiteOptions, Pick<ImportChoices, 'tiltSign' | 'heightTo'> {
  out: string;
  patterns?: string;
  sheet?: string;
  column?: string[];
  unit?: string[];
  set?: string[];
  power?: string;
  gain?: string;
  heightFrom?: number;
  name?: string;
  maxPatternLoss?: string;
}

const MOST_SHOWN = 20;

export async function importInventory(path: string, options: ImportOptions): Promise<void> {
  refuseToOverwrite(path, options.out, 'the table');
  const table = await readInventory(await readInput(path), path, options.sheet);
  const choices = choicesFrom(options, table);
  const files = options.patterns === undefined ? [] : await patternFilesAt(options.patterns);
  const given = new Set(files.map(({ name }) => name));
  const beside = await filesBeside(
    dirname(path),
    filesNamedIn(table, choices).filter((name) => !given.has(name)),
  );
  const plan = planImport(table, new PatternLibrary([...files, ...beside]), choices);

  const { name = stemOf(path), standard, model, maxPatternLoss } = options;
  const { site, problems, warnings } = checkedSite(plan, { name, standard, model, maxPatternLoss });
  if (!site) throw new InputError(refusal(problems, plan.notes), { file: path });
  await writeOutput(options.out, serialiseSiteFile(site));
  const counts = { antennas: site.antennas.length, transmitters: countTransmitters(site.antennas) };
  printResult(
    options,
    { ...counts, warnings: [...plan.notes, ...warnings] },
    () =>
      `${mapping(plan)}\n\nWrote ${options.out}. Antennas: ${counts.antennas}. Transmitters: ${counts.transmitters}.`,
  );
}

function filesNamedIn(table: Table, choices: ImportChoices): string[] {
  const named = columnsOf(table, choices).columns.flatMap(({ field }, index) =>
    field === 'patternFile' || field === 'verticalFile' ? table.rows.map(({ cells }) => cells[index]) : [],
  );
  return [...new Set([...named, choices.supplied?.patternFile ?? ''])].filter(Boolean);
}

function choicesFrom(options: ImportOptions, table: Table): ImportChoices {
  const { power, gain, tiltSign, heightTo, heightFrom: heightFromM } = options;
  return {
    columns: byField('--column', options.column, (name) =>
      name.toLowerCase() === 'none' ? null : columnIndexOf(table, name),
    ),
    units: byField('--unit', options.unit, (unit) => unit),
    supplied: { power, gain, ...byField('--set', options.set, (value) => value) },
    tiltSign,
    heightTo,
    heightFromM,
  };
}

/** Reads flags of the form `field=value`. A field also goes by the headers that stand for it. */
function byField<T>(
  flag: string,
  pairs: string[] = [],
  parse: (text: string) => T,
): Partial<Record<Field, T>> {
  const read = (pair: string): [Field, T] => {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (!name) throw new InputError(`"${pair}" must have the form field=value`);
    const field =
      FIELD_IDS.find((id) => id.toLowerCase() === name.trim().toLowerCase()) ?? headingOf(name).field;
    if (!field)
      throw new InputError(
        `"${name}" is not a field: ${didYouMean(name, FIELD_IDS) ?? 'see isofield import --help'}`,
      );
    return [field, parse(value.trim())];
  };
  return within({ at: flag }, () => Object.fromEntries(pairs.map(read)));
}

function remedyFor({ cause, field }: Problem): string {
  if (!field || cause === 'value') return '';
  const { quantity } = FIELDS[field];
  if (field === 'patternFile') return ' Name its folder with --patterns.';
  if (cause === 'unit') return ` Put it in the header, or give --unit ${field}=${UNITS[quantity]?.[0]}.`;
  if (cause === 'column') return ` Choose with --column ${field}=HEADER.`;
  const value = `--set "${field}=${exampleOf(field) ?? 'VALUE'}"`;
  return ` Add it to the table, name its column with --column ${field}=HEADER, or supply it, as in ${value}.`;
}

function refusal(problems: Problem[], notes: string[]): string {
  const list = (lines: string[]): string[] => [
    ...lines.slice(0, MOST_SHOWN).map((line) => `  - ${line}`),
    ...(lines.length > MOST_SHOWN ? [`  - and ${lines.length - MOST_SHOWN} more`] : []),
  ];
  return [
    'nothing was imported.',
    ...list(problems.map((problem) => `${problem.message.replace(/(?<![?.])$/, '.')}${remedyFor(problem)}`)),
    ...(notes.length > 0 ? ['Also:', ...list(notes)] : []),
  ].join('\n');
}

const mapping = ({ columns }: ImportPlan): string =>
  aligned(
    [
      ['Column', 'Read as'],
      ...columns.filter(({ field }) => field).map((column) => [column.header, labelOf(column)]),
    ],
    2,
  );
