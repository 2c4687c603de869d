export const NOT_COMPLIANT = 1;
export const BAD_INPUT = 2;
/** EX_SOFTWARE of sysexits.h. Node's own status for a crash is 1, which would read as "not compliant". */
export const INTERNAL_FAULT = 70;

export interface JsonOption {
  json?: boolean;
}

/** Names from users' files must not be able to drive the terminal. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])[\p{Cc}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');

/** For a name or a path within a line: a line break in it must not start what looks like a line of ours. */
export const oneLine = (text: string): string => printable(text.replace(/[\t-\r\x85\p{Zl}\p{Zp}]+/gu, ' '));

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
  for (const warning of warnings) console.error(oneLine(`warning: ${warning}`));
}

/** Reports bad input, and sets the exit status. Only a list's heading and its indented items start new lines. */
export function printError(message: string): void {
  process.exitCode = BAD_INPUT;
  console.error(printable(`error: ${message.replace(/\r?\n(?! {2}|.*:\n {2})/g, ' ')}`));
}

let mustFinish = false;

/** For a run whose exit status is a verdict: it goes on to the end when its reader has gone. */
export function finishEvenIfUnread(): void {
  mustFinish = true;
}

/** Keeps trouble with standard output and standard error from changing what the exit status means. */
export function watchStreams(): void {
  // Warnings that nobody reads change no result.
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no error.
    const readerLeft = code === 'EPIPE';
    if (!readerLeft)
      printError(`cannot write to standard output: ${code === 'ENOSPC' ? 'the disk is full' : message}`);
    if (!readerLeft || !mustFinish) process.exit();
  });
}

/** Writes to standard output, and waits for a slow reader rather than piling text up in memory. */
export const print = (text: string | Uint8Array): Promise<void> =>
  new Promise((written) => void process.stdout.write(text, () => written()));

/** Aligned columns: the first `textColumns` to the left, the others to the right. */
export function table(cells: string[][], textColumns = 1): string {
  const rows = cells.map((row) => row.map(oneLine));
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
