import { csvFrom } from '../formats/csv-writer.ts';
import type { AntennaEntry, TransmitterEntry } from '../site/schema/antenna.ts';
import type { SiteFile } from '../site/schema/site-file.ts';
import { NUMBER, numberFromText, tidy } from '../units/number.ts';
import { metresFromText } from '../units/parse.ts';
import { NONE } from './cells.ts';
import { FIELD_IDS, FIELDS, type Field } from './fields.ts';

type Cells = Partial<Record<Field, string | number | boolean>>;

function antennaCells({ position, size, ...antenna }: AntennaEntry): Cells {
  const [x, y, z, length, width, depth, diameter] = [
    ...position,
    size?.height,
    size?.width,
    size?.depth,
    size?.diameter,
  ].map((typed) => (typed === undefined ? undefined : metresFromText(typed)));
  const { id, operator, model, kind, proposed } = antenna;
  return {
    id,
    operator,
    model,
    kind,
    x,
    y,
    z,
    length,
    width,
    depth,
    diameter,
    proposed,
    azimuth: antenna.azimuthDeg ?? NONE,
    downtilt: antenna.downtiltDeg ?? 0,
    antennaEnabled: antenna.enabled,
    antennaAssumed: antenna.assumed?.join(' '),
  };
}

function transmitterCells({ name, assumed, pattern = {}, ...transmitter }: TransmitterEntry): Cells {
  const { gain, frontToBack, mirror, verticalFile, verticalPositive } = pattern;
  return {
    ...transmitter,
    gain,
    frontToBack,
    mirror,
    verticalFile,
    verticalPositive,
    system: name,
    count: transmitter.count ?? 1,
    assumed: assumed?.join(' '),
    patternFile: pattern.file ?? NONE,
    patternName: pattern.name,
    beams: pattern.beams?.join(' | '),
    electricalTilt: pattern.electricalTiltDeg,
    horizontalBeamwidth: pattern.horizontalBeamwidthDeg,
    verticalBeamwidth: pattern.verticalBeamwidthDeg,
    horizontalScan: pattern.horizontalScanDeg,
    verticalScan: pattern.verticalScanDeg,
  };
}

function headerOf(field: Field): string {
  const { label, quantity } = FIELDS[field];
  if (field === 'downtilt' || field === 'electricalTilt') return `${label} (deg, positive down)`;
  return label + (({ length: ' (m)', angle: ' (deg)' } as Record<string, string>)[quantity] ?? '');
}

function cellOf(field: Field, value: Cells[Field]): string | number | undefined {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'string' || FIELDS[field].quantity === 'text') return value;
  // One decimal mark throughout; and a spreadsheet would turn the range 2-12 into a date.
  return tidy(value)
    .replace(/(?<=[\d°]) ?- ?(?=\d)/, FIELDS[field].quantity === 'angle' ? ' to ' : '-')
    .replace(new RegExp(NUMBER, 'gi'), (digits) => String(numberFromText(digits)));
}

/** One row for each transmitter, in the columns that an import reads back the same. */
export function inventoryCsvFrom({ antennas }: SiteFile): string {
  const rows = antennas.flatMap((antenna): Cells[] => {
    const shared = antennaCells(antenna);
    if (antenna.transmitters.length === 0) return [{ ...shared, frequency: NONE }];
    return antenna.transmitters.map((transmitter) => ({ ...shared, ...transmitterCells(transmitter) }));
  });
  const fields = FIELD_IDS.filter((field) => field === 'id' || rows.some((row) => (row[field] ?? '') !== ''));
  // The byte-order mark tells Excel that the file is UTF-8.
  return `\uFEFF${csvFrom([fields.map(headerOf), ...rows.map((row) => fields.map((field) => cellOf(field, row[field])))])}`;
}
