import { InputError } from '../../../base/errors.ts';
import { hasAssumedHeight, importedIdsOf } from '../../../geo/imported.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import { clamp, type Range, type Vec2, type Vec3 } from '../../../geometry/vectors.ts';
import { hasRoof } from '../../../scene/people.ts';
import type { Footprint } from '../../../scene/scene.ts';
import type { AntennaEntry } from '../../../site/schema/antenna.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { Site, Structure } from '../../../site/site.ts';
import { changed, copyOf, snapshotOf, setOptional } from '../state/drafts.ts';
import {
  LISTS,
  OUTLINE_LISTS,
  type OutlineList,
  POSITION_LISTS,
  cornersOfEntry,
  entriesOf,
  holesOf,
} from '../state/items.ts';
import type { Item } from '../state/selection.ts';
import { reaches } from './floors.ts';
import { freeId } from './ids.ts';
import { compassDeg, rounded, stepFrom } from './plane.ts';

/** A change to `draft`, whose entries `site` gives in SI units and in the same order. */
export type Operation<Result = void> = (draft: SiteFile, site: Site) => Result;

/** Antennas hang beside a mast, or off a roof's edge, by up to about this much. */
const BRACKET_M = 1;
const SAME_LEVEL_M = 0.01;
export const SECTOR_RADIUS_M = 0.6;

export function indexesOf(site: Site, items: readonly Item[], list: Item['list']): number[] {
  const ids = new Set(items.filter((item) => item.list === list).map(({ id }) => id));
  return ids.size === 0 ? [] : entriesOf(site, list).flatMap(({ id }, index) => (ids.has(id) ? [index] : []));
}

/** A value that someone has set is no longer an assumption. */
export function confirm(entry: { assumed?: string[] }, ...keys: string[]): void {
  const left = entry.assumed?.filter((key) => !keys.includes(key));
  if (left?.length) entry.assumed = left;
  else delete entry.assumed;
}

/** What stands on a roof, or hangs on a mast. */
function loadOf(site: Site, structure: Structure): Item[] {
  const isRoof = hasRoof(structure);
  if (!isRoof && structure.kind !== 'mast' && structure.kind !== 'tower') return [];
  const lowest = (isRoof ? structure.top : structure.base) - SAME_LEVEL_M;
  const { min, max } = boundsOf(structure.outline);
  const isInBounds = (corner: Vec3): boolean =>
    [0, 1].every((axis) => corner[axis] >= min[axis] - BRACKET_M && corner[axis] <= max[axis] + BRACKET_M);
  const isHeld = (corners: Vec3[], z = Math.min(...corners.map((corner) => corner[2]))): boolean =>
    z >= lowest &&
    corners.every(isInBounds) &&
    corners.every((corner) => reaches(structure, corner, BRACKET_M));
  return (isRoof ? LISTS : (['antennas', 'routes'] as const)).flatMap((list) =>
    entriesOf(site, list)
      .filter((entry) => isHeld(cornersOfEntry(entry), 'base' in entry ? entry.base : undefined))
      .map(({ id }) => ({ list, id })),
  );
}

export const withLoads = (site: Site, items: readonly Item[]): Item[] => [
  ...items,
  ...indexesOf(site, items, 'structures').flatMap((index) => loadOf(site, site.structures[index])),
];

/** A coordinate that does not change stays as it was typed. */
export const move =
  (items: readonly Item[], by: Vec3): Operation =>
  (draft, site) => {
    const shift = (typed: (string | number)[], metres: number[]): void =>
      metres.forEach((value, axis) => by[axis] !== 0 && (typed[axis] = rounded(value + by[axis])));
    const slid = (ring: Vec2[]): Vec2[] => ring.map(([x, y]) => [rounded(x + by[0]), rounded(y + by[1])]);
    for (const list of POSITION_LISTS) {
      for (const i of indexesOf(site, items, list))
        shift(draft[list]![i].position, entriesOf(site, list)[i].position);
    }
    for (const i of indexesOf(site, items, 'antennas')) confirm(draft.antennas[i], 'position');
    for (const i of indexesOf(site, items, 'routes'))
      site.routes![i].path.forEach((point, k) => shift(draft.routes![i].path[k], point));
    for (const list of OUTLINE_LISTS) {
      for (const i of indexesOf(site, items, list)) {
        const [typed, entry] = [draft[list]![i], entriesOf(site, list)[i]];
        if (by[0] !== 0 || by[1] !== 0) {
          typed.outline = slid(entry.outline);
          if (holesOf(entry).length > 0) Object.assign(typed, { holes: holesOf(entry).map(slid) });
        }
        if (by[2] === 0) continue;
        const raised = (z: number): number => rounded(z + by[2]);
        Object.assign(
          typed,
          'top' in entry ? { base: raised(entry.base), top: raised(entry.top) } : { z: raised(entry.z) },
        );
      }
    }
  };

