/** How a kind of table knows its header. */
export interface HeaderRules {
  /** How many titles of a row are known. The first of the best rows is the header. */
  score(cells: string[]): number;
  /** Whether a row has all the titles that are needed, so that a second table further down cannot displace it. */
  isComplete?(cells: string[]): boolean;
  /** One title from those of two rows. Without this, a header has one row. */
  join?(upper: string, lower: string): string;
  /** Whether the titles may run down a column, with one record in each column beside it. */
  mayBeTurned?: boolean;
}

export interface Header {
  /** Of its last row, or -1 where every row is empty. */
  index: number;
  titles: string[];
  score: number;
  /** It was found in the grid with rows and columns exchanged, which `index` then counts in. */
  turned?: boolean;
}

export const HEADER_WITHIN_ROWS = 10_000;
/** Any of these rows may be the header. Further down, only a row without numbers is worth scoring. */
const TOP_ROWS = 100;
const MOST_TITLES = 1000;
/** Titles that run down a column stand in one of the first few, and there are at least this many. */
const TURNED = { withinColumns: 4, fewestTitles: 3 };
const UNIT =
  /^(?:|-|[mck]?m|ft|feet|in|met(?:re|er)s?|°|deg(?:rees)?|[mk]?w|watts?|db[mwid]?|[kmg]?hz|%|v\/m)$/i;

const trimmed = (cells: string[] = []): string[] => cells.map((cell) => cell.trim());
const hasNumber = (cells: string[]): boolean => cells.some((cell) => /^\s*[+-]?[.,]?\d/.test(cell));

/** The first `count` columns of a grid, as rows. */
export function columnsAsRows(grid: string[][], count = Infinity): string[][] {
  const width = grid.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: Math.min(width, count) }, (_, column) =>
    grid.map((cells) => cells[column] ?? ''),
  );
}

/** Finds the header under any title or preamble, along a row or down a column. */
export function findHeader(grid: string[][], rules: HeaderRules): Header {
  const along = headerOf(grid, rules);
  if (!rules.mayBeTurned || grid.length > MOST_TITLES || rules.isComplete?.(along.titles)) return along;
  const down = headerOf(columnsAsRows(grid, TURNED.withinColumns), rules);
  return down.score > along.score && down.score >= TURNED.fewestTitles ? { ...down, turned: true } : along;
}

function headerOf(grid: string[][], rules: HeaderRules): Header {
  let best: Header = { index: -1, titles: [], score: -1 };
  let isSettled = false;
  for (let index = 0, seen = 0; index < Math.min(grid.length, HEADER_WITHIN_ROWS); index++) {
    const isRecord = hasNumber(grid[index]);
    if (isRecord && isSettled) break;
    if (grid[index].every((cell) => cell.trim() === '') || (++seen > TOP_ROWS && isRecord)) continue;
    const titles = trimmed(grid[index]);
    const score = rules.score(titles.slice(0, MOST_TITLES));
    if (score <= best.score) continue;
    best = { index, titles, score };
    isSettled = rules.isComplete?.(titles.slice(0, MOST_TITLES)) ?? false;
  }
  if (best.index < 0 || best.titles.length > MOST_TITLES) return best;
  return withUnitsRow(withSecondRow(best, grid, rules), grid);
}

/** Some sheets give the units a row of their own. */
function withUnitsRow(header: Header, grid: string[][]): Header {
  const index = grid.findIndex((cells, i) => i > header.index && cells.some((cell) => cell.trim() !== ''));
  const units = unitsIn(grid[index], grid[header.index]);
  if (!units) return header;
  const titles = header.titles.map((title, i) =>
    /^-?$/.test(units[i] ?? '') ? title : `${title} (${units[i]})`,
  );
  return { ...header, index, titles };
}

/** A title that is merged down into the row repeats there. */
function unitsIn(cells: string[] | undefined, above: string[]): string[] | undefined {
  const units = cells?.map((cell, i) => (cell === above[i] ? '' : cell.trim().replace(/^[([]|[)\]]$/g, '')));
  return units?.every((unit) => UNIT.test(unit)) ? units : undefined;
}

/** Joins a row of group titles, such as "Tilt", to the row of their parts, such as "Mech" and "Elec". */
function withSecondRow(header: Header, grid: string[][], { join, score }: HeaderRules): Header {
  if (!join) return header;
  const joined = (upper: string[], lower: string[], index: number): Header => {
    let group = '';
    const titles = Array.from({ length: Math.max(upper.length, lower.length) }, (_, i) => {
      // Saved as CSV, a merged title stands over its first column only.
      group = upper[i] || (lower[i] && lower[i - 1] ? group : '');
      return group && lower[i] && group !== lower[i] ? join(group, lower[i]) : lower[i] || group;
    });
    return { index, titles, score: score(titles) };
  };
  const distinct = ({ titles }: Header): number => new Set(titles.filter(Boolean)).size;

  const { index, titles } = header;
  const [above, below] = [trimmed(grid[index - 1]), trimmed(grid[index + 1])];
  if (isRowOfParts(below, titles)) {
    const both = joined(titles, below, index + 1);
    if (both.score >= header.score) return both;
  }
  // A sheet's own title starts in the first column, and stands alone.
  const isTitle =
    new Set(above.filter(Boolean)).size === 1 && above.findIndex(Boolean) <= titles.findIndex(Boolean);
  if (hasNumber(above) || isTitle) return header;
  const both = joined(above, titles, index);
  return both.score > header.score || (both.score === header.score && distinct(both) > distinct(header))
    ? both
    : header;
}

/** A row of words, or one that is filled only under titles that span several columns, as "+45" and "-45" are. */
function isRowOfParts(cells: string[], titles: string[]): boolean {
  const own = cells.flatMap((cell, i) => (cell !== '' && cell !== titles[i] ? [i] : []));
  const continues = (i: number): boolean => i < cells.length && (!titles[i] || titles[i] === titles[i - 1]);
  const isSpanned = (i: number): boolean => continues(i) || continues(i + 1);
  if (own.length < 2 || cells.every((cell) => cell === cells[0])) return false;
  if (unitsIn(cells, titles)) return own.some((i) => !titles[i]);
  return !hasNumber(cells) || own.every(isSpanned);
}
