import { InputError } from '../../base/errors.ts';
import { mostOf } from './cuts.ts';
import { stemOf, type Draft, type PatternFormat } from './draft.ts';
import { cutsFromGrid, directionAt, downToGround } from './grid.ts';
import { DEEPEST_DB, faultAt } from './numbers.ts';

const TITLE = /^[-\s\d]*RADIATION PATTERNS[-\s]*$/i;
const FREQUENCY = /^FREQUENCY\s*[=:]\s*([\d.]+(?:E[+-]?\d+)?)\s*MHZ/i;
const CARD = /DATA CARD NO[.:]\s*\d+\s+RP\s+\d+\s+(\d+)\s+(\d+)/i;
/** Fortran's fixed columns can run together, as in `-35.36-999.99`. */
const ROW = new RegExp(`^${String.raw`(-?\d+\.\d+)(?:\s+|(?=-))`.repeat(5)}`);

/** A row of the table. */
type Row = [thetaDeg: number, phiDeg: number, gainDbi: number];

/** NEC-2's printed report: total gain in dBi by theta from the zenith, and phi anticlockwise from +x. */
export const nec: PatternFormat = {
  name: 'NEC-2 output',
  recognises: ({ text }) =>
    /RADIATION PATTERNS|NUMERICAL ELECTROMAGNETICS CODE/i.test(text) &&
    /THETA|WAVELENGTH|STRUCTURE SPEC/i.test(text),
  read({ lines, fileName }) {
    const tables = new Map<number | null, Row[]>();
    let mhz: number | null = null;
    let card = { thetas: 0, phis: 0 };
    for (let line = 0; line < lines.length; line++) {
      const text = lines[line].slice(0, 200);
      const [, thetas, phis] = CARD.exec(text) ?? [];
      if (thetas) card = { thetas: Number(thetas), phis: Number(phis) };
      mhz = Number(FREQUENCY.exec(text)?.[1]) || mhz;
      if (!TITLE.test(text)) continue;
      const rows = tables.get(mhz) ?? [];
      tables.set(mhz, rows);
      line = readTable(lines, line, card, rows);
    }
    if (tables.size === 0)
      throw new InputError('this NEC-2 output has no RADIATION PATTERNS table: add an RP card');
    const overGround = lines.some((line) => /^(?:PERFECT|FINITE) GROUND/i.test(line));
    return [...tables].map(([frequencyMHz, rows]) => {
      const draft = {
        name: stemOf(fileName),
        format: 'nec',
        frequencyMHz,
        exactAngles: true,
        ...cutsFrom(rows),
      };
      return overGround ? downToGround(draft) : draft;
    });
  },
};

/** Adds a table's rows to `rows`, and gives its last line. */
function readTable(
  lines: string[],
  title: number,
  card: { thetas: number; phis: number },
  rows: Row[],
): number {
  let line = title + 1;
  while (line < title + 15 && line < lines.length && !ROW.test(lines[line])) line++;
  const first = line;
  for (let row; (row = ROW.exec(lines[line] ?? '')); line++) {
    const [theta, phi, , , gainDbi] = row.slice(1).map(Number);
    rows.push([theta, phi, gainDbi]);
  }
  // Over ground NEC leaves out the angles below the horizon, so only a table that ends the file is held to its card.
  const endsFile =
    lines.slice(line, line + 8).filter((text) => /[a-z]{3}/i.test(text)).length === 0 &&
    line + 8 > lines.length;
  if (line === first || (endsFile && line - first < card.thetas * card.phis))
    throw faultAt(title, `the table stops after ${line - first} rows: the file is cut short`);
  return line - 1;
}

function cutsFrom(rows: Row[]): Pick<Draft, 'gainDbi' | 'horizontal' | 'vertical' | 'warnings'> {
  const gainDbi = mostOf(rows.map(([, , dbi]) => dbi));
  if (gainDbi < -90) throw new InputError('the table holds no radiation');
  const directions = rows.map(([theta, phi, dbi]) =>
    directionAt(theta, phi, Math.min(DEEPEST_DB, gainDbi - dbi)),
  );
  return { gainDbi, ...cutsFromGrid(directions) };
}
