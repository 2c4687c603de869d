import type { Highs } from 'highs';

let solver: Promise<Highs> | undefined;
let wasmUrl: string | undefined;

/** A bundler moves the solver's WebAssembly file, so a page must say where it went. Node finds it unaided. */
export function locateSolver(url: string): void {
  wasmUrl = url;
}

function loadSolver(): Promise<Highs> {
  const url = wasmUrl;
  solver ??= import('highs').then(({ default: load }) => load(url ? { locateFile: () => url } : {}));
  // A load that fails, as it may offline, can be tried again.
  solver.catch(() => (solver = undefined));
  return solver;
}

/** The solver drops smaller coefficients itself. Here they are charged in full instead. */
const LEAST_SHARE = 1e-8;

/** The factors from 0 to 1 that keep the most watts, with each row's sum of share × factor at most `most`. */
export async function leastLoss(
  watts: readonly number[],
  rows: readonly number[][],
  most: number,
): Promise<number[]> {
  // Each variable is scaled to its largest share, so that the solver's tolerances are in shares of the limit.
  const scales = watts.map((_, i) => rows.reduce((largest, row) => Math.max(largest, row[i]), 1));
  const mostW = Math.max(...watts);
  const sum = (terms: number[]): string =>
    terms.map((term, i) => `${term.toExponential()} x${i}`).join('\n + ');
  const constraints = rows.map((row, n) => {
    const shares = row.map((share, i) => share / scales[i]);
    const dropped = row.reduce(
      (total, share, i) => total + (shares[i] < LEAST_SHARE ? Math.min(share, 1e-6) : 0),
      0,
    );
    return `r${n}: ${sum(shares.map((share) => (share < LEAST_SHARE ? 0 : share)))} <= ${most - dropped}`;
  });
  const program = [
    'Maximize',
    `kept: ${sum(watts.map((each, i) => (1e4 * each) / mostW / scales[i]))}`,
    'Subject To',
    ...constraints,
    'Bounds',
    ...scales.map((scale, i) => `0 <= x${i} <= ${scale}`),
    'End',
  ];
  const solution = (await loadSolver()).solve(program.join('\n'), { output_flag: false });
  if (solution.Status !== 'Optimal') throw new Error(`the linear program ended as "${solution.Status}"`);
  return scales.map((scale, i) => {
    const factor = solution.Columns[`x${i}`].Primal / scale;
    return factor > 1 - 1e-9 ? 1 : Math.max(0, factor);
  });
}
