import { create } from 'zustand';
import type { PlaceName } from '../../../places/place.ts';
import type { Tier } from '../../../rules/standard.ts';
import { useDocument } from '../../core/state/document.ts';

export type Page = 'verdict' | 'headroom' | 'work';
export type MapKind = 'exposure' | 'operator' | 'stay';

/** The questions as the user has put them. An id that is absent, or gone from the site, falls back to a likely one. */
interface AnalysisState {
  page: Page;
  map: MapKind;
  /** The row whose details are shown: in the list of places, or else in that of a criterion. */
  open?: { place: PlaceName; criterionId?: string };
  antennaIds?: string[];
  mountFloorId?: string;
  workPlace?: PlaceName;
  workAccess?: Tier;
}

export const useAnalysis = create<AnalysisState>(() => ({ page: 'verdict', map: 'exposure' }));

export const setAnalysis = useAnalysis.setState;

useDocument.subscribe(({ opened }, last) => {
  if (opened !== last.opened) setAnalysis(({ page, map }) => ({ page, map }), true);
});
