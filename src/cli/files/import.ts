import { readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError, isInputError, within } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { stemOf } from '../../formats/patterns/draft.ts';
import type { Table } from '../../formats/table.ts';
import { decodeText } from '../../formats/text.ts';
import type { ImportChoices } from '../../inventory/choices.ts';
import { columnIndexOf, columnsOf, labelOf } from '../../inventory/columns.ts';
import { COMBINED_FIELDS, FIELD_IDS, type Field } from '../../inventory/fields.ts';
import { headingOf } from '../../inventory/header.ts';
import {
  checkedSite,
  countTransmitters,
  NEW_SITE,
  originOf,
  planImport,
  type ImportPlan,
} from '../../inventory/import.ts';
import { PatternLibrary } from '../../inventory/library.ts';
import { readInventory } from '../../inventory/read.ts';
import { MOST_SITE_BYTES, parseSiteFile, serialiseSiteFile } from '../../site/parse.ts';
import type { SiteFile } from '../../site/schema/site-file.ts';
import { allowRewrite, protectInput, readInput, writeOutput } from '../disk.ts';
import type { SiteOptions } from '../options.ts';
import { oneLine, printResult, table as aligned } from '../output.ts';
import { refusal } from './import-refusal.ts';
import { filesBeside, patternFilesAt } from './pattern-folder.ts';

interface ImportOptions extends SiteOptions, Pick<ImportChoices, 'tiltSign' | 'heightTo'> {
  out: string;
  patterns?: string;
  sheet?: string;
  column?: string[];
  ignore?: string[];
  unit?: string[];
  set?: string[];
  power?: string;
  gain?: string;
  heightFrom?: number;
  name?: string;
  maxPatternLoss?: string;
}

export async function importInventory(path: string, options: ImportOptions): Promise<void> {
  protectInput(path, 'the table');
  const table = await readInventory(await readInput(path), path, options.sheet);
  const existing = await siteAt(options.out);
  const choices = { ...choicesFrom(options, table), origin: existing && originOf(existing) };
  const files = options.patterns === undefined ? [] : await patternFilesAt(options.patterns);
  const given = new Set(files.map(({ name }) => name));
  const beside = await filesBeside(
    dirname(path),
    filesNamedIn(table, choices).filter((name) => !given.has(name)),
  );
  const library = new PatternLibrary([...files, ...beside]);
  let plan = planImport(table, library, choices);
  // An earlier import of another site leaves an origin that nothing else rests on.
  if (plan.problems.length > 0 && existing?.origin && !hasPlaces(existing)) {
    delete existing.origin;
    plan = planImport(table, library, { ...choices, origin: undefined });
  }

  const { name, standard, model, maxPatternLoss } = options;
  const flagged = Object.entries({ name, standard, model, maxPatternLoss }).filter(
    ([, value]) => value !== undefined,
  );
  const base = { ...(existing ?? { name: stemOf(path), ...NEW_SITE }), ...Object.fromEntries(flagged) };
  const { site, problems, warnings } = checkedSite(plan, base);
  if (!site) throw new InputError(refusal(problems, plan), { file: path });
  await writeOutput(options.out, serialiseSiteFile(site));
  const counts = { antennas: site.antennas.length, transmitters: countTransmitters(site.antennas) };
  const replaced = existing
    ? [`${options.out} was a site already: its antennas are replaced, and all else in it is kept.`]
    : [];
  printResult(
    options,
    { ...counts, warnings: [...replaced, ...plan.notes, ...warnings] },
    () =>
      `${mapping(plan)}\n\nWrote ${oneLine(options.out)}. Antennas: ${counts.antennas}. Transmitters: ${counts.transmitters}.`,
  );
}

/** The site that the output holds already. One that cannot be read is not overwritten, since its places would be lost. */
async function siteAt(path: string): Promise<SiteFile | undefined> {
  const status = await stat(path).catch(() => undefined);
  if (!status?.isFile() || status.size > MOST_SITE_BYTES) return undefined;
  const bytes = await readFile(path).catch(() => new Uint8Array());
  if (!/"(?:version|antennas|structures|areas)"\s*:/.test(decodeText(bytes))) return undefined;
  allowRewrite(path);
  try {
    return parseSiteFile(bytes, path);
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(
      `the site there cannot be read, so its places would be lost: mend it, or choose another name. ${error.message}`,
      { at: '--out' },
    );
  }
}

const hasPlaces = ({ antennas: _antennas, plan, ...rest }: SiteFile): boolean =>
  plan !== undefined || Object.values(rest).some((value) => Array.isArray(value) && value.length > 0);

function filesNamedIn(table: Table, choices: ImportChoices): string[] {
  const named = columnsOf(table, choices).columns.flatMap(({ field }, index) =>
    field === 'patternFile' || field === 'verticalFile' ? table.rows.map(({ cells }) => cells[index]) : [],
  );
  return [...new Set([...named, choices.supplied?.patternFile ?? ''])].filter(Boolean);
}

function choicesFrom(options: ImportOptions, table: Table): ImportChoices {
  const { power, gain, tiltSign, heightTo, heightFrom: heightFromM } = options;
  const columns: Partial<Record<Field, number[] | null>> = {};
  const indexOf = (name: string): number | null =>
    name.toLowerCase() === 'none' ? null : columnIndexOf(table, name);
  for (const [field, index] of byField('--column', options.column, indexOf)) {
    const earlier = (COMBINED_FIELDS.includes(field) && columns[field]) || [];
    columns[field] = index === null ? null : [...new Set([...earlier, index])];
  }
  return {
    columns,
    ignored: within({ at: '--ignore' }, () => options.ignore?.map((name) => columnIndexOf(table, name))),
    units: Object.fromEntries(byField('--unit', options.unit, (unit) => unit)),
    supplied: { power, gain, ...Object.fromEntries(byField('--set', options.set, (value) => value)) },
    tiltSign,
    heightTo,
    heightFromM,
  };
}

/** Reads flags of the form `field=value`. A field also goes by the headers that stand for it. */
function byField<T>(flag: string, pairs: string[] = [], parse: (text: string) => T): [Field, T][] {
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
  return within({ at: flag }, () => pairs.map(read));
}

const mapping = ({ columns }: ImportPlan): string =>
  aligned(
    [
      ['Column', 'Read as'],
      ...columns
        .map((column) => [oneLine(column.header), oneLine(labelOf(column, columns))])
        .filter(([, label]) => label),
    ],
    2,
  );
