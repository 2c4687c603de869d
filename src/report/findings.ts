import { assess } from '../analysis/assess/assess.ts';
import type { Assessment } from '../analysis/assessment.ts';
import { spotAt } from '../analysis/spot.ts';
import { emittersFromSite, modelFor, type Emitter } from '../field/emitter.ts';
import { LEAST_DISTANCE_M } from '../field/safe-distance.ts';
import type { Site } from '../site/site.ts';
import { perTier, type PerTier, type Standard } from '../rules/standard.ts';
import type { ReportOptions } from './options.ts';
import { silhouettesOf, type Silhouettes } from './silhouettes.ts';

/** Everything that is computed for a report. Plain data. */
export interface Findings {
  site: Site;
  assessment: Assessment;
  silhouettes: Silhouettes;
  /** How each transmitter on air was modelled. */
  methods: { antenna: string; transmitter: number; method: string }[];
  restricted: Restricted[];
}

/** A transmitter on air that is classed for occupational use only. */
export interface Restricted {
  antenna: string;
  transmitter: number;
  /** The safe distance if it were alone, with its peak gain in every direction. */
  aloneM: PerTier<number>;
}

/** What each section of the report is written from. */
export interface Subject extends Findings, ReportOptions {
  standard: Standard;
  hash: string;
  /** The width of an upright page's text, in points. */
  width: number;
}

export function findingsOf(site: Site, onProgress: (share: number) => void): Findings {
  const assessment = assess(site, { onProgress: (share) => onProgress(0.75 * share) });
  onProgress(0.75);
  const emitters = emittersFromSite(site);
  const antennas = new Map(site.antennas.map((antenna) => [antenna.id, antenna]));
  return {
    site,
    assessment,
    silhouettes: silhouettesOf(emitters),
    methods: emitters.map((emitter) => ({
      antenna: emitter.antenna,
      transmitter: emitter.transmitter,
      method: modelFor(emitter).method,
    })),
    restricted: emitters
      .filter(({ antenna, transmitter }) => antennas.get(antenna)?.transmitters[transmitter].occupationalOnly)
      .map((emitter) => ({
        antenna: emitter.antenna,
        transmitter: emitter.transmitter,
        aloneM: distancesAlone(emitter),
      })),
  };
}

/** As a point source, its level falls as 1/r², so the level at 1 m is the square of the distance. */
function distancesAlone(emitter: Emitter): PerTier<number> {
  const { frequencyMHz, pattern } = emitter.radiator;
  const point: Emitter = {
    ...emitter,
    position: [0, 0, 0],
    radiator: {
      model: 'far-field',
      size: {},
      frequencyMHz,
      pattern: { type: 'gain', gainDbi: pattern.gainDbi },
    },
    key: `point ${emitter.key}`,
  };
  const { percent } = spotAt([point], [0, 1, 0], false);
  return perTier((tier) => Math.max(LEAST_DISTANCE_M, Math.sqrt(percent[tier] / 100)));
}
