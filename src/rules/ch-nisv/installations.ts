// Sorts a site's transmitters into installations, each with its own limit. Clauses are those of NISV annex 1.
import { isOmnidirectional } from '../../antenna/kinds/index.ts';
import { beamwidthsOf } from '../../antenna/shape.ts';
import type { RatedSite } from '../rated-site.ts';
import { totalOf, type Service, type Source } from '../sources.ts';
import { groupsOf, linkedSets, planDistanceM, type Group } from './groups.ts';
import { coveredSources, erpOf } from './operating-state.ts';

export interface Installation {
  /** The id of its criterion. */
  id: string;
  name: string;
  service: Service;
  antennas: string[];
  limitVm: number;
  /** The largest of its groups' perimeters. Only mobile networks have one. */
  perimeterM?: number;
  /** Those who live within it may object to the permit. */
  objectionRadiusM: number;
}

/** Clauses 64 and 62(4): the limit and the frequency factor F, by the bands in use. */
const LOW_BANDS = { limitVm: 4, frequencyFactor: 2.63 };
const HIGH_BANDS = { limitVm: 6, frequencyFactor: 1.76 };
const OTHER_BANDS = { limitVm: 5, frequencyFactor: 2.1 };
/** Chosen, to hold the whole of each band: where "around 900 MHz" ends and "around 1800 MHz" starts. */
const LOW_BANDS_TO_MHZ = 1000;
const HIGH_BANDS_FROM_MHZ = 1690;

/** Clause 74. */
const MEDIUM_WAVE_VM = 8.5;
const BROADCAST_VM = 3;
/** The top of Europe's medium-wave broadcasting band. */
const MEDIUM_WAVE_TO_MHZ = 1.6065;
/** Clause 84. */
const RADAR_VM = 5.5;

/** Clause 62(4). */
const SECTOR_DEG = 90;
/** Chosen: a beam wider than this has no one direction. */
const WIDEST_BEAM_DEG = 180;
/** From the site data sheet: d = (70 / limit)·√ERP, where the main beam has fallen to a tenth of the limit. */
const OBJECTION_FACTOR = 70;

function bandsOf(sources: readonly Source[]): typeof LOW_BANDS {
  const bands = sources.map(({ transmitter }) => transmitter.frequencyMHz);
  if (bands.every(({ to }) => to <= LOW_BANDS_TO_MHZ)) return LOW_BANDS;
  return bands.every(({ from }) => from >= HIGH_BANDS_FROM_MHZ) ? HIGH_BANDS : OTHER_BANDS;
}

function sendsAllRound({ antenna, transmitter: { pattern, frequencyMHz } }: Source): boolean {
  const { kind, size, lacksAzimuth = false } = antenna;
  if (pattern.type === 'gain') return (kind !== undefined && isOmnidirectional(kind)) || lacksAzimuth;
  return (
    beamwidthsOf({ model: 'far-field', kind, size, frequencyMHz, pattern }).horizontalDeg > WIDEST_BEAM_DEG
  );
}

/** ERP₉₀: the most ERP that is aimed into any 90° of azimuth, both edges included. */
function sectorErpW(sources: readonly Source[]): number {
  const beams = sources.map((source) => ({
    azimuthDeg: source.antenna.azimuthDeg,
    allRound: sendsAllRound(source),
    erpW: erpOf(source),
  }));
  const sumFrom = (edgeDeg: number): number =>
    totalOf(
      beams
        .filter(
          ({ azimuthDeg, allRound }) => allRound || clockwiseDeg(edgeDeg, azimuthDeg) <= SECTOR_DEG + 1e-9,
        )
        .map(({ erpW }) => erpW),
    );
  return Math.max(...[...new Set(beams.map(({ azimuthDeg }) => azimuthDeg))].map(sumFrom));
}

const clockwiseDeg = (fromDeg: number, toDeg: number): number => (((toDeg - fromDeg) % 360) + 360) % 360;

/** Clause 62(4): r = F·√ERP₉₀, around each of a group's antennas. */
const perimeterOf = (sources: readonly Source[]): number =>
  bandsOf(sources).frequencyFactor * Math.sqrt(sectorErpW(sources));

const sourcesIn = (groups: readonly Group[]): Source[] => groups.flatMap(({ sources }) => sources);

/**
 * Clause 62(3): two groups are one installation if each has an antenna within the other's perimeter. Joined groups
 * that stand on nothing drawn may well share a building, so they are tried again as one, with its wider reach.
 */
function joined(groups: readonly Group[]): Group[][] {
  const reachM = new Map(groups.map((group) => [group, perimeterOf(group.sources)]));
  const areClose = (a: Group, b: Group): boolean => {
    const withinM = Math.min(reachM.get(a) as number, reachM.get(b) as number);
    return a.sources.some((one) =>
      b.sources.some((other) => planDistanceM(one.antenna, other.antenna) <= withinM),
    );
  };
  for (let count = groups.length; ;) {
    const sets = linkedSets(groups, areClose);
    if (sets.length === count) return sets;
    count = sets.length;
    for (const loose of sets.map((set) => set.filter(({ hasHost }) => !hasHost))) {
      const togetherM = loose.length > 1 ? perimeterOf(sourcesIn(loose)) : 0;
      for (const group of loose) reachM.set(group, Math.max(reachM.get(group) as number, togetherM));
    }
  }
}

const known = new WeakMap<RatedSite, Installation[]>();

/** Worked out once for each site, since a site is never changed in place. */
export function swissInstallationsOf(site: RatedSite): Installation[] {
  if (!known.has(site)) known.set(site, findInstallations(site));
  return known.get(site) as Installation[];
}

/** Broadcasters and radars have no perimeter rule, so all of a site's are taken as one installation of each. */
function findInstallations(site: RatedSite): Installation[] {
  const mobile = joined(groupsOf(site, coveredSources(site.antennas, 'mobile')));
  const broadcast = coveredSources(site.antennas, 'broadcast');
  const isMediumWave = broadcast.every(
    ({ transmitter }) => transmitter.frequencyMHz.to <= MEDIUM_WAVE_TO_MHZ,
  );
  const described = (
    id: string,
    name: string,
    service: Service,
    sources: Source[],
    limitVm: number,
  ): Installation => {
    const members = new Set(sources.map(({ antenna }) => antenna));
    return {
      id,
      name,
      service,
      antennas: site.antennas.filter((antenna) => members.has(antenna)).map((antenna) => antenna.id),
      limitVm,
      objectionRadiusM: (OBJECTION_FACTOR / limitVm) * Math.sqrt(sectorErpW(sources)),
    };
  };
  return [
    ...mobile.map((groups, index) => {
      const sources = sourcesIn(groups);
      const [id, name] =
        mobile.length > 1
          ? [`ch-nisv-${index + 1}`, `Installation ${index + 1}`]
          : ['ch-nisv', 'Mobile installation'];
      return {
        ...described(id, name, 'mobile', sources, bandsOf(sources).limitVm),
        perimeterM: Math.max(...groups.map((group) => perimeterOf(group.sources))),
      };
    }),
    described(
      'ch-nisv-broadcast',
      'Broadcast and other radio',
      'broadcast',
      broadcast,
      isMediumWave ? MEDIUM_WAVE_VM : BROADCAST_VM,
    ),
    described('ch-nisv-radar', 'Radar', 'radar', coveredSources(site.antennas, 'radar'), RADAR_VM),
  ].filter(({ antennas }) => antennas.length > 0);
}
