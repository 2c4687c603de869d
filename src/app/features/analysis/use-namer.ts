import type { Allowance } from '../../../analysis/headroom/allowance.ts';
import type { Headroom } from '../../../analysis/headroom/headroom.ts';
import { buildingNamer } from '../../../analysis/wording.ts';
import type { Site } from '../../../site/site.ts';
import { useDocument } from '../../core/state/document.ts';

type Namer = ReturnType<typeof buildingNamer>;

/** Each of a town's hundreds of rows asks. */
const namers = new WeakMap<Site, Namer>();

/** Gives a place its building's name, for display. */
export function useNamer(): Namer {
  const site = useDocument((state) => state.site);
  if (!namers.has(site)) namers.set(site, buildingNamer(site));
  return namers.get(site) as Namer;
}

export const namedAllowance = <Some extends Allowance>(allowance: Some, named: Namer): Some => ({
  ...allowance,
  limitedBy: named({ id: allowance.limitedBy, kind: allowance.limit.kind }).id,
});

export const namedHeadroom = (headroom: Headroom, named: Namer): Headroom => ({
  ...namedAllowance(headroom, named),
  fivePercent: namedAllowance(headroom.fivePercent, named),
});
