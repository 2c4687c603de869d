import { listed } from '../formats/listed.ts';
import { columnLetters } from '../formats/spreadsheet/sheet.ts';
import type { Problem } from './choices.ts';

const MOST_RUNS = 8;
const MOST_NAMES = 30;

/** The table's transmitter rows, which in a turned table are its columns. */
export interface Extent {
  count: number;
  turned?: boolean;
}

/** `rows 2–5, 9`, or `columns B–E`. */
function rowsText(rows: number[], { count, turned }: Extent): string {
  const noun = turned ? 'column' : 'row';
  const name = (row: number): string => (turned ? columnLetters(row - 1) : String(row));
  if (rows.length === count && count > 1) return `all ${count} ${noun}s`;
  const runs: number[][] = [];
  for (const row of rows.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && last[1] === row - 1) last[1] = row;
    else runs.push([row, row]);
  }
  const shown = runs
    .slice(0, MOST_RUNS)
    .map(([from, to]) => (from === to ? name(from) : `${name(from)}–${name(to)}`));
  const more = runs.length > MOST_RUNS ? ` and others, ${rows.length} in all` : '';
  return `${noun}${rows.length > 1 ? 's' : ''} ${shown.join(', ')}${more}`;
}

/** Gathers problems and notes, so that one which holds for many rows is said once, with those rows. */
export class Findings {
  readonly #problems = new Map<string, { problem: Problem; rows: Set<number> }>();
  readonly #notes = new Map<string, { rows: Set<number>; names: Set<string> }>();

  problem(problem: Problem, row?: number): void {
    const entry = this.#problems.get(problem.message) ?? { problem, rows: new Set<number>() };
    if (row !== undefined) entry.rows.add(row);
    this.#problems.set(problem.message, entry);
  }

  /** The names given with a message are listed after it. */
  note(message: string, row?: number, name?: string): void {
    const entry = this.#notes.get(message) ?? { rows: new Set<number>(), names: new Set<string>() };
    if (row !== undefined) entry.rows.add(row);
    if (name !== undefined) entry.names.add(`"${name.slice(0, 80)}"`);
    this.#notes.set(message, entry);
  }

  problems(extent: Extent): Problem[] {
    return [...this.#problems.values()].map(({ problem, rows }) => ({
      ...problem,
      message: placed(problem.message, rows, extent),
    }));
  }

  notes(extent: Extent): string[] {
    return [...this.#notes].map(
      ([message, { rows, names }]) =>
        `${placed(`${message} ${listed([...names], MOST_NAMES)}`.trim(), rows, extent)}.`,
    );
  }
}

function placed(message: string, rows: Set<number>, extent: Extent): string {
  const text = rows.size > 0 ? `${rowsText([...rows], extent)}: ${message}` : message;
  return text[0].toUpperCase() + text.slice(1);
}
