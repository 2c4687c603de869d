import { listed } from '../formats/listed.ts';
import type { Problem } from './choices.ts';

const MOST_RUNS = 8;
const MOST_NAMES = 30;

/** `rows 2–5, 9`. */
function rowsText(rows: number[], allRows: number): string {
  if (rows.length === allRows && allRows > 1) return `all ${allRows} rows`;
  const runs: number[][] = [];
  for (const row of rows.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && last[1] === row - 1) last[1] = row;
    else runs.push([row, row]);
  }
  const shown = runs.slice(0, MOST_RUNS).map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  const more = runs.length > MOST_RUNS ? ` and others, ${rows.length} in all` : '';
  return `${rows.length > 1 ? 'rows' : 'row'} ${shown.join(', ')}${more}`;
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

  problems(allRows: number): Problem[] {
    return [...this.#problems.values()].map(({ problem, rows }) => ({
      ...problem,
      message: placed(problem.message, rows, allRows),
    }));
  }

  notes(allRows: number): string[] {
    return [...this.#notes].map(
      ([message, { rows, names }]) =>
        `${placed(`${message} ${listed([...names], MOST_NAMES)}`.trim(), rows, allRows)}.`,
    );
  }
}

function placed(message: string, rows: Set<number>, allRows: number): string {
  const text = rows.size > 0 ? `${rowsText([...rows], allRows)}: ${message}` : message;
  return text[0].toUpperCase() + text.slice(1);
}
