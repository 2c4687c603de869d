import { create } from 'zustand';
import type { MountBounds } from '../../../analysis/placement/mount-bounds.ts';
import type { Placement, Siting } from '../../../analysis/placement/place.ts';
import { messageOf } from '../../../base/errors.ts';
import type { Site } from '../../../site/site.ts';
import { editAntenna, useDocument } from '../../core/state/document.ts';
import { engine } from '../../core/state/engine.ts';
import { run } from './run.ts';
import type { MountFloor } from './tasks.ts';

interface Search {
  floor: MountFloor;
  bounds: MountBounds;
  /** The site that was searched, and those that differ from it only by a mount that the search gave. */
  holdsFor: Site[];
  progress: number;
  placement?: Placement;
  error?: string;
}

export const useMountSearch = create<{ search?: Search }>(() => ({}));

const CHANNEL = 'mounts';

export const isRunning = (search?: Search): boolean =>
  search !== undefined && !search.placement && search.error === undefined;

export function dropSearch(): void {
  useMountSearch.setState({ search: undefined });
  engine.cancel(CHANNEL);
}

export function searchMounts(antennaId: string, floor: MountFloor, bounds: MountBounds): void {
  dropSearch();
  const { site } = useDocument.getState();
  useMountSearch.setState({ search: { floor, bounds, holdsFor: [site], progress: 0 } });
  const update = (change: Partial<Search>): void =>
    useMountSearch.setState(({ search }) =>
      search?.bounds === bounds ? { search: { ...search, ...change } } : {},
    );
  const onProgress = (progress: number): void => update({ progress });
  run('findMounts', [site, antennaId, floor.id, bounds, onProgress], { channel: CHANNEL }).then(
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
