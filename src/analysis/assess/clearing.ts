// In a town, most buildings are far under the limit. Proving that takes a few bounds, where finding a maximum takes a search.
import { groupBy } from '../../base/group.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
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

/** The level under which an inside or a roof need only be proved to be. */
function clearedBelow(survey: Survey, criterion: Criterion): number {
  return survey.once(`cleared below, for ${criterion.id}`, () => {
    const places = survey.places.filter(isOfStructure);
    if (places.length <= SEARCHED_UP_TO) return 0;
    const judged = survey.extras.includes(criterion)
      ? places.filter((place) => criterion.governs(place))
      : places;
    const groups = groupBy(judged, (place) => survey.samplerFor(place, criterion));
    const samples = [...groups].flatMap(([sampler, some]) => {
      const sources = sampler.sharpAt;
      const nearest = some.flatMap(({ extent }) => {
        const gapTo = (at: Vec3): number => Math.hypot(at[0] - extent.box.min[0], at[1] - extent.box.min[1]);
        const source = sources.reduce((a, b) => (gapTo(b) < gapTo(a) ? b : a), sources[0] ?? extent.box.min);
        return [extent.nearest(source)].filter((at) => at !== undefined);
      });
      return [...sampler.levels(nearest)];
    });
    const worstFew = samples.sort((a, b) => b - a)[WORST_FEW - 1] ?? 0;
    // No inside or roof that is over the public limit may pass unseen, whatever its own limit.
    return Math.min(
      CLEARED.never * criterion.allowedShare,
      Math.max(worstFew, CLEARED.always * criterion.allowedShare),
    );
  });
}

/** A place's highest level against a criterion, or an upper bound where it is a minor one among many. */
export function highestFor(survey: Survey, place: Place, criterion: Criterion, mayClear = true): Highest {
  const clearBelow = mayClear && isOpen(place) && isOfStructure(place) ? clearedBelow(survey, criterion) : 0;
  const { extent } = place;
  const nowhere: Highest = { extent, at: extent.box.min, level: 0, spanM: 0, isUpperBound: true };
  return highestIn([extent], survey.samplerFor(place, criterion), { clearBelow }) ?? nowhere;
}
