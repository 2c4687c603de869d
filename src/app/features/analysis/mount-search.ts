import { proxy } from 'comlink';
import { create } from 'zustand';
import type { MountBounds } from '../../../analysis/placement/mount-bounds.ts';
import type { Placement, Siting } from '../../../analysis/placement/place.ts';
import { messageOf } from '../../../base/errors.ts';
import type { Site } from '../../../site/site.ts';
import { editAntenna, useDocument } from '../../core/state/document.ts';
import { Analyst } from './analyst.ts';

interface Search {
  bounds: MountBounds;
  /** The site that was searched, and those that differ from it only by a mount that the search gave. */
  holdsFor: Site[];
  progress: number;
  placement?: Placement;
  error?: string;
}

export const useMountSearch = create<{ search?: Search }>(() => ({}));

/** A search can take a minute, so it has a worker of its own that can be stopped. */
const searcher = new Analyst();

export const isRunning = (search?: Search): boolean =>
  search !== undefined && !search.placement && search.error === undefined;

export function dropSearch(): void {
  const wasRunning = isRunning(useMountSearch.getState().search);
  useMountSearch.setState({ search: undefined });
  if (wasRunning) searcher.stop();
}

export function searchMounts(antennaId: string, areaId: string, bounds: MountBounds): void {
  dropSearch();
  const { site } = useDocument.getState();
  useMountSearch.setState({ search: { bounds, holdsFor: [site], progress: 0 } });
  const update = (change: Partial<Search>): void =>
    useMountSearch.setState(({ search }) =>
      search?.bounds === bounds ? { search: { ...search, ...change } } : {},
    );
  const onProgress = proxy((progress: number) => update({ progress }));
  searcher
    .ask((questions) => questions.place(site, antennaId, areaId, bounds, onProgress))
    .then(
      (placement) => update({ placement }),
      (error) => update({ error: messageOf(error) }),
    );
}

/** The mounts that were found, as long as they hold for the site as it is. */
export function usePlacement(): Placement | undefined {
  const site = useDocument((state) => state.site);
  return useMountSearch(({ search }) => (search?.holdsFor.includes(site) ? search.placement : undefined));
}

export function applyMount({ position, azimuthDeg, downtiltDeg }: Siting): void {
  const { search } = useMountSearch.getState();
  if (!search?.placement) return;
  editAntenna(search.placement.antenna, (draft) => {
    draft.position = position;
    if (search.bounds.azimuthDeg) draft.azimuthDeg = azimuthDeg;
    if (search.bounds.downtiltDeg) draft.downtiltDeg = downtiltDeg;
  });
  useMountSearch.setState({
    search: { ...search, holdsFor: [...search.holdsFor, useDocument.getState().site] },
  });
}

useDocument.subscribe(({ opened }, last) => {
  if (opened !== last.opened) dropSearch();
});
