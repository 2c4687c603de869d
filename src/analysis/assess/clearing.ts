// In a town, most buildings are far under the limit. Proving that takes a few bounds, where finding a maximum takes a search.
import { groupBy } from '../../base/group.ts';
import { clamp, type Vec3 } from '../../geometry/vectors.ts';
import { isOpen, type Place } from '../../places/place.ts';
import type { Criterion } from '../../rules/criterion.ts';
import { highestIn, type Highest } from '../search/highest.ts';
import type { Survey } from '../survey.ts';

/** Chosen: with no more insides and roofs than this, each gets its own maximum. */
const SEARCHED_UP_TO = 16;
/** Chosen: with more, at least about this many do: the worst. */
const WORST_FEW = 8;
/** Chosen, as shares of what the limit allows: a place under the first is never searched, and one over the second always. */
const CLEARED = { always: 0.01, never: 0.5 };

export const isOfStructure = ({ kind, within }: Place): boolean =>
  (kind === 'inside' || kind === 'roof') && within === undefined;

/** The level at each place's spot nearest to an antenna, the highest first. Empty where all the places get a maximum. */
function firstLook(survey: Survey, criterion: Criterion): { place: Place; level: number }[] {
  const places = survey.places.filter(isOfStructure);
  if (places.length <= SEARCHED_UP_TO) return [];
  const judged = survey.extras.includes(criterion)
    ? places.filter((place) => criterion.governs(place))
    : places;
  const groups = groupBy(judged, (place) => survey.samplerFor(place, criterion));
  const samples = [...groups].flatMap(([sampler, some]) => {
    const sources = sampler.sharpAt;
    const nearest = some.flatMap((place) => {
      const { extent } = place;
      const gapTo = (at: Vec3): number => Math.hypot(at[0] - extent.box.min[0], at[1] - extent.box.min[1]);
      const source = sources.reduce((a, b) => (gapTo(b) < gapTo(a) ? b : a), sources[0] ?? extent.box.min);
      const at = extent.nearest(source);
      return at ? { place, at } : [];
    });
    const levels = sampler.levels(nearest.map(({ at }) => at));
    return nearest.map(({ place }, n) => ({ place, level: levels[n] }));
  });
  return samples.sort((a, b) => b.level - a.level);
}

/** The level under which an inside or a roof need only be proved to be. */
function clearedBelow(survey: Survey, place: Place, criterion: Criterion): number {
  const samples = survey.once(`first look, for ${criterion.id}`, () => firstLook(survey, criterion));
  if (samples.length === 0) return 0;
  // No inside or roof that is over the public limit may pass unseen, whatever its own limit.
  const [least, most] = [CLEARED.always, CLEARED.never].map((share) => share * criterion.allowedShare);
  // Among images or behind a loss, bounds are several times the truth, and proving a lower figure takes a full search.
  const isLoose =
    survey.samplerFor(place, criterion).hasImages ||
    (place.viewpoint.shields !== undefined && !survey.extras.includes(criterion));
  const isMinor = isLoose && samples.slice(0, WORST_FEW / 2).every((each) => each.place !== place);
  return isMinor ? most : clamp(samples[WORST_FEW - 1]?.level ?? 0, least, most);
}

/** A place's highest level against a criterion, or an upper bound where it is a minor one among many. */
export function highestFor(survey: Survey, place: Place, criterion: Criterion, mayClear = true): Highest {
  const clearBelow =
    mayClear && isOpen(place) && isOfStructure(place) ? clearedBelow(survey, place, criterion) : 0;
  const { extent } = place;
  const nowhere: Highest = { extent, at: extent.box.min, level: 0, spanM: 0, isUpperBound: true };
  return highestIn([extent], survey.samplerFor(place, criterion), { clearBelow }) ?? nowhere;
}
