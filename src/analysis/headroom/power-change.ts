import type { Site, Transmitter } from '../../site/site.ts';
import { formatFrequency } from '../../units/format.ts';

/** A transmitter's power: of one radio before loss, as the site gives it, or else the EIRP of them all. */
export interface PowerChange {
  /** The transmitter's name, if any, and its frequency. */
  band: string;
  quantity: 'power' | 'eirp';
  fromW: number;
  toW: number;
  /** How many radios have that power each, where there are several. */
  count?: number;
}

export interface TransmitterChange extends PowerChange {
  antenna: string;
  /** The index within its antenna. */
  transmitter: number;
}

export function powerChangeOf(
  { name, frequencyMHz, powerW, eirpW, count }: Transmitter,
  factor: number,
): PowerChange {
  const fromW = powerW ?? eirpW;
  const band = [name, formatFrequency(frequencyMHz)].filter(Boolean).join(', ');
  const quantity = powerW === undefined ? 'eirp' : 'power';
  return { band, quantity, fromW, toW: fromW * factor, ...(quantity === 'power' && count > 1 && { count }) };
}

/** What a factor comes to for each of these antennas' transmitters that is on. */
export const changesFor = (
  { antennas }: Site,
  antennaIds: readonly string[],
  factor: number,
): TransmitterChange[] =>
  antennas
    .filter(({ id }) => antennaIds.includes(id))
    .flatMap(({ id, transmitters }) =>
      transmitters.flatMap((each, transmitter) =>
        each.enabled ? { antenna: id, transmitter, ...powerChangeOf(each, factor) } : [],
      ),
    );

/** The site with these antennas switched on and their power multiplied. */
export const withPower = (site: Site, antennaIds: readonly string[], factor: number): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) =>
    antennaIds.includes(antenna.id)
      ? {
          ...antenna,
          enabled: true,
          transmitters: antenna.transmitters.map((each) => ({
            ...each,
            inputW: each.inputW * factor,
            eirpW: each.eirpW * factor,
            powerW: each.powerW && each.powerW * factor,
          })),
        }
      : antenna,
  ),
});
