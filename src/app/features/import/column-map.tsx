import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Table } from '../../../formats/table.ts';
import { labelOf, type Column } from '../../../inventory/columns.ts';
import { COMBINED_FIELDS, FIELD_IDS, FIELDS, UNITS, type Field } from '../../../inventory/fields.ts';
import { choose, leaveOut, readColumnsAs, useSession } from './session.ts';

const SAMPLE_ROWS = 3;
const FIELD_OPTIONS = [
  { value: '', label: 'Not used' },
  ...FIELD_IDS.map((value) => ({ value, label: value === 'z' ? 'Height (Z)' : FIELDS[value].label })).sort(
    (a, b) => a.label.localeCompare(b.label),
  ),
];

/** A power, a count, a gain or a tilt joins the field's other columns. Any other field has one column. */
function readAs({ index, field: was }: Column, field: Field | '', all: Column[]): void {
  if (field === '') return leaveOut(index);
  const siblings = all.filter((other) => other.field === field && COMBINED_FIELDS.includes(field));
  readColumnsAs({ [field]: [...siblings.map((other) => other.index), index] });
  const { units } = useSession.getState().choices;
  choose({
    units: {
      ...units,
      ...(was && { [was]: undefined }),
      ...(siblings.length === 0 && { [field]: undefined }),
    },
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
export function ColumnMap({
  table,
  columns,
  doubted,
}: {
  table: Table;
  columns: Column[];
  doubted: number[];
}): ReactNode {
  const titleOf = (index: number): string => columns[index].header || `Column ${index + 1}`;
  const classOf = (index: number): string | undefined =>
    doubted.includes(index)
      ? 'import-doubted'
      : columns[index].field || columns[index].unitFor
        ? undefined
        : 'import-unused';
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
            {columns.map(({ field, unit, unitFor }, index) => (
              <td key={index} className={classOf(index)}>
                <NativeSelect
                  aria-label={`Read ${titleOf(index)} as`}
                  value={field ?? (unitFor ? 'unit' : '')}
                  data={
                    unitFor
                      ? [
                          { value: 'unit', label: labelOf(columns[index], columns), disabled: true },
                          ...FIELD_OPTIONS,
                        ]
                      : FIELD_OPTIONS
                  }
                  onChange={({ currentTarget }) =>
                    readAs(columns[index], currentTarget.value as Field | '', columns)
                  }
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
