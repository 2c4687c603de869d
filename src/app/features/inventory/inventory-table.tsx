import './inventory.css';
import { Pagination } from '@mantine/core';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useDocument } from '../../core/state/document.ts';
import { useSelection } from '../../core/state/selection.ts';
import { AntennaRows } from './antenna-rows.tsx';

/** Every cell is a live field, so a long inventory comes in pages. */
const ANTENNAS_A_PAGE = 30;
// prettier-ignore
const HEADINGS = ['Name', 'Operator', 'East', 'North', 'Height', 'Azimuth °', 'Tilt °', 'Frequency', 'Power', 'Count', 'Loss', 'Gain', 'Duty', 'EIRP', 'On', 'HBW °', 'VBW °', 'Model'];

function moveBetweenRows(event: KeyboardEvent): void {
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  const field = event.target as HTMLInputElement;
  const column = field.closest('td')?.dataset.column;
  if (step === 0 || !column) return;
  event.preventDefault();
  const fields = [
    ...event.currentTarget.querySelectorAll<HTMLInputElement>(`[data-column=${column}] input:enabled`),
  ];
  const next = fields[fields.indexOf(field) + step];
  next?.focus();
  next?.select();
}

export default function InventoryTable(): ReactNode {
  const entries = useDocument(({ file }) => file.antennas);
  const antennas = useDocument(({ site }) => site.antennas);
  const lastId = useSelection(({ items }) => items.findLast(({ list }) => list === 'antennas')?.id);
  const lastIndex = antennas.findIndex(({ id }) => id === lastId);
  const [turned, setTurned] = useState({ page: 0, lastIndex: -1 });
  const table = useRef<HTMLTableElement>(null);
  if (turned.lastIndex !== lastIndex)
    setTurned({ page: lastIndex < 0 ? turned.page : Math.floor(lastIndex / ANTENNAS_A_PAGE), lastIndex });
  useEffect(() => {
    const rows = table.current?.querySelector(`[data-index="${lastIndex}"]`);
    if (!rows?.contains(document.activeElement)) rows?.scrollIntoView({ block: 'nearest' });
  }, [lastIndex]);

  if (antennas.length === 0)
    return (
      <p className="note inventory-empty">No antennas yet. Add one, or drop a spreadsheet on the window.</p>
    );
  const pages = Math.ceil(antennas.length / ANTENNAS_A_PAGE);
  const page = Math.min(turned.page, pages - 1);
  const first = page * ANTENNAS_A_PAGE;
  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- the keys come from its fields */}
      <table
        ref={table}
        className="inventory"
        aria-label="Antennas and transmitters"
        onKeyDown={moveBetweenRows}
      >
        <thead>
          <tr>
            <th aria-label="Selected" />
            {HEADINGS.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        {antennas.slice(first, first + ANTENNAS_A_PAGE).map((antenna, i) => (
          <AntennaRows key={first + i} index={first + i} entry={entries[first + i]} antenna={antenna} />
        ))}
      </table>
      {pages > 1 && (
        <Pagination
          p="xs"
          size="sm"
          withControls={false}
          total={pages}
          value={page + 1}
          onChange={(to) => setTurned({ page: to - 1, lastIndex })}
        />
      )}
    </>
  );
}
