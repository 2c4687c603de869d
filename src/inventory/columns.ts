import { InputError } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { listed } from '../formats/listed.ts';
import type { Table } from '../formats/table.ts';
import { kindFrom } from './cells.ts';
import { FIELDS, nounOf, type Field } from './fields.ts';
import { headingOf, type Heading } from './header.ts';
import type { ImportChoices, Problem } from './choices.ts';

export interface Column {
  header: string;
  /** What it is read as; a column with none is ignored. */
  field?: Field;
  /** For the cells that carry none. */
  unit?: string;
  /** The header's words, in lower case. */
  words: string[];
}

/** With two columns for one of these, taking either could understate the exposure. */
const NO_GUESSING = new Set<Field>(['power', 'erp', 'eirp', 'count', 'gain']);
/** An antenna's own length, by unit; more is a mast's or a cable's. */
const LONGEST_ANTENNA = new Map(Object.entries({ m: 7, ft: 23, in: 276, cm: 700, mm: 7000 }));

/** Which column holds what: the user's choices first, then the surest header for each field. */
export function columnsOf(table: Table, choices: ImportChoices): { columns: Column[]; problems: Problem[] } {
  const headings = table.header.map(headingOf);
  const cellsOf = (index: number): string[] =>
    table.rows.map(({ cells }) => cells[index] ?? '').filter(Boolean);
  refine(headings, cellsOf, table);

  const chosen = choices.columns ?? {};
  const indices = new Map<Field, number>();
  const problems: Problem[] = [];
  const taken = new Set([...Object.values(chosen), ...(choices.ignored ?? [])]);
  for (const [field, index] of Object.entries(chosen)) if (index !== null) indices.set(field as Field, index);
  const candidates = headings
    .map((heading, index) => ({ ...heading, index }))
    .filter(({ field, index }) => field && !taken.has(index) && chosen[field] === undefined)
    .map((heading) => ({ ...heading, empty: cellsOf(heading.index).length === 0 }))
    .sort(
      (a, b) => Number(a.empty) - Number(b.empty) || Number(isSum(b)) - Number(isSum(a)) || a.rank - b.rank,
    );
  for (const { field, index, empty, unit } of candidates) {
    if (!field) continue;
    const first = indices.get(field);
    if (first === undefined) indices.set(field, index);
    else if (
      NO_GUESSING.has(field) &&
      !empty &&
      (unit === undefined || unit === headings[first].unit) &&
      isSum(headings[first]) === isSum(headings[index])
    ) {
      const message = `both "${table.header[first]}" and "${table.header[index]}" could be the ${nounOf(field)}`;
      problems.push({ cause: 'column', field, message });
    }
  }

  const fields = new Map([...indices].map(([field, index]) => [index, field]));
  const columns = headings.map(({ unit, words }, index) => {
    const field = fields.get(index);
    return { header: table.header[index], field, unit: (field && choices.units?.[field]) ?? unit, words };
  });
  return { columns, problems };
}

export const isTotal = ({ words }: { words: string[] }): boolean =>
  words.some((word) => /^(?:total|sum)e?$/.test(word));

const isSum = (heading: Heading): boolean =>
  heading.field !== undefined && FIELDS[heading.field].quantity === 'power' && isTotal(heading);

/** Settles the headers that mean different things in different sheets, by their cells and their neighbours. */
function refine(headings: Heading[], cellsOf: (index: number) => string[], table: Table): void {
  const has = (field: Field): boolean => headings.some((heading) => heading.field === field);
  const heights = headings.filter(({ field }) => field === 'z').length;
  headings.forEach((heading, index) => {
    const key = heading.words.join('');
    const set = (field: Field | undefined): void => void Object.assign(heading, { field, rank: 99 });
    if (/^(?:ant(?:enna|enne)?)?type?(?:d?antenne)?$/.test(key)) {
      const cells = cellsOf(index);
      if (cells.length > 0 && cells.every((cell) => kindFrom(cell))) set('kind');
      else if (key.includes('ant')) set('model');
    } else if (/^(?:antenna|antenne|antena|ant|aerial)$/.test(key)) {
      const isModel =
        !has('model') &&
        (headings.some((other) => other.field === 'id' && other.rank < 13) ||
          namesModels(table, index, headings));
      if (isModel) set('model');
      else Object.assign(heading, { field: 'id', rank: 9.5 });
    } else if (heights > 1 && /^(?:antenna)?height$/.test(key) && !has('length')) {
      if (fitsAntenna(cellsOf(index), heading.unit)) set('length');
    } else if (key === 'length' && !fitsAntenna(cellsOf(index), heading.unit)) {
      set(undefined);
    } else if (
      heading.field === 'operator' &&
      key === 'carrier' &&
      cellsOf(index).every((cell) => /^\d/.test(cell))
    ) {
      set(undefined);
    }
  });
}

const fitsAntenna = (cells: string[], unit = 'm'): boolean =>
  cells.every(
    (cell) =>
      !(parseFloat(cell) > (LONGEST_ANTENNA.get(/[a-z]+$/.exec(cell.slice(0, 40))?.[0] ?? unit) ?? 0)),
  );

/** A model name is long, or it recurs at other azimuths; an id does neither. */
function namesModels({ rows }: Table, index: number, headings: Heading[]): boolean {
  const azimuth = headings.findIndex(({ field }) => field === 'azimuth');
  const names = new Set(rows.map(({ cells }) => cells[index] ?? ''));
  const aims = new Set(rows.map(({ cells }) => `${cells[index] ?? ''}\n${cells[azimuth]}`));
  return aims.size > names.size || [...names].every((name) => name === '' || /\d{3}/.test(name));
}

/** The column that a user names by its header or its number. */
export function columnIndexOf({ header }: Table, name: string): number {
  const index = header.findIndex((each) => each.toLowerCase() === name.trim().toLowerCase());
  if (index >= 0) return index;
  if (/^[1-9]\d*$/.test(name) && Number(name) <= header.length) return Number(name) - 1;
  const hint = didYouMean(name, header) ?? `the table has ${listed(header.filter(Boolean), 12)}`;
  throw new InputError(`there is no column "${name}": ${hint}`);
}

export const labelOf = ({ field, unit }: Column): string =>
  field ? FIELDS[field].label + (unit ? ` (${unit})` : '') : '';
