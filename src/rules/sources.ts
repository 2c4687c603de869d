// What the rules read of antennas and transmitters. A site's own types have all of it, with the same meanings.
import type { PatternSource } from '../antenna/pattern.ts';
import type { AntennaKind, Size } from '../antenna/radiator.ts';
import type { Range, Vec3 } from '../geometry/vectors.ts';
import type { Keying } from './time-average.ts';

/** What an antenna is used for. `exempt` is any use that a national rule leaves out, such as a few hours a year. */
export const SERVICES = ['mobile', 'broadcast', 'radar', 'link', 'exempt'] as const;
export type Service = (typeof SERVICES)[number];

export interface RatedTransmitter {
  frequencyMHz: Range;
  inputW: number;
  eirpW: number;
  powerW?: number;
  count: number;
  lossDb: number;
  duty: number;
  powerReduction: number;
  keying?: Keying;
  subArrays?: number;
  dailyPowerFactor?: number;
  pattern: PatternSource;
  enabled: boolean;
}

export interface RatedAntenna {
  id: string;
  operator: string;
  kind?: AntennaKind;
  position: Vec3;
  azimuthDeg: number;
  lacksAzimuth?: boolean;
  service?: Service;
  group?: string;
  size: Size;
  enabled: boolean;
  transmitters: RatedTransmitter[];
}

/** A transmitter with its antenna. */
export interface Source<Antenna extends RatedAntenna = RatedAntenna> {
  antenna: Antenna;
  transmitter: Antenna['transmitters'][number];
  /** Within its antenna. */
  index: number;
}

/** The transmitters that are switched on. */
export const sourcesOf = <Antenna extends RatedAntenna>(antennas: readonly Antenna[]): Source<Antenna>[] =>
  antennas.flatMap((antenna) =>
    antenna.transmitters
      .map((transmitter, index) => ({ antenna, transmitter, index }))
      .filter(({ transmitter }) => antenna.enabled && transmitter.enabled),
  );

/** Between their centres. */
export const distanceBetweenAntennas = (
  { position: a }: RatedAntenna,
  { position: b }: RatedAntenna,
): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

export const totalOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
