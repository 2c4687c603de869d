import { cellCentres, gridOver } from '../../geometry/grid.ts';
import type { Rectangle } from '../../geometry/region.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import type { FloorPlace } from '../../places/place.ts';
import { perTier, type PerTier } from '../../rules/standard.ts';
import { stayRuleOf } from '../../rules/stay.ts';
import type { AreaMap, StayMap } from '../assessment.ts';
import { operatorsOf } from '../spot.ts';
import type { Survey } from '../survey.ts';
import { judgedTierOf, tierRatioOf } from '../tiers.ts';

const MOST_CELLS = 16_000;

/** Levels over a floor, or over the part of it in `window`. */
export function mapOf(survey: Survey, place: FloorPlace, window: Rectangle = place.floor): AreaMap {
  const { floor } = place;
  const grid = gridOver(window, MOST_CELLS);
  const feet = cellCentres(grid).map((centre): Vec3 => [...centre, floor.z]);
  const samplers = perTier((tier) => survey.samplerFor(place, survey.tiers[tier]));
  const ratio = tierRatioOf(survey);
  const ofPublic = samplers.public.levels(feet);
  const levels: PerTier<Float32Array> = {
    public: ofPublic,
    occupational:
      ratio === undefined ? samplers.occupational.levels(feet) : ofPublic.map((level) => level * ratio),
  };

  const leader = new Uint16Array(feet.length);
  const most = new Float32Array(feet.length);
  const operators = operatorsOf(survey.emitters);
  for (let index = 0; index < operators.length && operators.length > 1; index++) {
    const own = samplers[judgedTierOf(place)].only(({ operator }) => operator === operators[index]);
    own.levels(feet).forEach((level, n) => {
      if (level > most[n]) [most[n], leader[n]] = [level, index];
    });
  }
  return {
    ...grid,
    onFloor: Uint8Array.from(feet, ([x, y]) => Number(floor.has(x, y))),
    percent: perTier((tier) => levels[tier].map((level) => 100 * level)),
    leader,
    stay: stayMapOf(survey, place, feet, levels.occupational),
  };
}

/** How long a worker may stay at each position. The public's movements are not controlled, so their floors have no map. */
function stayMapOf(
  survey: Survey,
  place: FloorPlace,
  feet: Vec3[],
  levels: Float32Array,
): StayMap | undefined {
  const rule = place.access === 'public' ? undefined : stayRuleOf(survey.site);
  if (!rule) return undefined;
  const { onAir } = survey;
  const { allowedShare } = survey.tiers.occupational;
  const over = [...levels.keys()].filter((n) => levels[n] > allowedShare);
  const onAirLevels = onAir.samplerFor(place, onAir.tiers.occupational).levels(over.map((n) => feet[n]));
  const minutes = new Float32Array(feet.length).fill(Infinity);
  over.forEach(
    (n, k) => (minutes[n] = rule.minutes(levels[n] / allowedShare, onAirLevels[k] / allowedShare)),
  );
  return { periodMinutes: rule.periodMinutes, minutes };
}
