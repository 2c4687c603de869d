import { create } from 'zustand';
import type { Tier } from '../../../rules/standard.ts';
import { useDocument } from '../../core/state/document.ts';

export type Page = 'verdict' | 'headroom' | 'work';
export type MapKind = 'exposure' | 'operator' | 'stay';

/** The questions as the user has put them. An id that is absent, or gone from the site, falls back to a likely one. */
interface AnalysisState {
  page: Page;
  map: MapKind;
  showsBarriers: boolean;
  antennaId?: string;
  mountAreaId?: string;
  workAreaId?: string;
  workAccess?: Tier;
}

export const useAnalysis = create<AnalysisState>(() => ({
  page: 'verdict',
  map: 'exposure',
  showsBarriers: true,
}));

export const setAnalysis = useAnalysis.setState;

useDocument.subscribe(({ opened }, last) => {
  if (opened === last.opened) return;
  setAnalysis({ antennaId: undefined, mountAreaId: undefined, workAreaId: undefined, workAccess: undefined });
});
