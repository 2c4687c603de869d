import { InputError } from '../../base/errors.ts';
import { signedDeg } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { leastOf, wrapped } from './cuts.ts';
import { stemOf, type Draft, type PatternFormat, type Sample } from './draft.ts';
import { DEEPEST_DB, faultAt } from './numbers.ts';

const TITLE = /^[-\s\d]*RADIATION PATTERNS[-\s]*$/i;
const FREQUENCY = /^FREQUENCY\s*[=:]\s*([\d.]+(?:E[+-]?\d+)?)\s*MHZ/i;
const CARD = /DATA CARD NO[.:]\s*\d+\s+RP\s+\d+\s+(\d+)\s+(\d+)/i;
/** Fortran's fixed columns can run together, as in `-35.36-999.99`. */
const ROW = new RegExp(`^${String.raw`(-?\d+\.\d+)(?:\s+|(?=-))`.repeat(5)}`);

/** NEC prints gains to two places. */
const ROUNDING_DB = 0.01;
/** A direction this far down is a null, and needs no cover. */
const NULL_DB = 40;

interface Direction {
  /** Clockwise from +x. */
  azimuthDeg: number;
  downDeg: number;
  gainDbi: number;
}

/** NEC-2's printed report: total gain in dBi by theta from the zenith, and phi anticlockwise from +x. */
export const nec: PatternFormat = {
  recognises: ({ text }) =>
    /RADIATION PATTERNS|NUMERICAL ELECTROMAGNETICS CODE/i.test(text) &&
    /THETA|WAVELENGTH|STRUCTURE SPEC/i.test(text),
  read({ lines, fileName }) {
    const tables = new Map<number | null, Direction[]>();
    let mhz: number | null = null;
    let card = { thetas: 0, phis: 0 };
    for (let line = 0; line < lines.length; line++) {
      const text = lines[line].slice(0, 200);
      const [, thetas, phis] = CARD.exec(text) ?? [];
      if (thetas) card = { thetas: Number(thetas), phis: Number(phis) };
      mhz = Number(FREQUENCY.exec(text)?.[1]) || mhz;
      if (!TITLE.test(text)) continue;
      const directions = tables.get(mhz) ?? [];
      tables.set(mhz, directions);
      line = readTable(lines, line, card, directions);
    }
    if (tables.size === 0)
      throw new InputError('this NEC-2 output has no RADIATION PATTERNS table: add an RP card');
    const overGround = lines.some((line) => /^(?:PERFECT|FINITE) GROUND/i.test(line));
    return [...tables].map(([frequencyMHz, directions]) => {
      const draft = {
        name: stemOf(fileName),
        format: 'nec',
        frequencyMHz,
        exactAngles: true,
        ...cutsFrom(directions),
      };
      return overGround ? downToGround(draft) : draft;
    });
  },
};

/** Adds a table's rows to `directions`, and gives its last line. */
function readTable(
  lines: string[],
  title: number,
  card: { thetas: number; phis: number },
  directions: Direction[],
): number {
  let line = title + 1;
  while (line < title + 15 && line < lines.length && !ROW.test(lines[line])) line++;
  const first = line;
  for (let row; (row = ROW.exec(lines[line] ?? '')); line++) {
    const [theta, phi, , , gainDbi] = row.slice(1).map(Number);
    const beyondPole = signedDeg(theta) < 0 && signedDeg(theta) !== -180;
    directions.push({
      azimuthDeg: wrapped(beyondPole ? 180 - phi : -phi),
      downDeg: Math.abs(signedDeg(theta)) - 90,
      gainDbi,
    });
  }
  // Over ground NEC leaves out the angles below the horizon, so only a table that ends the file is held to its card.
  const endsFile =
    lines.slice(line, line + 8).filter((text) => /[a-z]{3}/i.test(text)).length === 0 &&
    line + 8 > lines.length;
  if (line === first || (endsFile && line - first < card.thetas * card.phis))
    throw faultAt(title, `the table stops after ${line - first} rows: the file is cut short`);
  return line - 1;
}

/**
 * Each cut starts as the strongest value over the other angle. Their product can still fall short of a direction off
 * both planes, so the vertical cut is then raised until it covers every direction in the table.
 */
function cutsFrom(directions: Direction[]): Pick<Draft, 'gainDbi' | 'horizontal' | 'vertical' | 'warnings'> {
  const gainDbi = -leastOf(directions.map((each) => -each.gainDbi));
  if (gainDbi < -90) throw new InputError('the table holds no radiation');
  const lossOf = (each: Direction): number => Math.min(DEEPEST_DB, gainDbi - each.gainDbi);
  const strongestBy = (key: 'azimuthDeg' | 'downDeg'): Map<number, number> => {
    const losses = new Map<number, number>();
    for (const each of directions)
      losses.set(each[key], Math.min(losses.get(each[key]) ?? Infinity, lossOf(each)));
    return losses;
  };
  const [across, down] = [strongestBy('azimuthDeg'), strongestBy('downDeg')];
  const covering = new Map(down);
  let shortfallDb = 0;
  for (const each of across.size > 2 ? directions : []) {
    const spareDb = lossOf(each) - (across.get(each.azimuthDeg) ?? 0);
    shortfallDb = Math.max(shortfallDb, lossOf(each) <= 15 ? (down.get(each.downDeg) ?? 0) - spareDb : 0);
    // A raised angle stays just below the peak, so as not to pass for it.
    if (lossOf(each) < NULL_DB)
      covering.set(each.downDeg, Math.min(covering.get(each.downDeg) ?? 0, spareDb + ROUNDING_DB));
  }
  const warnings =
    shortfallDb > 1
      ? [
          `two cuts cannot hold its whole shape, so the vertical cut is raised by up to ${formatNumber(shortfallDb, 2)} dB to cover every direction.`,
        ]
      : [];
  const front: Sample[] = down.size > 1 ? [...covering] : [];
  return { gainDbi, horizontal: across.size > 2 ? [...across] : [], vertical: front, warnings };
}

/** The null that real ground puts on the horizon forms far away; people near the antenna are not in it. */
function downToGround(draft: Draft): Draft {
  const [peakDeg = 90] = draft.vertical.find(([, db]) => db === 0) ?? [];
  const above = draft.vertical.filter(([deg]) => deg <= peakDeg);
  const below = Array.from({ length: Math.floor(90 - peakDeg) }, (_, i): Sample => [90 - i, 0.01]);
  const warning =
    'it was computed over ground, so its gains already hold that reflection, and the full gain is kept at every angle below its main lobe.';
  return { ...draft, vertical: [...above, ...below], warnings: [...draft.warnings, warning] };
}
