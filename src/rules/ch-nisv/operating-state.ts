// Which transmitters the Swiss installation limits cover, and at what power. Clauses are those of NISV annex 1.
import { KINDS } from '../../antenna/kinds/index.ts';
import { erpFromEirp } from '../../units/physics.ts';
import {
  distanceBetweenAntennas,
  sourcesOf,
  totalOf,
  type RatedAntenna,
  type RatedTransmitter,
  type Service,
  type Source,
} from '../sources.ts';

/** Clauses 61, 71 and 81: the most ERP of a small antenna or installation, which is left out. */
const SMALL_ERP_W = 6;
/** Clause 61: antennas nearer each other than this are small only if they are so together. */
const NEIGHBOUR_M = 5;
/** ERP is stored as EIRP, and exactly 6 W must come back as small. */
const ROUNDING = 1 + 1e-9;
/** Chosen: the top of the television band. No Swiss mobile network sends below it. */
const LOWEST_MOBILE_MHZ = 694;

/** Clause 63: the least correction factor K_AA of an adaptive antenna. */
const ADAPTIVE_FACTORS = [
  { fromSubArrays: 64, least: 0.1 },
  { fromSubArrays: 32, least: 0.13 },
  { fromSubArrays: 16, least: 0.2 },
  { fromSubArrays: 8, least: 0.4 },
];

export const leastAdaptiveFactor = (subArrays = 0): number =>
  ADAPTIVE_FACTORS.find(({ fromSubArrays }) => subArrays >= fromSubArrays)?.least ?? 1;

/** The antenna's own `service`, or else what its kind and frequency suggest. */
export function serviceOf({ service, kind }: RatedAntenna, { frequencyMHz }: RatedTransmitter): Service {
  if (service) return service;
  if (kind && KINDS[kind].aperture === 'circular') return 'link';
  return frequencyMHz.to <= LOWEST_MOBILE_MHZ ? 'broadcast' : 'mobile';
}

/**
 * The share of the power on air that counts. Clauses 63 and 73 take full traffic at full power, less only an adaptive
 * antenna's correction factor. Clause 84 takes a radar's mean over a scan.
 */
export function powerShareOf(antenna: RatedAntenna, transmitter: RatedTransmitter): number {
  const { duty, powerReduction, subArrays } = transmitter;
  const service = serviceOf(antenna, transmitter);
  if (service === 'radar' || duty * powerReduction === 0) return duty * powerReduction;
  return service === 'mobile' ? Math.max(powerReduction, leastAdaptiveFactor(subArrays)) : 1;
}

/** In the operating state that the ordinance lays down. */
export const erpOf = ({ antenna, transmitter }: Source): number =>
  erpFromEirp(transmitter.eirpW) * powerShareOf(antenna, transmitter);

const areSmall = (sources: readonly Source[]): boolean =>
  totalOf(sources.map(erpOf)) <= SMALL_ERP_W * ROUNDING;

/** The transmitters of one service that an installation limit covers. */
export function coveredSources(antennas: readonly RatedAntenna[], service: Service): Source[] {
  const sources = sourcesOf(antennas).filter(
    (source) => serviceOf(source.antenna, source.transmitter) === service && erpOf(source) > 0,
  );
  if (service !== 'mobile') return areSmall(sources) ? [] : sources;
  const withNeighbours = ({ antenna }: Source): Source[] =>
    sources.filter((other) => distanceBetweenAntennas(antenna, other.antenna) < NEIGHBOUR_M);
  return sources.filter((source) => !areSmall([source]) || !areSmall(withNeighbours(source)));
}
