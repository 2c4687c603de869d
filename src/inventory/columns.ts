import { InputError } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { listed } from '../formats/listed.ts';
import type { Table } from '../formats/table.ts';
import type { ImportChoices, Problem } from './choices.ts';
import { COMBINED_FIELDS, FIELD_IDS, FIELDS, type Field } from './fields.ts';
import { headingOf, type Heading } from './header.ts';
import { leftOverProblems } from './leftovers.ts';
import { countKindOf, edgeOf, endOf, isAboveRoof, isTotal } from './meaning.ts';
import { filledCells, linkUnits, markRepeatedCounts, refine } from './refine.ts';
import { rivalProblems } from './rivals.ts';
import { says } from './words.ts';

/** A column, and what it is read as. With no `field` and no `unitFor`, it is not used. */
export interface Column extends Heading {
  /** From 0. */
  index: number;
  header: string;
  /** The columns whose unit it holds, row by row. */
  unitFor?: number[];
  /** The user gave it its field. */
  isChosen?: boolean;
  /** The user set it aside, or chose another column for its field. */
  isIgnored?: boolean;
  /** The field that it would have had, but for a surer column. */
  spareFor?: Field;
  /** It is a count that the power cells hold too, as 4 beside `4 x 40 W`, in every row. */
  repeatsPower?: boolean;
  /** What was assumed of it. */
  remark?: string;
}

export interface Layout {
  columns: Column[];
  /** Where a row holds several transmitters side by side: the `part` that marks each one's columns. */
  parts: string[];
  problems: Problem[];
}

/** Which column holds what: the user's choices first, then the surest header for each field. */
export function columnsOf(table: Table, choices: ImportChoices): Layout {
  const columns = table.header.map((header, index): Column => ({ ...headingOf(header), header, index }));
  refine(columns, table);
  applyChoices(columns, choices);
  const isFilled = (column: Column): boolean => filledCells(table, column).length > 0;
  const parts = partsSideBySide(columns.filter((column) => column.field && isFilled(column)));
  for (const field of FIELD_IDS)
    for (const part of [undefined, ...parts]) {
      const rivals = columns.filter(
        (column) =>
          column.field === field && (parts.includes(column.part ?? '') ? column.part : undefined) === part,
      );
      const kept = surest(field, rivals.some(isFilled) ? rivals.filter(isFilled) : rivals.slice(0, 1));
      for (const column of rivals)
        if (!kept.includes(column)) Object.assign(column, { field: undefined, spareFor: field });
    }
  if (columns.some((column) => isPower(column) && parts.includes(column.part ?? '')))
    for (const column of columns.filter((each) => isPower(each) && isTotal(each) && !each.part))
      Object.assign(column, { field: undefined, spareFor: column.field });
  for (const column of columns) {
    const unit = column.field && choices.units?.[column.field];
    if (unit) Object.assign(column, { unit: /^deg/i.test(unit) ? '°' : unit, remark: undefined });
  }
  linkUnits(columns, table);
  markRepeatedCounts(columns, table);
  return {
    columns,
    parts,
    problems: [...leftOverProblems(columns, table), ...rivalProblems(columns, table)],
  };
}

const isPower = ({ field }: Column): boolean => field !== undefined && FIELDS[field].quantity === 'power';

function applyChoices(columns: Column[], { columns: chosen = {}, ignored = [] }: ImportChoices): void {
  const setAside = (column: Column): void =>
    void Object.assign(column, { field: undefined, spareFor: column.field, isIgnored: true });
  for (const index of ignored) if (columns[index]) setAside(columns[index]);
  for (const [field, choice] of Object.entries(chosen) as [Field, number | number[] | null][]) {
    const own = [choice ?? []].flat().flatMap((index) => columns[index] ?? []);
    for (const column of own) {
      // Powers that the user lists together add up, and so counts multiply, whatever their headers say.
      const part =
        column.part ??
        (own.length > 1 && FIELDS[field].quantity === 'power' ? `#${column.index}` : undefined);
      Object.assign(column, { field, part, isChosen: true, isIgnored: false });
    }
    for (const column of columns)
      if (
        column.field === field &&
        !column.isChosen &&
        !(own.length > 0 && own.every((each) => combines(field, each, column)))
      )
        setAside(column);
  }
}

