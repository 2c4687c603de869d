import { InputError, withinAsync } from '../base/errors.ts';
import { MOST_INVENTORY_ROWS } from '../formats/limits.ts';
import { readTable, type Table } from '../formats/table.ts';
import { headingOf } from './header.ts';

function score(cells: string[]): number {
  const texts = cells.filter((cell) => /\p{L}/u.test(cell));
  return new Set(texts.flatMap((cell) => headingOf(cell).field ?? [])).size;
}

/** An inventory's cells, from CSV, TSV, XLSX or pasted text. */
export async function readInventory(
  content: Uint8Array | string,
  fileName: string,
  sheet?: string,
): Promise<Table> {
  return withinAsync({ file: fileName }, async () => {
    const table = await readTable(content, { score, mostRows: MOST_INVENTORY_ROWS, sheet });
    if (table.rows.length === 0) throw new InputError('there are no rows under the header');
    return table;
  });
}
