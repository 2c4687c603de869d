import { InputError } from '../base/errors.ts';
import { numberFromText } from '../units/number.ts';
import type { Entry } from './entry.ts';
import { headingOf } from './header.ts';
import { countKindOf, isTotal, type CountKind } from './meaning.ts';
import { says } from './words.ts';

/** One of the numbers that multiply a power. */
export interface Factor {
  kind: CountKind;
  count: number;
  isMimo?: boolean;
  repeatsPower?: boolean;
}

/** A whole number, or a MIMO order: `4T4R` has four transmitters. Of `4x2`, either may be the transmitters. */
function countFrom(cell: string, isPorts: boolean): number {
  const [, transmitters] =
    /^(\d+) ?tx? ?[/,]? ?(?:\d+ ?rx?)?$/i.exec(cell) ?? /\b(\d+) ?T ?\d+ ?R\b/i.exec(cell) ?? [];
  if (transmitters) return Number(transmitters);
  if (isPorts && /^(?:siso|simo|no|none)$/i.test(cell)) return 1;
  const [, a, b] = /^(?:mimo ?)?(\d+) ?[x×*] ?(\d+)(?: ?mimo)?$/i.exec(cell) ?? [];
  if (a) return isPorts ? Math.max(Number(a), Number(b)) : Number(a) * Number(b);
  const count = numberFromText(cell);
  if (!Number.isInteger(count) || count < 0) throw new InputError(`"${cell}" must be a whole number`);
  return count;
}

/**
 * A row's counts. Different kinds multiply. Within a kind, `LTE carriers` and `NR carriers` add up, while
 * `Ports` and `MIMO` state one thing twice, and the larger holds.
 */
export function factorsAt(entry: Entry): Factor[] {
  const groups = new Map<string, Factor & { sum: number }>();
  let total: number | undefined;
  for (const cell of entry.cells('count')) {
    const { column } = cell;
    const kind = column ? countKindOf(column) : 'radios';
    const count = entry.parse('count', cell, (text) => countFrom(text, kind === 'ports'));
    if (count === null) continue;
    if (column && isTotal(column) && kind === 'radios') total = count;
    else {
      const isOwnKind =
        column?.isChosen && !column.part && (kind !== 'ports' || headingOf(column.header).field !== 'count');
      const key = isOwnKind
        ? String(column.index)
        : kind + (column && kind === 'radios' && says(column, 'antennas|antenna') ? ' by antenna' : '');
      const group = groups.get(key) ?? { kind, count: 0, sum: 0, repeatsPower: column?.repeatsPower };
      if (column?.part) group.sum += count;
      // MIMO may be 0 for "none".
      const isMimo = column !== undefined && says(column, 'mimo');
      groups.set(key, {
        ...group,
        count: Math.max(group.count, group.sum, count, Number(isMimo)),
        isMimo: group.isMimo || isMimo,
      });
    }
  }
  const factors = [...groups.values()];
  return total !== undefined && (factors.length === 0 || total > productOf(factors))
    ? [
        {
          kind: 'radios',
          count: total,
          repeatsPower: entry.cells('count').some(({ column }) => column?.repeatsPower),
        },
      ]
    : factors;
}

export const productOf = (factors: Factor[]): number =>
  factors.reduce((product, { count }) => product * count, 1);
