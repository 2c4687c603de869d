import { emittersFromSite, type Emitter, seenFrom } from '../../../field/emitter.ts';
import { poseOf } from '../../../field/pose.ts';
import type { ProbeOptions, Reading } from '../../../field/probe.ts';
import { LEAST_DISTANCE_M } from '../../../field/safe-distance.ts';
import { middleOf, type Vec3 } from '../../../geometry/vectors.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { limitWm2 } from '../../../rules/limits.ts';
import type { PerTier } from '../../../rules/standard.ts';
import { onAir, stayRuleOf } from '../../../rules/stay.ts';
import { viewpointAt } from '../../../scene/viewpoint.ts';
import type { Site } from '../../../site/site.ts';
import {
  formatDensity,
  formatLength,
  formatNumber,
  formatPercent,
  formatPower,
  formatSafeDistance,
  type LengthUnit,
} from '../../../units/format.ts';
import type { Value } from './schema.ts';
import { antennaOf, settingOf } from './settings.ts';

/** Everything that a lesson's values are taken from. */
export interface Situation {
  site: Site;
  /** Where the person or the reading is. */
  here: { at: Vec3; body: boolean };
  /** The monitor's figures, during a walk. */
  walk?: Record<'highest' | 'average', PerTier<number>>;
  probe(emitters: Emitter[], points: Vec3[], options: ProbeOptions): Promise<Reading[]>;
}

const FURTHEST_M = 5000;
const SAMPLES = 200;

function emittersOf(site: Site, { model = site.model, antenna }: Value): Emitter[] {
  return emittersFromSite({ ...site, model }).filter(
    (each) => antenna === undefined || each.antenna === antenna,
  );
}

async function readingOf(value: Value, { site, here, probe }: Situation): Promise<Reading> {
  const at = value.feet ?? value.point ?? here.at;
  const body = value.feet ? true : value.point ? false : here.body;
  const viewpoint = value.reflection ? { reflection: value.reflection } : viewpointAt(site, at);
  const [reading] = await probe(seenFrom(site, emittersOf(site, value), viewpoint), [at], {
    body,
  });
  return reading;
}

/** The furthest point above the limit, straight ahead of an antenna. Each pass narrows it down from outside. */
async function reachOf(value: Value, { site, probe }: Situation): Promise<number> {
  const { position, azimuthDeg, downtiltDeg } = antennaOf(site, value.antenna);
  const { forward } = poseOf(azimuthDeg, middleOf(downtiltDeg));
  let [near, far] = [LEAST_DISTANCE_M, FURTHEST_M];
  for (let pass = 0; pass < 2; pass++) {
    const ranges = Array.from({ length: SAMPLES + 1 }, (_, i) => near * (far / near) ** (i / SAMPLES));
    const points = ranges.map((range) => position.map((at, axis) => at + range * forward[axis]) as Vec3);
    const readings = await probe(emittersOf(site, value), points, {});
    const last = readings.findLastIndex((reading) => reading.governingPercent[value.tier] > 100);
    if (last < 0) return near;
    [near, far] = [ranges[last], ranges[Math.min(SAMPLES, last + 1)]];
  }
  return far;
}

async function stayOf(value: Value, situation: Situation): Promise<number> {
  const { site } = situation;
  const shareIn = async (each: Site): Promise<number> =>
    (await readingOf(value, { ...situation, site: each })).governingPercent.occupational / 100;
  const share = await shareIn(site);
  return stayRuleOf(site)?.minutes(share, await shareIn(onAir(site))) ?? (share > 1 ? 0 : Infinity);
}

/** In percent, W/m², metres, minutes, dBi or watts. */
export async function measure(value: Value, situation: Situation): Promise<number> {
  const { site, here, walk } = situation;
  const { tier, antenna } = value;
  const { transmitters, position } = antennaOf(site, antenna);
  const [east, north] = value.feet ?? value.point ?? position;
  switch (value.measure) {
    case 'percent':
      return (await readingOf(value, situation)).governingPercent[tier];
    case 'density':
      return (await readingOf(value, situation)).powerDensityWm2;
    case 'stay':
      return stayOf(value, situation);
    case 'reach':
      return reachOf(value, situation);
    case 'limit':
      return limitWm2(standardOf(site.standard), tier, transmitters[0].frequencyMHz);
    case 'averaging':
      return stayRuleOf(site, tier)?.periodMinutes ?? 0;
    case 'gain':
    case 'power':
      return Number(settingOf(site, { antenna, property: value.measure }));
    case 'eirp':
      return transmitters.reduce((sum, { eirpW }) => sum + eirpW, 0);
    case 'distance':
      return Math.hypot(here.at[0] - east, here.at[1] - north);
    case 'highest':
    case 'average':
      return walk?.[value.measure][tier] ?? 0;
  }
}

const formatStay = (minutes: number): string =>
  minutes === Infinity ? 'unlimited' : `${Math.floor(10 * minutes) / 10} min`;

export const FORMATS: Record<Value['measure'], (amount: number, units: LengthUnit) => string> = {
  percent: formatPercent,
  highest: formatPercent,
  average: formatPercent,
  density: formatDensity,
  limit: formatDensity,
  stay: formatStay,
  averaging: (minutes) => `${formatNumber(minutes)} min`,
  reach: formatSafeDistance,
  distance: (metres, units) => formatLength(metres, units, 1),
  gain: (dbi) => `${formatNumber(dbi)} dBi`,
  power: formatPower,
  eirp: formatPower,
};
