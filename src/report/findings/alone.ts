// The level from the client's antennas alone, or from the proposed ones.
import type { AreaZone } from '../../analysis/assessment.ts';
import { regionOver } from '../../analysis/floors/zones.ts';
import { highestIn } from '../../analysis/search/highest.ts';
import type { Survey } from '../../analysis/survey.ts';
import type { Emitter } from '../../field/emitter.ts';
import { cellCentres, gridOver } from '../../geometry/grid.ts';
import { overlapOf, type Region } from '../../geometry/region.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import type { FloorPlace } from '../../places/place.ts';
import { judge } from '../../rules/criterion.ts';
import { perTier, type PerTier } from '../../rules/standard.ts';
import { ZONE_LEVELS } from '../../rules/zones.ts';
import { LOW_PERCENTS, regionAbove } from './contours.ts';
import type { WholeFloor } from './floors.ts';

export interface Alone {
  /** Absent where it is the proposed antennas that count. */
  operator?: string;
  antennas: string[];
  maps: AloneMap[];
}

export interface AloneMap {
  /** Its index among the planned floors. */
  floor: number;
  highest: PerTier<{ percent: number; at: Vec3 }>;
  /** Above each of `LOW_PERCENTS`. */
  lows: Region[];
  zones: Omit<AreaZone, 'areaM2'>[];
}

const MOST_MAPS = 2;
const MOST_CELLS = 16_000;

export function aloneOn(survey: Survey, planned: WholeFloor[]): Alone | undefined {
  const { site, emitters, layout } = survey;
  const client = site.info.client?.trim().toLowerCase();
  const operator = emitters.find((each) => client && each.operator.toLowerCase() === client)?.operator;
  const counts = (emitter: Emitter): boolean =>
    operator === undefined ? emitter.proposed : emitter.operator.toLowerCase() === client;
  const own = emitters.filter(counts);
  if (own.length === 0 || own.length === emitters.length) return undefined;

  const searched = planned.map(({ id, kind }, floor) => {
    const place = layout.floors.find((each) => each.id === id && each.kind === kind) as FloorPlace;
    const samplers = perTier((tier) => survey.samplerFor(place, survey.tiers[tier]).only(counts));
    const highest = perTier((tier) => {
      const { level = 0, at = place.extent.box.min } = highestIn([place.extent], samplers[tier]) ?? {};
      return { percent: 100 * level, at };
    });
    return { floor, place, samplers, highest };
  });
  const maps = searched
    .sort((a, b) => b.highest.public.percent - a.highest.public.percent)
    .filter(
      ({ highest }, rank) => rank === 0 || (rank < MOST_MAPS && highest.public.percent >= LOW_PERCENTS[0]),
    )
    .map(({ floor, place, samplers, highest }): AloneMap => {
      const { window, region, z } = planned[floor];
      const grid = gridOver(window, MOST_CELLS);
      const levels = samplers.public.levels(cellCentres(grid).map((centre): Vec3 => [...centre, z]));
      return {
        floor,
        highest,
        lows: LOW_PERCENTS.map((percent) => overlapOf(regionAbove(grid, levels, percent / 100), region)),
        zones: ZONE_LEVELS.filter(
          ({ tier, times }) => !judge(survey.tiers[tier], highest[tier].percent / 100 / times),
        ).map(({ id, tier, times }) => ({
          id,
          region: regionOver(
            place.floor,
            samplers[tier],
            times * survey.tiers[tier].allowedShare,
            highest[tier].at,
          ),
        })),
      };
    });
  return { operator, antennas: [...new Set(own.map(({ antenna }) => antenna))], maps };
}
