import { InputError } from '../../base/errors.ts';
import { MOST_CUT_SAMPLES } from '../limits.ts';
import type { Plane } from './complete.ts';
import { leastOf } from './cuts.ts';
import type { Sample } from './draft.ts';
import { isBlank, notARow, numbersOn } from './numbers.ts';

/** One cut of a plain table, with its values as written. */
export interface PlainCut {
  plane?: Plane;
  /** The lines of text above it. */
  titles: string[];
  values: Sample[];
}

interface Block {
  titles: string[];
  lines: number[];
}

const HORIZONTAL = /\b(?:azimut|horizontal|az\b|h[ -]?(?:plane|cut)|phi\b|h\b)/i;
const VERTICAL = /(?:\b|é)(?:[eé]?l[eé]vation|vertical|vertikal|el\b|v[ -]?(?:plane|cut)|theta\b|v\b)/i;
export const FEWEST_ROWS = 8;

/** The planes that a title names, in its order. */
function planesIn(title = ''): Plane[] {
  const text = title.replaceAll('_', ' ');
  const found = [
    { plane: 'horizontal' as const, at: text.search(HORIZONTAL) },
    { plane: 'vertical' as const, at: text.search(VERTICAL) },
  ];
  return found
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .map(({ plane }) => plane);
}

/** Runs of numeric lines, each with the text above it. */
export function blocksOf(lines: string[]): Block[] {
  const blocks: Block[] = [{ titles: [], lines: [] }];
  lines.forEach((text, line) => {
    const block = blocks[blocks.length - 1];
    if (isBlank(text) && planesIn(text.slice(0, 200)).length === 0) return;
    if (block.lines.length > 2 * MOST_CUT_SAMPLES)
      throw new InputError(`a cut has more than ${MOST_CUT_SAMPLES} angles`);
    if (numbersOn(text)) block.lines.push(line);
    else if (block.lines.length === 0) block.titles.push(text.slice(0, 200));
    else blocks.push({ titles: [text.slice(0, 200)], lines: [] });
  });
  return blocks.filter((block) => block.lines.length > 0);
}

const isMonotonic = (values: number[]): boolean =>
  [1, -1].some(
    (sign) => values.filter((value, i) => i > 0 && sign * (value - values[i - 1]) <= 0).length <= 2,
  );

/** A quarter of a circle is more than any run of decibels that only rises or only falls. */
const LEAST_SPAN_DEG = 90;

/** Where the angles are in another column than the first, moves them there; or swaps each pair of `value, angle`. */
function withAnglesFirst(rows: number[][]): number[][] {
  const isAngles = (column: number): boolean => {
    const values = rows.map((row) => row[column] ?? NaN);
    return isMonotonic(values) && leastOf(values) + leastOf(values.map((value) => -value)) <= -LEAST_SPAN_DEG;
  };
  const at = rows[0].findIndex((_, column) => isAngles(column));
  if (at <= 0) return rows;
  if (rows[0].length === 4) return at === 1 ? rows.map((row) => row.map((_, i) => row[i ^ 1])) : rows;
  return rows.map((row) => [row[at], ...row.toSpliced(at, 1)]);
}

/** Reads columns of `value`; `angle, value`; `angle, value, value`; or `angle, value, angle, value`. */
export function plainCutsOf(lines: string[]): PlainCut[] {
  return blocksOf(lines).flatMap(({ titles, lines: indices }, nth): PlainCut[] => {
    const planes = planesIn(titles.at(-1));
    if (nth > 0 && planes.length === 0)
      throw notARow(lines, indices[0] - 1, 'numbers, or the title of a cut');
    const parted = withAnglesFirst(indices.map((line) => numbersOn(lines[line]) ?? []));
    const hasAngles = parted.every((row) => row.length > 1) && isMonotonic(parted.map(([first]) => first));
    const rows = hasAngles ? parted : indices.map((line) => numbersOn(lines[line], false) ?? []);
    const width = rows[0].length;
    const odd = rows.findIndex((row) => row.length !== width && !(width === 4 && row.length === 2));
    if (odd >= 0) throw notARow(lines, indices[odd], `${width} numbers`);
    if (rows.length < FEWEST_ROWS || width > 4)
      throw notARow(lines, indices[0], `at least ${FEWEST_ROWS} rows of an angle and one or two values`);
    const column = (angle: number, value: number): Sample[] =>
      rows.filter((row) => value < row.length).map((row) => [row[angle], row[value]]);

    if (width === 1)
      return [{ plane: planes[0], titles, values: evenlySpaced(rows.flat(), planes.length === 1) }];
    if (width === 2)
      return splitAtRestart(column(0, 1)).map((values, i) => ({
        plane: planes[i],
        titles: i ? [] : titles,
        values,
      }));
    const [first, second]: Plane[] = planes.length === 2 ? planes : ['horizontal', 'vertical'];
    if (planes.length === 1 && width === 3) {
      const strongest = rows.map(([deg, a, b]): Sample => [deg, Math.max(a, b)]);
      return [{ plane: planes[0], titles, values: strongest }];
    }
    return [
      { plane: first, titles, values: column(0, 1) },
      { plane: second, titles: [], values: width === 3 ? column(0, 2) : column(2, 3) },
    ];
  });
}

/** Under no cut's title, 720 values may as well be two cuts. */
function evenlySpaced(values: number[], isTitled: boolean): Sample[] {
  const steps = (isTitled ? [72, 360, 720] : [360]).find(
    (count) => values.length === count || values.length === count + 1,
  );
  if (!steps)
    throw new InputError(
      `a cut with no angles needs 360 values, but one has ${values.length}: the file may be cut short`,
    );
  return values.map((value, i) => [(i * 360) / steps, value]);
}

/** Two cuts may follow each other with no title between them. */
function splitAtRestart(values: Sample[]): Sample[][] {
  const at = values.findIndex(([deg], i) => i > 0 && values[i - 1][0] - deg > 180);
  const overlaps =
    at >= FEWEST_ROWS &&
    values.length - at >= FEWEST_ROWS &&
    values[values.length - 1][0] > values[0][0] + 45;
  return overlaps ? [values.slice(0, at), values.slice(at)] : [values];
}
