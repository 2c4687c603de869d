import { InputError } from '../base/errors.ts';

export type DecimalMark = '.' | ',' | undefined;

/** `1,500` and `1.500` are a decimal or a thousand, by the habit of whoever wrote them. */
const EITHER = /(?<![\d.,'’])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/g;
const DECIMAL = /(?<![\d.,])(?:\d+([.,])(?:\d{1,2}|\d{4,})|(?:0|\d{4,})([.,])\d{3})(?![\d.,])/;

/** The decimal mark that a table's plain cases show, unless they show both or neither. */
export function decimalMarkOf(cells: Iterable<string>): DecimalMark {
  let mark: DecimalMark;
  for (const cell of cells) {
    const match = DECIMAL.exec(cell.slice(0, 100));
    const seen = (match?.[1] ?? match?.[2]) as DecimalMark;
    if (seen && mark && seen !== mark) return undefined;
    mark ??= seen;
  }
  return mark;
}

/** Settles `1,500` by the table's own decimal mark. Without one, it is left for the number reader to refuse. */
export function withPlainDecimals(cell: string, mark: DecimalMark): string {
  if (mark === undefined) return cell;
  return cell.replace(EITHER, (number, found) => {
    if (found === mark) return number.replace(',', '.');
    if (mark === '.') return number.replace(',', '');
    throw new InputError(
      `"${number}" is ambiguous among decimal commas: write ${number.replace('.', '')} or ${number.replace('.', ',')}`,
    );
  });
}
