import { Checkbox } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { baseNameOf } from '../../../formats/patterns/draft.ts';
import type { AntennaEntry, TransmitterEntry } from '../../../site/schema/antenna.ts';
import type { Antenna } from '../../../site/site.ts';
import { formatNumber, formatPower } from '../../../units/format.ts';
import { rename, selected } from '../../core/edit/commands.ts';
import { EntryField } from '../../core/fields/entry-field.tsx';
import {
  ANTENNA_FIELDS,
  powerField,
  powerKeyOf,
  TRANSMITTER_FIELDS,
  type Field,
} from '../../core/fields/fields.ts';
import { switchOn } from '../../core/fields/switch-on.ts';
import { edit } from '../../core/state/document.ts';
import { isSame, select, toggleSelected, useIsSelected, type Item } from '../../core/state/selection.ts';
import { QuantityField } from '../../core/ui/quantity-field.tsx';

const ANTENNA_COLUMNS = ['operator', 'east', 'north', 'height', 'azimuth', 'downtilt'] as const;

/** The arrow keys move between rows here, so they do not step the number. */
const CELL = { label: undefined, step: undefined, variant: 'unstyled' };

interface Props {
  index: number;
  entry: AntennaEntry;
  antenna: Antenna;
}

type RowProps = Props & { row: number };

function transmitterCell(
  { index, entry, antenna, row }: RowProps,
  field: Field<TransmitterEntry>,
  looks: object,
): ReactNode {
  const typed = entry.transmitters[row];
  return (
    <td key={field.key} data-column={field.key === powerKeyOf(typed) ? 'power' : field.key}>
      <EntryField
        field={field}
        entries={[typed]}
        locate={(all) => [all[index].transmitters[row]]}
        aria-label={`${field.label} of ${antenna.id}, transmitter ${row + 1}`}
        {...CELL}
        {...looks}
      />
    </td>
  );
}

function TransmitterCells(props: RowProps): ReactNode {
  const { entry, antenna, row } = props;
  const typed = entry.transmitters[row];
  const { eirpW, pattern, enabled } = antenna.transmitters[row];
  const key = powerKeyOf(typed);
  const cell = (field: Field<TransmitterEntry>, looks = {}): ReactNode =>
    transmitterCell(props, field, looks);
  const F = TRANSMITTER_FIELDS;
  const file = typed.pattern?.file;
  return (
    <>
      {cell(F.frequency)}
      {cell(powerField(key), key !== 'power' && { rightSection: key.toUpperCase(), rightSectionWidth: 30 })}
      {cell(F.count)}
      {cell(F.loss, key !== 'power' && { disabled: true, placeholder: '' })}
      {cell(F.gain, {
        placeholder: `${formatNumber(pattern.gainDbi)} dBi`,
        ...(file && { title: baseNameOf(file) }),
      })}
      {cell(F.duty)}
      <td className="result">
        {enabled && antenna.enabled ? formatPower(eirpW) : <s>{formatPower(eirpW)}</s>}
      </td>
    </>
  );
}

/** Beamwidths can be typed beside a gain. A pattern file has its own. */
function BeamCells(props: RowProps): ReactNode {
  const pattern = props.entry.transmitters[props.row]?.pattern;
  if (pattern && !pattern.file)
    return [TRANSMITTER_FIELDS.across, TRANSMITTER_FIELDS.down].map((field) =>
      transmitterCell(props, field, { rightSection: undefined }),
    );
  return (
    <td colSpan={2} className="tick note" title={pattern?.file}>
      {pattern && 'From its file'}
    </td>
  );
}

/** One row for each transmitter, with the antenna's own cells spanning them. */
export const AntennaRows = memo(function AntennaRows(props: Props): ReactNode {
  const { index, entry, antenna } = props;
  const item: Item = { list: 'antennas', id: antenna.id };
  const isSelected = useIsSelected(item);
  const rowSpan = Math.max(1, entry.transmitters.length);
  const antennaCell = (name: keyof typeof ANTENNA_FIELDS): ReactNode => (
    <td key={name} rowSpan={rowSpan} data-column={name}>
      <EntryField
        field={ANTENNA_FIELDS[name]}
        entries={[entry]}
        locate={(all) => [all[index]]}
        aria-label={`${ANTENNA_FIELDS[name].label} of ${antenna.id}`}
        {...CELL}
        rightSection={undefined}
      />
    </td>
  );
  const own = (
    <>
      <td rowSpan={rowSpan} className="tick">
        <Checkbox
          aria-label={`Select ${antenna.id}`}
          checked={isSelected}
          onChange={() => toggleSelected(item)}
        />
      </td>
      <td rowSpan={rowSpan} data-column="id">
        <QuantityField
          {...CELL}
          aria-label={`Name of ${antenna.id}`}
          value={antenna.id}
          onCommit={(name) => rename(item, name)}
        />
      </td>
      {ANTENNA_COLUMNS.map(antennaCell)}
    </>
  );
  const onAir = (
    <td rowSpan={rowSpan} className="tick">
      <Checkbox
        aria-label={`${antenna.id} transmits`}
        checked={antenna.enabled}
        onChange={() => edit(({ antennas }) => switchOn(antennas[index], !antenna.enabled))}
      />
    </td>
  );
  const follow = (target: Element): void => {
    if (!target.matches('[type=checkbox]') && !selected().some((each) => isSame(each, item))) select([item]);
  };
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- the focus comes from its fields
    <tbody
      data-index={index}
      data-selected={isSelected || undefined}
      onFocus={({ target }) => follow(target)}
    >
      {Array.from({ length: rowSpan }, (_, row) => (
        <tr key={row}>
          {row === 0 && own}
          {entry.transmitters[row] ? (
            <TransmitterCells {...props} row={row} />
          ) : (
            <td colSpan={7} className="note">
              No transmitters
            </td>
          )}
          {row === 0 && onAir}
          <BeamCells {...props} row={row} />
          {row === 0 && antennaCell('model')}
        </tr>
      ))}
    </tbody>
  );
});
