import { InputError, withinAsync } from '../base/errors.ts';
import { MOST_INVENTORY_ROWS } from '../formats/limits.ts';
import { readTable, type Table, type TableKind } from '../formats/table.ts';
import { FIELDS, POWER_FIELDS, type Field } from './fields.ts';
import { headingOf } from './header.ts';

const fieldsIn = (cells: string[]): Set<Field> =>
  new Set(cells.filter((cell) => /\p{L}/u.test(cell)).flatMap((cell) => headingOf(cell).field ?? []));

const INVENTORY: TableKind = {
  mostRows: MOST_INVENTORY_ROWS,
  mayBeTurned: true,
  score: (cells) => fieldsIn(cells).size,
  isComplete(cells) {
    const fields = fieldsIn(cells);
    const isTuned = [...fields].some((field) => FIELDS[field].quantity === 'frequency');
    return isTuned && fields.has('z') && POWER_FIELDS.some((field) => fields.has(field));
  },
  /** "Tilt" over "Mech" makes one title. "Mounting data" over "Azimuth" only groups it. */
  join(upper, lower) {
    const both = headingOf(`${upper} ${lower}`);
    return !both.field && !both.isOther && headingOf(lower).field ? lower : `${upper} ${lower}`;
  },
};

/** An inventory's cells, from CSV, TSV, XLSX, ODS or pasted text. */
export async function readInventory(
  content: Uint8Array | string,
  fileName: string,
  sheet?: string,
): Promise<Table> {
  return withinAsync({ file: fileName }, async () => {
    const table = await readTable(content, { ...INVENTORY, sheet });
    if (table.rows.length === 0) throw new InputError('there are no rows under the header');
    return table;
  });
}
