import { ANTENNA_KINDS } from '../antenna/radiator.ts';
import { InputError } from '../base/errors.ts';
import type { Vec2 } from '../geometry/vectors.ts';
import type { AntennaEntry } from '../site/schema/antenna.ts';
import { degreesFromText } from '../units/parse.ts';
import { flagFrom, kindFrom, NONE, spelt } from './cells.ts';
import type { HeightMark } from './choices.ts';
import type { Entry } from './entry.ts';
import { ANTENNA_FIELDS } from './fields.ts';
import { heightAt, metresAt } from './height.ts';
import { assumedList } from './row-transmitter.ts';
import { angleEntryOf, type Tilt } from './tilt.ts';

/** An antenna as one row describes it. */
export type RowAntenna = Omit<AntennaEntry, 'id' | 'transmitters'> & { id?: string };

/** What was read of an antenna's mounting elsewhere. */
export interface Mounting {
  place: Vec2;
  isOneMast: boolean;
  heightTo: HeightMark;
  tilt?: Tilt;
  directional: boolean;
}

const COMPASS = 'n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw'.split(' ');

function azimuthFrom(cell: string): number | undefined {
  if (cell.toLowerCase() === NONE) return undefined;
  if (/^(?:omni|nd)$/i.test(cell)) return 0;
  const point = COMPASS.indexOf(cell.toLowerCase());
  const degrees = point >= 0 ? point * 22.5 : degreesFromText(spelt(cell, undefined));
  // Tenths of a degree, or a list such as 0,120,240.
  if (Math.abs(degrees) > 720) throw new InputError(`"${cell}" is not one azimuth in degrees`);
  return degrees;
}

function knownKind(cell: string): string {
  const kind = kindFrom(cell);
  if (!kind) throw new InputError(`"${cell.slice(0, 60)}" is not one of ${ANTENNA_KINDS.join(', ')}`);
  return kind;
}

export function antennaAt(
  entry: Entry,
  { place, isOneMast, heightTo, tilt, directional }: Mounting,
): RowAntenna {
  const { columns } = entry.sheet;
  const [length, width, depth, diameter] = (['length', 'width', 'depth', 'diameter'] as const).map(
    (field) => metresAt(entry, field) || undefined,
  );
  const { z, lengthM, assumed: isHeightAssumed } = heightAt(entry, heightTo, length ?? diameter);
  const height = length ?? lengthM;
  const azimuthDeg = entry.read('azimuth', azimuthFrom);
  if (Math.abs(azimuthDeg ?? 0) > 360) entry.note('the azimuth is over 360°: check that it is in degrees');
  const lacksAzimuth = entry.text('azimuth') === undefined;
  if (lacksAzimuth && directional) entry.missing('azimuth');
  const isUnaimed = lacksAzimuth && !directional && columns.has('azimuth');
  if (isUnaimed) entry.note('the azimuth is empty, so the site gives none, and the antenna faces north');
  const isBlank = !tilt && columns.has('downtilt') && !entry.has('downtilt');
  if (isBlank) entry.note('the mechanical tilt is empty, so it is taken as 0°');

  const antenna: RowAntenna = {
    id: entry.text('id'),
    operator: entry.text('operator'),
    model: entry.text('model'),
    kind: entry.read('kind', knownKind) ?? undefined,
    position: [...place, z],
    azimuthDeg: azimuthDeg ?? undefined,
    downtiltDeg: (tilt && angleEntryOf(tilt.range)) || undefined,
    size:
      (height ?? width ?? depth ?? diameter) === undefined ? undefined : { height, width, depth, diameter },
    enabled: entry.read('antennaEnabled', flagFrom) ?? undefined,
    proposed: entry.read('proposed', flagFrom) ?? undefined,
  };
  const others = [
    ...(isOneMast || isHeightAssumed ? ['position'] : []),
    ...(isUnaimed ? ['azimuthDeg'] : []),
    ...(tilt?.assumed || isBlank ? ['downtiltDeg'] : []),
  ];
  const supplied = ANTENNA_FIELDS.filter((field) => entry.supplied.has(field));
  return { ...antenna, assumed: assumedList(entry.text('antennaAssumed'), supplied, others) };
}
