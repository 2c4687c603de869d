import { InputError } from '../base/errors.ts';
import type { AntennaEntry } from '../site/schema/antenna.ts';
import { degreesFromText } from '../units/parse.ts';
import { flagFrom, kindFrom, spelt } from './cells.ts';
import type { Entry } from './entries.ts';
import { ANTENNA_FIELDS } from './fields.ts';
import { metresAt, positionAt, type Placing } from './position.ts';
import { assumedList } from './row-transmitter.ts';
import { angleEntryOf, tiltAt, type TiltRule } from './tilt.ts';

/** An antenna as one row describes it. */
export type RowAntenna = Omit<AntennaEntry, 'id' | 'transmitters'> & { id?: string };

const COMPASS = 'n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw'.split(' ');

function azimuthFrom(cell: string): number {
  if (/^(?:omni|nd)$/i.test(cell)) return 0;
  const point = COMPASS.indexOf(cell.toLowerCase());
  return point >= 0 ? point * 22.5 : degreesFromText(spelt(cell, undefined));
}

function knownKind(cell: string): string {
  const kind = kindFrom(cell);
  if (!kind) throw new InputError(`"${cell.slice(0, 60)}" is not panel, omni, yagi, dish or beamforming`);
  return kind;
}

export function antennaAt(
  entry: Entry,
  directional: boolean,
  placing: Placing,
  tiltRule: TiltRule,
): RowAntenna {
  const [height, width, depth, diameter] = (['length', 'width', 'depth', 'diameter'] as const).map(
    (field) => metresAt(entry, field) || undefined,
  );
  const azimuthDeg = entry.read('azimuth', azimuthFrom);
  if (azimuthDeg === undefined && directional) entry.missing('azimuth');
  const isUnaimed = azimuthDeg === undefined && !directional && entry.sheet.columns.has('azimuth');
  if (isUnaimed) entry.note('the azimuth is empty, so it is taken as 0°');
  const tilt = tiltAt(entry, 'downtilt', tiltRule);
  const downtiltDeg = (tilt && angleEntryOf(tilt.range)) || undefined;
  const header = entry.sheet.columns.get('downtilt');
  const isUnnamed =
    downtiltDeg !== undefined &&
    entry.has('downtilt') &&
    !/^m|mec/i.test(header?.header ?? '') &&
    entry.sheet.choices.columns?.downtilt === undefined;
  if (isUnnamed) entry.sheet.findings.note(`column "${header?.header}" is read as mechanical tilt`);
  const isBlank = !tilt && header !== undefined && !entry.has('downtilt');
  if (isBlank) entry.note('the tilt is empty, so it is taken as 0°');

  const antenna: RowAntenna = {
    id: entry.text('id'),
    operator: entry.text('operator'),
    model: entry.text('model'),
    kind: entry.read('kind', knownKind) ?? undefined,
    position: positionAt(entry, placing, height ?? diameter),
    azimuthDeg: azimuthDeg ?? undefined,
    downtiltDeg,
    size:
      (height ?? width ?? depth ?? diameter) === undefined ? undefined : { height, width, depth, diameter },
    enabled: entry.read('antennaEnabled', flagFrom) ?? undefined,
    proposed: entry.read('proposed', flagFrom) ?? undefined,
  };
  const others = [
    ...(placing.plan === 'none' ? ['position'] : []),
    ...(isUnaimed ? ['azimuthDeg'] : []),
    ...(tilt?.assumed || isUnnamed || isBlank ? ['downtiltDeg'] : []),
  ];
  const supplied = ANTENNA_FIELDS.filter((field) => entry.supplied.has(field));
  return { ...antenna, assumed: assumedList(entry.text('antennaAssumed'), supplied, others) };
}
