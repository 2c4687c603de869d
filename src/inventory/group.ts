import type { AntennaEntry, TransmitterEntry } from '../site/schema/antenna.ts';
import type { Findings } from './findings.ts';
import type { RowAntenna } from './row-antenna.ts';

export interface ReadRow {
  row: number;
  antenna: RowAntenna;
  transmitter?: TransmitterEntry;
}

/** Registers add the band after a model's number, as in `RRV4-65D-R6 (880-960)`; it is still one antenna. */
function familyOf(model = ''): string {
  const words = model.toLowerCase().split(/[\s_()]+/);
  const number = words.findIndex((word) => word.length >= 5 && /\d/.test(word));
  return words.slice(0, number + 1 || undefined).join(' ');
}

/** Rows make one antenna when they share an id, or with no id a model, and also an operator, a place and an aim. */
export function grouped(rows: ReadRow[], findings: Findings): AntennaEntry[] {
  const antennas = new Map<string, AntennaEntry>();
  const written = new Set(rows.map(({ antenna }) => antenna.id));
  const given = new Set<string>();
  const lastNumber = new Map<string | undefined, number>();
  const freeId = (id: string | undefined): string => {
    let free = id;
    while (free === undefined || given.has(free) || (free !== id && written.has(free))) {
      const number = (lastNumber.get(id) ?? (id === undefined ? 0 : 1)) + 1;
      lastNumber.set(id, number);
      free = id === undefined ? `A${number}` : `${id} (${number})`;
    }
    given.add(free);
    return free;
  };

  for (const { row, antenna, transmitter } of rows) {
    const {
      id,
      operator,
      model,
      position,
      azimuthDeg = 0,
      downtiltDeg,
      size,
      enabled = true,
      proposed = false,
    } = antenna;
    const key = JSON.stringify([
      id ?? [familyOf(model)],
      operator,
      position,
      azimuthDeg,
      downtiltDeg,
      enabled,
      proposed,
    ]);
    const known = antennas.get(key);
    const whole = known ?? { ...antenna, id: freeId(id), transmitters: [] };
    if (!known && id !== undefined && whole.id !== id)
      findings.note(
        'the id is also used with another operator, place or aim, so a number is added to it',
        row,
      );
    if (size && whole.size && JSON.stringify(size) !== JSON.stringify(whole.size))
      findings.note("the size differs from that in the antenna's first row, which holds", row);
    whole.size ??= size;
    whole.model ??= model;
    whole.kind ??= antenna.kind;
    if (antenna.assumed) whole.assumed = [...new Set([...(whole.assumed ?? []), ...antenna.assumed])];
    if (transmitter) whole.transmitters.push(transmitter);
    antennas.set(key, whole);
  }
  return [...antennas.values()];
}
