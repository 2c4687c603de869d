import { Table } from '@mantine/core';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { distancesByGain, type Radio } from '../../../field/safe-distance.ts';
import { formatPower, formatSafeDistance } from '../../../units/format.ts';
import { useView } from '../../core/state/view.ts';

/** Marks the first row at or above the radio's own EIRP. */
export function GainTable({ radio, eirpW }: { radio: Radio; eirpW: number }): ReactNode {
  const units = useView((view) => view.units);
  const rows = useMemo(() => distancesByGain(radio), [radio]);
  const own = rows.find((row) => row.eirpW >= eirpW * (1 - 1e-9));
  const frame = useRef<HTMLElement>(null);
  useEffect(() => {
    const row = frame.current?.querySelector<HTMLElement>(`[data-gain="${own?.gainDbi}"]`);
    if (row) frame.current?.scrollTo({ top: row.offsetTop - frame.current.clientHeight / 2 });
  }, [own?.gainDbi]);

  return (
    <section ref={frame} className="gain-table" aria-label="Safe distance by effective gain">
      <Table stickyHeader fz="xs" verticalSpacing={3}>
        <Table.Thead>
          <Table.Tr>
            {['Gain less loss', 'EIRP', 'Public', 'Occupational'].map((heading) => (
              <Table.Th key={heading}>{heading}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={row.gainDbi} data-gain={row.gainDbi} aria-current={row === own}>
              <Table.Td>{row.gainDbi} dBi</Table.Td>
              <Table.Td>{formatPower(row.eirpW)}</Table.Td>
              <Table.Td>{formatSafeDistance(row.public.distanceM, units)}</Table.Td>
              <Table.Td>{formatSafeDistance(row.occupational.distanceM, units)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </section>
  );
}
