// Safe distances by the far-field formula, as an equipment filing gives them.
import { spotAt } from '../../analysis/spot.ts';
import type { Survey } from '../../analysis/survey.ts';
import { withReflection, type Emitter } from '../../field/emitter.ts';
import { LEAST_DISTANCE_M } from '../../field/safe-distance.ts';
import { sourcesOf } from '../../rules/sources.ts';
import { perTier, type PerTier } from '../../rules/standard.ts';
import { ratioFromDb } from '../../units/physics.ts';

/** A transmitter on air that is classed for occupational use only. */
export interface Restricted {
  antenna: string;
  transmitter: number;
  /** The safe distance if it were alone, with its peak gain in every direction. */
  aloneM: PerTier<number>;
}

export interface OneRadio {
  /** By the formula, with its own gain. */
  formulaM: PerTier<number>;
  /** The same radio on antennas of each effective gain. Empty where only its ERP or EIRP is known. */
  byGain: { gainDbi: number; eirpW: number; distanceM: PerTier<number> }[];
}

/** Chosen, as in the calculator: the table by gain runs from 0 dBi to this, or on to the radio's own. */
const MOST_TABLED_GAIN_DBI = 30;

/** As a point source, its level falls as 1/r², so the level at 1 m is the square of the distance. */
function formulaDistances({ site, tiers }: Survey, emitter: Emitter, gainDbi: number): PerTier<number> {
  const { frequencyMHz } = emitter.radiator;
  const point: Emitter = {
    ...emitter,
    position: [0, 0, 0],
    radiator: { model: 'far-field', size: {}, frequencyMHz, pattern: { type: 'gain', gainDbi: 0 } },
    key: `isotropic ${emitter.key}`,
  };
  const { percent } = spotAt(withReflection([point], site.reflection), [0, 1, 0], false);
  return perTier((tier) =>
    Math.max(
      LEAST_DISTANCE_M,
      Math.sqrt((ratioFromDb(gainDbi) * percent[tier]) / 100 / tiers[tier].allowedShare),
    ),
  );
}

export const restrictedIn = (survey: Survey): Restricted[] =>
  sourcesOf(survey.site.antennas).flatMap(({ antenna, transmitter, index }, n) =>
    transmitter.occupationalOnly
      ? {
          antenna: antenna.id,
          transmitter: index,
          aloneM: formulaDistances(survey, survey.emitters[n], transmitter.pattern.gainDbi),
        }
      : [],
  );

/** One transmitter, with no building, route, control or further limit to report on. */
export function radioOf(survey: Survey): OneRadio | undefined {
  const { site, emitters, extras } = survey;
  const { antennas, structures, routes = [], barriers = [], entrances = [], signs = [] } = site;
  const isBare = [structures, routes, barriers, entrances, signs, extras].every((list) => list.length === 0);
  const transmitters = antennas.flatMap((antenna) => antenna.transmitters);
  if (!isBare || transmitters.length !== 1 || emitters.length !== 1 || site.areas.length > 1)
    return undefined;
  const [[emitter], [{ powerW, count, lossDb, pattern }]] = [emitters, transmitters];
  const rows =
    powerW === undefined ? 0 : Math.max(MOST_TABLED_GAIN_DBI, Math.ceil(pattern.gainDbi - lossDb)) + 1;
  return {
    formulaM: formulaDistances(survey, emitter, pattern.gainDbi),
    byGain: Array.from({ length: rows }, (_, gainDbi) => ({
      gainDbi,
      eirpW: count * (powerW ?? 0) * ratioFromDb(gainDbi),
      distanceM: formulaDistances(survey, emitter, gainDbi + lossDb),
    })),
  };
}
