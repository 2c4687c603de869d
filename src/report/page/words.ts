import { operatorLabel } from '../../analysis/spot.ts';
import type { Tier } from '../../rules/standard.ts';
import { figureOf, formatPercent } from '../../units/format.ts';
import { BAD, GOOD } from './style.ts';
import type { Cell } from './table.ts';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const accessOf = ({ access }: { access: Tier }): string => capitalised(access);

export const operatorsIn = (operators: string[]): string => operators.map(operatorLabel).join(', ');

export { figureOf };

/** A percentage of the limit that applies, marked where it is over. */
export const judged = (percent: number): Cell => ({
  text: formatPercent(percent),
  bold: true,
  ...(percent > 100 && { color: BAD }),
});

export const verdictCell = (compliant: boolean): Cell =>
  compliant ? { text: 'Complies', color: GOOD, bold: true } : { text: 'Over limit', color: BAD, bold: true };