/** Whether a column adds to a chosen one, rather than being an alternative to it. */
function combines(field: Field, chosen: Column, other: Column): boolean {
  if (other.part !== undefined && other.part !== chosen.part) return true;
  if (field === 'count')
    return headingOf(chosen.header).field !== 'count' || countKindOf(chosen) !== countKindOf(other);
  return FIELDS[field].quantity === 'angle' && endOf(other) !== undefined;
}

/** `ERP 800, ERP 1800` and `Frequency 1, Power 1, Frequency 2, Power 2` each hold two transmitters. */
function partsSideBySide(columns: Column[]): string[] {
  const partsOf = (list: Column[]): string[] => [...new Set(list.flatMap(({ part }) => part ?? []))];
  const of = (field: Field): Column[] => columns.filter((column) => column.field === field);
  // Where the frequency's header recurs, so does a block of columns, and each block is numbered.
  const twinsOf = (column: Column): Column[] => columns.filter(({ header }) => header === column.header);
  const blocks = Math.max(0, ...of('frequency').map((column) => twinsOf(column).length));
  for (const column of columns)
    if (blocks > 1 && twinsOf(column).length === blocks)
      column.part = String(twinsOf(column).indexOf(column) + 1);
  const tunings = (['frequency', 'band', 'channel'] as const).map(of);
  const repeated = [...tunings, of('azimuth')].filter((list) => list.length > 1 && partsOf(list).length > 0);
  // In `Frequency, Power, Frequency 2, Power 2`, the first of each has no number.
  if (repeated.some((list) => partsOf(list).includes('2') && !partsOf(list).includes('1')))
    for (const column of columns)
      if (!column.part && columns.some(({ field, part }) => field === column.field && part === '2'))
        column.part = '1';
  const sources = columns.filter((column) => isPower(column) || column.field === 'count');
  const banded = partsOf(sources.filter(({ band }) => band));
  const twice = repeated.filter((list) => partsOf(list).length > 1).flat();
  const isSplit = twice.length > 0 || banded.length > (tunings.flat().length > 0 ? 1 : 0);
  return isSplit ? [...new Set([...partsOf([...twice, ...columns.filter(isPower)]), ...banded])] : [];
}

/** Of the columns that could be one field, those that are read. */
function surest(field: Field, rivals: Column[]): Column[] {
  const demerit = (column: Column): number =>
    field === 'z' ? 1000 * Number(isAboveRoof(column)) + 500 * Number(edgeOf(column) !== undefined) : 0;
  const sorted = rivals.toSorted(
    (a, b) => Number(!a.isChosen) - Number(!b.isChosen) || a.rank + demerit(a) - b.rank - demerit(b),
  );
  if (COMBINED_FIELDS.includes(field) || sorted.length < 2) return sorted;
  const [first] = sorted;
  if (field === 'z' && edgeOf(first)) {
    const isOpposite = (other: Column): boolean =>
      ![undefined, edgeOf(first)].includes(edgeOf(other)) && isAboveRoof(other) === isAboveRoof(first);
    return [first, ...sorted.filter(isOpposite).slice(0, 1)];
  }
  if (field === 'latitude' || field === 'longitude') {
    // Degrees, minutes, seconds and the hemisphere may have a column each.
    const pieces = rivals.filter((column) =>
      says(column, 'min|minutes|sec|seconds|dir|direction|hemisphere|ns|ew'),
    );
    const degrees = rivals.findLast((column) => !pieces.includes(column) && column.index < pieces[0]?.index);
    if (degrees) return [degrees, ...pieces];
  }
  return [first];
}

/** The column that a user names by its header or its number. */
export function columnIndexOf({ header }: Table, name: string): number {
  const index = header.findIndex((each) => each.toLowerCase() === name.trim().toLowerCase());
  if (index >= 0) return index;
  if (/^[1-9]\d*$/.test(name) && Number(name) <= header.length) return Number(name) - 1;
  const hint = didYouMean(name, header) ?? `the table has ${listed(header.filter(Boolean), 12)}`;
  throw new InputError(`there is no column "${name}": ${hint}`);
}

/** What a column is read as, or nothing. */
export function labelOf({ field, unit, unitFor }: Column, columns: Column[]): string {
  if (unitFor) return `Unit of ${unitFor.map((index) => columns[index].header).join(', ')}`;
  return field ? FIELDS[field].label + (unit ? ` (${unit})` : '') : '';
}
