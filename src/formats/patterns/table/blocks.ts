// Splits a table's text into blocks of numbers, and finds the title of each column. Nothing here knows what they mean.
import { decimalFrom, isBlank, notARow, numbersOn } from '../numbers.ts';

/** A column as written. An empty cell is NaN. */
export interface RawColumn {
  title: string;
  values: number[];
}

export interface Block {
  /** The lines of text above it, but for its columns' titles. */
  captions: string[];
  columns: RawColumn[];
  /** The index of its first row among the file's lines. */
  line: number;
}

export interface Run {
  texts: string[];
  lines: number[];
}

/** Chosen: the fewest rows that make a cut, at EDX's widest step of 45°. */
export const FEWEST_ROWS = 8;
const LONGEST_LINE = 100_000;
const COMMENT_MARK = /^(?:[#!*%]+|\/\/)\s*(?![\s,;])/;
const NAMES_A_CUT =
  /azimut|horizontal|[eé]l[eé]vation|verti[ck]al|theta|\bphi\b|frequency|plane|\b(?:az|el|h|v)\b/i;
/** How programs print the logarithm of a null. */
const MINUS_INFINITY = /(?<![a-z])-(?:inf(?:inity)?|∞)(?![a-z])/gi;

const rowOn = (line: string, commaParts = true): number[] | undefined =>
  numbersOn(line.replace(MINUS_INFINITY, '-999').replace(/(?<=\d) ?%/g, ''), commaParts, LONGEST_LINE);

/** Runs of numeric lines, each with the text above it. A comment among the rows ends a run only if it names a cut. */
export function runsOf(lines: string[]): Run[] {
  const runs: Run[] = [{ texts: [], lines: [] }];
  lines.forEach((whole, line) => {
    const run = runs[runs.length - 1];
    const text = whole.slice(0, LONGEST_LINE);
    if (/^[\s,;"|=_*#-]*$/.test(text)) return;
    if (rowOn(whole)) run.lines.push(line);
    else if (run.lines.length === 0) run.texts.push(text);
    else if (!isBlank(text) || NAMES_A_CUT.test(text)) runs.push({ texts: [text], lines: [] });
  });
  const last = runs[runs.length - 1];
  return last.lines.length > 0 ? runs : runs.slice(0, -1);
}

export function blockFrom({ texts, lines: indices }: Run, lines: string[]): Block {
  const rows = rowsOf(indices, lines);
  const width = rows[0].length;
  const odd = rows.findIndex((row) => row.length !== width);
  if (odd >= 0) throw notARow(lines, indices[odd], `${width} numbers`);

  const captions = texts.map((text) => text.replace(COMMENT_MARK, ''));
  const isDamagedRow = (cells?: string[]): boolean =>
    width > 1 && decimalFrom(cells?.[0] ?? '') !== undefined;
  const above = lines[indices[0] - 1] ?? '';
  if (!CAPTION.test(above) && isDamagedRow(titlesOn(above, width)))
    throw notARow(lines, indices[0] - 1, 'numbers');
  const titles = takeTitles(captions, width);
  const columns = titles.map((title, i) => ({ title, values: rows.map((row) => row[i]) }));
  return { captions: captions.map((text) => text.slice(0, 200)), columns, line: indices[0] };
}

function rowsOf(indices: number[], lines: string[]): number[][] {
  const parted = indices.map((line) => rowOn(lines[line]) ?? []);
  // `-3,5` is an angle and a value only where what stands before the comma differs from row to row.
  const mayBeDecimals = indices.every((line) => /^[^\s,;.]+(?:,\d+)?[\s,;]*$/.test(lines[line]));
  const repeats = parted.filter(([first], i) => i > 0 && first === parted[i - 1][0]).length;
  if (
    mayBeDecimals &&
    (repeats > 2 || parted.some((row) => row.length === 1) || !isSweep(parted.map(([first]) => first)))
  )
    return indices.map((line) => rowOn(lines[line], false) ?? []);
  if (parted.every((row) => row.length === parted[0].length)) return parted;
  return withEmptyCells(
    parted,
    indices.map((line) => lines[line]),
  );
}

/** Rises or falls throughout, but for passing 360° or starting a second cut. */
export const isSweep = (values: number[]): boolean =>
  [1, -1].some(
    (sign) => values.filter((value, i) => i > 0 && sign * (value - values[i - 1]) <= 0).length <= 2,
  );

/** Where one cut has fewer rows than the other beside it, its cells are empty, and the others keep their columns. */
function withEmptyCells(rows: number[][], texts: string[]): number[][] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const full = texts[rows.findIndex((row) => row.length === width)];
  const separator = [';', '\t', ','].find((each) => full.includes(each));
  const filledIn = (text: string): number[] =>
    (separator ? text.split(separator) : []).flatMap((cell, i) => (/\d/.test(cell) ? [i] : []));
  const places = filledIn(full);
  return rows.map((row, i) => {
    const filled = filledIn(texts[i]);
    const keepsCells =
      separator !== undefined && texts[i].split(separator).length === full.split(separator).length;
    if (keepsCells && places.length === width && filled.length === row.length)
      return places.map((place) => row[filled.indexOf(place)] ?? NaN);
    return width === 4 && row.length === 2 ? withPairPlaced(row, rows, i) : row;
  });
}

/** Blanks and tabs at a line's ends are lost, so a lone pair belongs to the cut whose last angle it is nearer to. */
function withPairPlaced(pair: number[], rows: number[][], index: number): number[] {
  const lastFull = rows.findLast((row, i) => i < index && row.length === 4);
  if (!lastFull) return pair;
  const [next] = rows[rows.indexOf(lastFull) + 1];
  const isSecond = Math.abs(next - lastFull[2]) < Math.abs(next - lastFull[0]);
  return isSecond ? [NaN, NaN, ...pair] : [...pair, NaN, NaN];
}

const BRACKETED = String.raw`\([^()]*(?:\([^()]*\)[^()]*)?\)|\[[^[\]]*\]`;
/** A word with what belongs to it: `Abs(Phi  )[dBi ]`, `Tot dB`, `V Pha`. */
const TITLE = new RegExp(
  String.raw`[^\s([]+(?:\s*(?:${BRACKETED})|\s+(?:dB\w*|pha(?:se)?|deg\w*\.?|pol\w*|plane|%|°)(?!\S))*`,
  'gi',
);

/** A line's cells, by the first way of splitting it that gives one for each column. */
function titlesOn(text: string, width: number): string[] | undefined {
  const by = (separator: string): string[] =>
    text.match(new RegExp(`(?:"[^"]*"|${BRACKETED}|[^${separator}])+`, 'g')) ?? [];
  const ways = [
    ...['\t', ';', ',', '|']
      .filter((separator) => text.includes(separator))
      .map((separator) => () => by(separator)),
    (): string[] => text.match(/"[^"]*"/g) ?? [],
    (): string[] => text.split(/\s{2,}(?![^([]{0,20}[)\]])(?![\s([])/),
    (): string[] => (/[,;\t]/.test(text) ? [] : (text.match(TITLE) ?? [])),
    (): string[] => (/[,;\t]/.test(text) ? [] : text.split(/\s+/)),
  ];
  for (const way of ways) {
    const cells = way()
      .map((cell) => cell.replaceAll('"', '').trim().slice(0, 200))
      .filter(Boolean);
    if (cells.length === width) return cells;
  }
  return undefined;
}

const UNIT_ALONE = /^[([]?(?:deg\w*\.?|°|rad\w*|dB\S*|%|[mµu]?V\/m|m?W|lin\w*|[kMG]?Hz|-)[)\]]?$/i;
/** Words of a caption such as `Azimuth pattern`, which a count of words alone would take for two titles. */
const CAPTION = /^[^,;\t]*(?:\b(?:pattern|cut|diagram\w*)\b|[:=]|\d\s*(?:[kmg]hz|dbi|dbd)\b)[^,;\t]*$/i;

const HEADER_VALUE = /^"?(?:freq\w*|(?:peak |max )?gain|name|model)[\s":=,;]+[^,;\t]*\d[^,;\t]*[\s,;]*$/i;

/** Takes the columns' titles off the end of the captions, with a row of units under them. */
function takeTitles(captions: string[], width: number): string[] {
  const take = (): string[] | undefined => {
    const text = captions.at(-1) ?? '';
    const isCaption = width === 1 || HEADER_VALUE.test(text) || (CAPTION.test(text) && !/\s{2}|"/.test(text));
    const cells = isCaption ? undefined : titlesOn(text, width);
    if (cells) captions.pop();
    return cells;
  };
  const last = take();
  const above =
    last?.every((cell) => UNIT_ALONE.test(cell)) && /[,;\t]|\s{2}/.test(captions.at(-1) ?? '')
      ? take()
      : undefined;
  return Array.from({ length: width }, (_, i) => `${above?.[i] ?? ''} ${last?.[i] ?? ''}`.trim());
}
