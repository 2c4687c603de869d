import type { ReactNode } from 'react';
import { baseNameOf } from '../../../formats/patterns/draft.ts';
import type { AntennaEntry, TransmitterEntry } from '../../../site/schema/antenna.ts';
import { formatLength } from '../../../units/format.ts';
import { useView } from '../../core/state/view.ts';

const MOST_ROWS = 200;
const TITLES = [
  'Antenna',
  'Operator',
  'East, north, height',
  'Azimuth',
  'Downtilt',
  'Frequency',
  'Power',
  'Pattern',
  'Electrical tilt',
];

const degrees = (value: string | number | undefined): string => (value === undefined ? '' : `${value}°`);

function powerOf({ power, erp, eirp, count }: TransmitterEntry): string | undefined {
  const each = power ?? (erp && `${erp} ERP`) ?? (eirp && `${eirp} EIRP`);
  return each === undefined ? undefined : `${count === undefined ? '' : `${count} × `}${each}`;
}

function patternOf({ pattern, erp, eirp }: TransmitterEntry): string | undefined {
  if (!pattern) return (erp ?? eirp) ? 'Every direction' : undefined;
  if (pattern.file) return [baseNameOf(pattern.file), pattern.name].filter(Boolean).join(': ');
  const { gain, horizontalBeamwidthDeg: across, verticalBeamwidthDeg: down } = pattern;
  const widths = [across && `${across}° wide`, down && `${down}° tall`].filter(Boolean).join(', ');
  return `${gain}, ${widths || 'every direction'}`;
}

function Cell({
  text,
  of,
  keys,
}: {
  text: string | undefined;
  of: { assumed?: string[] };
  keys: string[];
}): ReactNode {
  if (text === undefined) return <td className="import-missing">missing</td>;
  const isAssumed = text !== '' && keys.some((key) => of.assumed?.includes(key));
  return <td className={isAssumed ? 'import-assumed' : undefined}>{isAssumed ? `${text} *` : text}</td>;
}

/** The antennas as they would be imported, one line for each transmitter. */
export function Preview({ antennas }: { antennas: AntennaEntry[] }): ReactNode {
  const units = useView((view) => view.units);
  const lines = antennas.flatMap((antenna) =>
    antenna.transmitters.map((transmitter, index) => ({ antenna, transmitter, index })),
  );
  return (
    <div className="import-scroll import-preview">
      <table className="import-table" aria-label="Preview">
        <thead>
          <tr>
            {TITLES.map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, MOST_ROWS).map(({ antenna, transmitter, index }) => (
            <tr key={`${antenna.id} ${index}`} className={index === 0 ? 'import-first' : undefined}>
              {index === 0 ? (
                <>
                  <th scope="row">{antenna.id}</th>
                  <td>{antenna.operator}</td>
                  <Cell
                    text={antenna.position.map((metres) => formatLength(Number(metres), units)).join(', ')}
                    of={antenna}
                    keys={['position']}
                  />
                  <Cell text={degrees(antenna.azimuthDeg)} of={antenna} keys={['azimuthDeg']} />
                  <Cell text={degrees(antenna.downtiltDeg ?? 0)} of={antenna} keys={['downtiltDeg']} />
                </>
              ) : (
                <td colSpan={5} aria-label={`Also on ${antenna.id}`} />
              )}
              <Cell text={String(transmitter.frequency) || undefined} of={transmitter} keys={['frequency']} />
              <Cell text={powerOf(transmitter)} of={transmitter} keys={['power', 'erp', 'eirp', 'count']} />
              <Cell
                text={patternOf(transmitter)}
                of={transmitter}
                keys={['gain', 'pattern', 'horizontalBeamwidthDeg', 'verticalBeamwidthDeg']}
              />
              <Cell
                text={degrees(transmitter.pattern?.electricalTiltDeg)}
                of={transmitter}
                keys={['electricalTiltDeg']}
              />
            </tr>
          ))}
          {lines.length > MOST_ROWS && (
            <tr>
              <td colSpan={TITLES.length}>and {lines.length - MOST_ROWS} more transmitters</td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}