export const turn =
  (items: readonly Item[], byDeg: number): Operation =>
  (draft, site) => {
    for (const i of indexesOf(site, items, 'antennas')) {
      draft.antennas[i].azimuthDeg = compassDeg(site.antennas[i].azimuthDeg + byDeg);
      confirm(draft.antennas[i], 'azimuthDeg');
    }
  };

/** A range of tilts moves as a whole, and stays as much of an assumption as it was. */
export const tilt =
  (items: readonly Item[], byDeg: number): Operation =>
  (draft, site) => {
    for (const i of indexesOf(site, items, 'antennas')) {
      const { from, to }: Range = site.antennas[i].downtiltDeg;
      const by = clamp(byDeg, -90 - from, 90 - to);
      draft.antennas[i].downtiltDeg =
        from === to ? rounded(from + by) : `${rounded(from + by)} to ${rounded(to + by)}`;
      if (from === to) confirm(draft.antennas[i], 'downtiltDeg');
    }
  };

export const remove =
  (items: readonly Item[]): Operation =>
  (draft, site) => {
    for (const list of LISTS)
      for (const i of indexesOf(site, items, list).reverse()) draft[list]!.splice(i, 1);
  };

/** Gives the copies, which lie `by` from their originals. */
export const duplicate =
  (items: readonly Item[], by: Vec3): Operation<Item[]> =>
  (draft, site) => {
    const moved = changed(snapshotOf(draft), (copy) => move(items, by)(copy, site));
    return LISTS.flatMap((list) =>
      indexesOf(site, items, list).map((i) => {
        const entries: { id: string | number }[] = draft[list]!;
        const id = freeId(entries, entriesOf(site, list)[i].id);
        entries.push({ ...copyOf(moved[list]![i]), id });
        return { list, id };
      }),
    );
  };

/** Adds two copies of an antenna, 120° apart about a pole behind it, and gives the ids of all three. */
export function addSectors(draft: SiteFile, first: AntennaEntry, at: Vec3, azimuthDeg: number): string[] {
  const pole = stepFrom(at, azimuthDeg, -SECTOR_RADIUS_M);
  const firstId = String(first.id).trim();
  const others = [120, 240].map((byDeg) => {
    const id = freeId(draft.antennas, firstId);
    draft.antennas.push({
      ...copyOf(first),
      id,
      position: [...stepFrom(pole, azimuthDeg + byDeg, SECTOR_RADIUS_M), first.position[2]],
      azimuthDeg: compassDeg(azimuthDeg + byDeg),
    });
    return id;
  });
  return [firstId, ...others];
}

/** What stands on a roof rises with it, the roof plan included. */
export const setTop =
  (index: number, top: number): Operation =>
  (draft, site) => {
    const structure = site.structures[index];
    draft.structures![index].top = top;
    // Putting an imported or a guessed height right must not lift the antennas, whose heights are known.
    const isCorrection = hasAssumedHeight(structure) || importedIdsOf(site).has(structure.id);
    confirm(draft.structures![index], 'top');
    if (isCorrection) for (const i of roofAreasOf(site, structure)) draft.areas![i].z = top;
    if (isCorrection || !hasRoof(structure)) return;
    move(loadOf(site, structure), [0, 0, top - structure.top])(draft, site);
    if (draft.plan?.z === structure.top) draft.plan.z = top;
  };

/** The areas that are the whole of a structure's top, by index. */
export const roofAreasOf = ({ areas }: Site, { top, outline }: Structure): number[] =>
  areas.flatMap((area, i) => (area.z === top && String(area.outline) === String(outline) ? [i] : []));

/** An area that is the whole of a roof keeps the roof's shape. Without `holes`, they stay as they are. */
export const reshape =
  (list: OutlineList, index: number, outline: Vec2[], holes?: Vec2[][]): Operation =>
  (draft, site) => {
    const isInside = (hole: Vec2[]): boolean => hole.every((corner) => reaches({ outline }, corner));
    if (holes && !holes.every(isInside)) throw new InputError('a hole must lie inside its outline');
    const roofs = list === 'structures' ? roofAreasOf(site, site.structures[index]) : [];
    for (const entry of [draft[list]![index], ...roofs.map((i) => draft.areas![i])]) {
      entry.outline = copyOf(outline);
      if (holes) setOptional(entry as Footprint, 'holes', holes.length > 0 ? copyOf(holes) : undefined);
    }
  };

/** Copies of an entry, each `storeyM` above the last, as balconies and windows are. Gives the copies. */
export const repeatUpwards =
  (item: Item, count: number, storeyM: number): Operation<Item[]> =>
  (draft, site) =>
    Array.from({ length: count }, (_, i) => duplicate([item], [0, 0, (i + 1) * storeyM])(draft, site)).flat();
