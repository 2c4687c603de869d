import type { Range } from '../geometry/vectors.ts';
import { degreeRangeFromText } from '../units/parse.ts';
import { spelt } from './cells.ts';
import type { TiltSign } from './choices.ts';
import type { Cell, Entry, Sheet } from './entry.ts';
import { TILT_FIELDS, type Field } from './fields.ts';
import { headingOf } from './header.ts';
import { isPlainTilt, isTotal, isUpward } from './meaning.ts';
import { says } from './words.ts';

type TiltField = (typeof TILT_FIELDS)[number];

/** How a table signs its tilts. Where it cannot be told, both signs count. */
export interface TiltRule {
  sign: TiltSign | 'either';
  assumed: boolean;
}

/** Positive down. */
export interface Tilt {
  range: Range;
  assumed: boolean;
}

export interface Tilts {
  mechanical?: Tilt;
  electrical?: Tilt;
}

/** Chosen: remote tilt units end near 16°, and brackets near 20°. More is often tenths of a degree. */
const STEEPEST_USUAL_DEG = 30;
/** Chosen: sheets round each tilt to a degree. */
const ROUNDING_DEG = 0.5;

/** As German, French, Spanish, Italian and Swiss sheets write "to". */
const RANGE_WORD = / (?:bis|à|a) | ?÷ ?/i;

const negated = ({ from, to }: Range): Range => ({ from: 0 - to, to: 0 - from });
const tidied = (deg: number): number => Number(deg.toFixed(6));
/** Every value that `a − b` can take. */
const minus = (a: Range, b: Range): Range => ({ from: tidied(a.from - b.to), to: tidied(a.to - b.from) });

/** The least range that holds them all. */
export const spanOf = (ranges: Range[]): Range => ({
  from: Math.min(...ranges.map(({ from }) => from)),
  to: Math.max(...ranges.map(({ to }) => to)),
});

/** A field's angles. `2/4/6`, as for an antenna's several bands, covers them all. */
export const anglesAt = (entry: Entry, field: Field): (Cell & { value: Range })[] =>
  entry.readEach(field, (cell, unit) =>
    spanOf(
      cell
        .replace(RANGE_WORD, ' to ')
        .split(/[/;|]/)
        .map((each) => degreeRangeFromText(spelt(each.replace(/^ ?± ?(.+)/, '-$1 to $1'), unit))),
    ),
  );

export function tiltRuleOf(entries: Entry[], { choices, columns, findings }: Sheet): TiltRule {
  if (choices.tiltSign) return { sign: choices.tiltSign, assumed: false };
  const words = TILT_FIELDS.flatMap((field) => columns.get(field) ?? [])
    .flatMap((column) => column.words)
    .join(' ');
  if (/negative down|positive up/.test(words)) return { sign: 'negative-down', assumed: false };
  if (/positive down|negative up/.test(words)) return { sign: 'positive-down', assumed: false };

  const [mechanical, electrical, total] = TILT_FIELDS.map((field) =>
    entries
      .map((entry) => (entry.has(field) ? anglesAt(entry, field) : []))
      .map((cells) => cells.filter(({ column }) => !column || !isUpward(column)).map(({ value }) => value))
      .map((ranges) => (ranges.length > 0 ? spanOf(ranges).from + spanOf(ranges).to : 0))
      .filter((sum) => sum !== 0),
  );
  if ([...mechanical, ...electrical, ...total].every((deg) => deg > 0))
    return { sign: 'positive-down', assumed: false };
  // Hardly any antenna tilts upwards electrically.
  if (electrical.length > 0 && electrical.every((deg) => deg < 0)) {
    findings.note(
      'every electrical tilt is negative, so negative tilts are taken to point down, as in Swiss sheets',
    );
    return { sign: 'negative-down', assumed: true };
  }
  const deciding = [electrical, total].find(({ length }) => length > 0) ?? mechanical;
  if (deciding.filter((deg) => deg > 0).length > deciding.length / 2) {
    findings.note('most tilts are positive, so the negative ones are taken to point up');
    return { sign: 'positive-down', assumed: true };
  }
  findings.note(
    'the table does not show whether a negative tilt points up or down, so each tilt covers both: state the sign to narrow this',
  );
  return { sign: 'either', assumed: true };
}

