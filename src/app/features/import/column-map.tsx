import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Table } from '../../../formats/table.ts';
import type { Column } from '../../../inventory/columns.ts';
import { FIELD_IDS, FIELDS, UNITS, type Field } from '../../../inventory/fields.ts';
import { choose, useSession } from './session.ts';

const SAMPLE_ROWS = 3;
const FIELD_OPTIONS = [
  { value: '', label: 'Not used' },
  ...FIELD_IDS.map((value) => ({ value, label: value === 'z' ? 'Height (Z)' : FIELDS[value].label })).sort(
    (a, b) => a.label.localeCompare(b.label),
  ),
];

function readAs(index: number, field: Field | '', was: Field | undefined): void {
  const { columns = {}, ignored = [], units } = useSession.getState().choices;
  const others = Object.entries(columns).filter(([, column]) => column !== index);
  choose({
    columns: { ...Object.fromEntries(others), ...(field && { [field]: index }) },
    ignored: [...ignored.filter((column) => column !== index), ...(field ? [] : [index])],
    units: { ...units, ...(was && { [was]: undefined }), ...(field && { [field]: undefined }) },
  });
}

function UnitSelect({ field, unit, label }: { field: Field; unit?: string; label: string }): ReactNode {
  const known = UNITS[FIELDS[field].quantity];
  if (!known) return null;
  return (
    <NativeSelect
      aria-label={label}
      value={unit ?? ''}
      data={[{ value: '', label: 'Unit as in cells' }, ...new Set([...known, ...(unit ? [unit] : [])])]}
      onChange={({ currentTarget }) =>
        choose({
          units: { ...useSession.getState().choices.units, [field]: currentTarget.value || undefined },
        })
      }
    />
  );
}

/** The top of the table as it came, with what each column is read as. */
export function ColumnMap({ table, columns }: { table: Table; columns: Column[] }): ReactNode {
  const titleOf = (index: number): string => columns[index].header || `Column ${index + 1}`;
  const classOf = (index: number): string | undefined => (columns[index].field ? undefined : 'import-unused');
  return (
    <div className="import-scroll">
      <table className="import-table import-columns" aria-label="Columns">
        <thead>
          <tr>
            {columns.map((_, index) => (
              <th key={index} className={classOf(index)} title={titleOf(index)}>
                {titleOf(index)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr className="import-choices">
            {columns.map(({ field, unit }, index) => (
              <td key={index} className={classOf(index)}>
                <NativeSelect
                  aria-label={`Read ${titleOf(index)} as`}
                  value={field ?? ''}
                  data={FIELD_OPTIONS}
                  onChange={({ currentTarget }) => readAs(index, currentTarget.value as Field | '', field)}
                />
                {field && <UnitSelect field={field} unit={unit} label={`Unit of ${titleOf(index)}`} />}
              </td>
            ))}
          </tr>
          {table.rows.slice(0, SAMPLE_ROWS).map(({ number, cells }) => (
            <tr key={number}>
              {columns.map((_, index) => (
                <td key={index} className={classOf(index)} title={cells[index]}>
                  {cells[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
