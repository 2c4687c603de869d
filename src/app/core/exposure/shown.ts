// Which limit the heat map shows, and which spot already has a label of its own.
import { useMemo } from 'react';
import { create } from 'zustand';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { extraCriteriaOf } from '../../../rules/criteria.ts';
import type { Criterion } from '../../../rules/criterion.ts';
import { TIERS } from '../../../rules/standard.ts';
import { allowedShareOf } from '../../../rules/uncertainty.ts';
import { useDocument } from '../state/document.ts';

/** The standard's own two limits are shown together, so the id of either stands for both. */
export const STANDARD_LIMITS = 'public';

interface Shown {
  /** Until the user chooses, it is the first limit beside the standard's, which is usually the stricter. */
  criterionId?: string;
  /** The ids of the limits beside the standard's whose zones are drawn. */
  zoneIds: string[];
  /** While the person stands here, the reading has no label. */
  labelledSpot?: Vec3;
}

export const useShown = create<Shown>(() => ({ zoneIds: [] }));

export const setShown = useShown.setState;

export const toggleZone = (id: string): void =>
  setShown(({ zoneIds }) => ({
    zoneIds: zoneIds.includes(id) ? zoneIds.filter((each) => each !== id) : [...zoneIds, id],
  }));

/** The limits that hold beside the standard's. */
export function useExtraCriteria(): Criterion[] {
  const site = useDocument((state) => state.site);
  return useMemo(() => extraCriteriaOf(site), [site]);
}

/** The share of the standard's limits that complies: 1, unless the site has an uncertainty budget. */
export const useAllowedShare = (): number => useDocument(({ site }) => allowedShareOf(site));

/** Undefined while the heat map shows the standard's limits. */
export function usePaintedCriterion(): Criterion | undefined {
  const extras = useExtraCriteria();
  const chosen = useShown((shown) => shown.criterionId);
  return TIERS.some((tier) => tier === chosen)
    ? undefined
    : (extras.find(({ id }) => id === chosen) ?? extras[0]);
}

useDocument.subscribe(({ opened }, last) => {
  if (opened !== last.opened) setShown({ zoneIds: [] }, true);
});
