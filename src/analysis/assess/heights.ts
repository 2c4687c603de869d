// Most outlines of buildings come with no height. These are the ones worth looking up.
import { hasAssumedHeight } from '../../geo/imported.ts';
import { regionOf } from '../../geometry/region.ts';
import { Prism } from '../../places/extents/prism.ts';
import { Floor } from '../../places/floor.ts';
import { judge } from '../../rules/criterion.ts';
import { highestIn } from '../search/highest.ts';
import type { Survey } from '../survey.ts';

/** Chosen: a building of unknown height may have four storeys more than was assumed. */
export const HEIGHT_DOUBT_M = 12;

/** The structures of assumed height that are over a limit as they stand, or would be if they were that much taller. */
export function heightsThatMatter(survey: Survey): string[] {
  const doubted = survey.places.filter(
    ({ structure, within }) => structure && hasAssumedHeight(structure) && within === undefined,
  );
  const matter = new Set<string>();
  for (const { criterion, sampler, places } of survey.groups(doubted)) {
    for (const { structure } of places) {
      if (!structure || matter.has(structure.id)) continue;
      const { id, base, top } = structure;
      const taller = new Prism(new Floor(regionOf(structure), base), [
        { from: base, to: top + HEIGHT_DOUBT_M },
      ]);
      const highest = highestIn([taller], sampler, { clearBelow: criterion.allowedShare });
      if (highest && !judge(criterion, highest.level)) matter.add(id);
    }
  }
  return [...matter];
}
