import { once } from 'node:events';

export const NOT_COMPLIANT = 1;
export const BAD_INPUT = 2;

export interface JsonOption {
  json?: boolean;
}

/** Names from users' files must not be able to drive the terminal. */
export const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');

/** With `--json` the result alone, on one line. Otherwise the text for people, and warnings on standard error. */
export function printResult<Result extends { warnings: string[] }>(
  options: JsonOption,
  result: Result,
  forPeople: () => string,
): void {
  if (options.json) return console.log(JSON.stringify(result));
  console.log(printable(forPeople()));
  printWarnings(result.warnings);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(printable(`warning: ${warning}`));
}

/** Writes to standard output, and waits for a slow reader rather than piling text up in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Aligned columns: the first `textColumns` to the left, the others to the right. */
export function table(rows: string[][], textColumns = 1): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  const pad = (cell: string, i: number): string =>
    i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

const BAR_WIDTH = 24;

/** Draws a bar on standard error when that is a terminal. A share of 1 clears it. */
export function showProgress(label: string, share: number): void {
  if (!process.stderr.isTTY) return;
  const bar = '█'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  process.stderr.write(`\r\x1b[K${share >= 1 ? '' : `${bar} ${Math.floor(share * 100)}% ${label}`}`);
}