function signed(entry: Entry, { column, value }: Cell & { value: Range }, rule: TiltRule): Tilt {
  if (!column) return { range: value, assumed: true };
  const either = spanOf([value, negated(value)]);
  if (isUpward(column) && !entry.sheet.choices.tiltSign) {
    if (value.to <= 0 || says(column, 'uptilt')) return { range: negated(value), assumed: false };
    entry.note(
      `a positive angle in "${column.header}" should point up, but is often a downtilt, so it covers both: state the sign to narrow this`,
    );
    return { range: either, assumed: true };
  }
  const range = { 'positive-down': value, 'negative-down': negated(value), either }[rule.sign];
  return { range, assumed: rule.assumed && either.to !== 0 };
}

/** Several columns, such as the two ends of a range, give the range over them all. */
function tiltAt(entry: Entry, field: TiltField, rule: TiltRule): Tilt | undefined {
  const cells = anglesAt(entry, field);
  for (const { column, text } of cells)
    if (
      column &&
      /[/;|]/.test(text) &&
      says(column, 'm|mt|mdt|mechanical') &&
      says(column, 'e|et|edt|electrical')
    )
      entry.problem({
        cause: 'value',
        field,
        message: `"${column.header}" holds the mechanical and the electrical tilt: give each a column`,
      });
  for (const { column, text, value } of cells) {
    if (!column || Math.max(-value.from, value.to) <= STEEPEST_USUAL_DEG) continue;
    const message = `the tilt in "${column.header}" is over ${STEEPEST_USUAL_DEG}°`;
    if (field === 'electricalTilt' && column.unit !== '°' && !text.includes('°'))
      entry.problem({
        cause: 'value',
        field,
        message: `${message}: put its unit in the header, as (0.1°) for tenths or (°) for degrees`,
      });
    else entry.note(`${message}, which is unusual: check that it is in degrees from the horizon`);
  }
  const tilts = cells.map((cell) => signed(entry, cell, rule));
  if (tilts.length === 0) return undefined;
  const ranges = tilts.map(({ range }) => range);
  // A tilt of an unknown kind, such as a digital one, may also add to the others.
  if (cells.some(({ column }) => column?.isChosen && !headingOf(column.header).field))
    ranges.push(ranges.reduce((sum, range) => minus(sum, negated(range))));
  return { range: spanOf(ranges), assumed: tilts.some(({ assumed }) => assumed) };
}

/** A row's two tilts, by total = mechanical + electrical where it gives a total. */
export function tiltsAt(entry: Entry, rule: TiltRule): Tilts {
  const [mechanical, electrical, total] = TILT_FIELDS.map((field) => tiltAt(entry, field, rule));
  const { column } = entry.cells(total && !mechanical ? 'totalTilt' : 'downtilt')[0] ?? {};
  const asMechanical = (tilt: Tilt): Tilt => {
    if (!column || column.isChosen || !isPlainTilt(column) || (tilt.range.from === 0 && tilt.range.to === 0))
      return tilt;
    entry.sheet.findings.note(`column "${column.header}" is read as mechanical tilt`);
    return { ...tilt, assumed: true };
  };
  if (!total) return { mechanical: mechanical && asMechanical(mechanical), electrical };
  if (!mechanical)
    return {
      mechanical: electrical
        ? { ...total, range: minus(total.range, electrical.range) }
        : asMechanical(total),
      electrical,
    };

  const rest = minus(total.range, mechanical.range);
  if (!electrical) {
    const [{ column: named }] = entry.cells('totalTilt');
    if (!named || named.isChosen || isTotal(named))
      return { mechanical, electrical: { ...total, range: rest } };
    entry.note(
      `"${named.header}" may be the total or the electrical tilt, so the electrical tilt covers both`,
    );
    return { mechanical, electrical: { range: spanOf([rest, total.range]), assumed: true } };
  }
  // Swiss sheets permit a total that is narrower than the sum of the two ranges.
  const needed = {
    from: tidied(total.range.from - mechanical.range.from),
    to: tidied(total.range.to - mechanical.range.to),
  };
  const range = {
    from: Math.min(electrical.range.from, needed.from),
    to: Math.max(electrical.range.to, needed.to),
  };
  if (range.from > electrical.range.from - ROUNDING_DEG && range.to < electrical.range.to + ROUNDING_DEG)
    return { mechanical, electrical };
  entry.note('the total tilt is not the sum of the other two, so the electrical tilt covers both');
  return { mechanical, electrical: { range, assumed: true } };
}

export const angleEntryOf = ({ from, to }: Range): number | string =>
  from === to ? from : `${from} to ${to}`;
