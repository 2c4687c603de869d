import { clamp, type Range, type Vec2, type Vec3 } from '../../../geometry/vectors.ts';
import type { AntennaEntry } from '../../../site/schema/antenna.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { Site, Structure } from '../../../site/site.ts';
import type { Item } from '../../core/state/selection.ts';
import { covers, hasRoof } from './floors.ts';
import { freeId } from './ids.ts';
import { compassDeg, rounded, stepFrom } from './plane.ts';

/** A change to `draft`, whose entries `site` gives in SI units and in the same order. */
export type Operation<Result = void> = (draft: SiteFile, site: Site) => Result;

export const LISTS = ['antennas', 'structures', 'areas', 'points'] as const;

/** Antennas hang beside a mast, or off a roof's edge, by up to about this much. */
const BRACKET_M = 1;
const SAME_LEVEL_M = 0.01;
export const SECTOR_RADIUS_M = 0.6;

export function indexesOf(site: Site, items: readonly Item[], list: Item['list']): number[] {
  const ids = new Set(items.filter((item) => item.list === list).map(({ id }) => id));
  return site[list].flatMap(({ id }, index) => (ids.has(id) ? [index] : []));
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
  const holds = (corners: (Vec2 | Vec3)[], z: number): boolean =>
    z >= lowest && corners.every((corner) => covers(structure.outline, corner, BRACKET_M));
  const held = {
    antennas: site.antennas.filter(({ position }) => holds([position], position[2])),
    structures: isRoof ? site.structures.filter(({ outline, base }) => holds(outline, base)) : [],
    areas: isRoof ? site.areas.filter(({ outline, z }) => holds(outline, z)) : [],
    points: isRoof ? site.points.filter(({ position }) => holds([position], position[2])) : [],
  };
  return LISTS.flatMap((list) => held[list].map(({ id }) => ({ list, id })));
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
    for (const list of ['antennas', 'points'] as const) {
      for (const i of indexesOf(site, items, list)) shift(draft[list]![i].position, site[list][i].position);
    }
    for (const i of indexesOf(site, items, 'antennas')) confirm(draft.antennas[i], 'position');
    for (const list of ['structures', 'areas'] as const) {
      for (const i of indexesOf(site, items, list)) {
        const outline = site[list][i].outline.map((corner): Vec2 => [...corner]);
        for (const corner of outline) shift(corner, [...corner]);
        if (by[0] !== 0 || by[1] !== 0) draft[list]![i].outline = outline;
      }
    }
    if (by[2] === 0) return;
    for (const i of indexesOf(site, items, 'areas')) draft.areas![i].z = rounded(site.areas[i].z + by[2]);
    for (const i of indexesOf(site, items, 'structures')) {
      const { base, top } = site.structures[i];
      Object.assign(draft.structures![i], { base: rounded(base + by[2]), top: rounded(top + by[2]) });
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
    const moved: SiteFile = { ...draft };
    for (const list of LISTS) Object.assign(moved, { [list]: structuredClone(draft[list]) });
    move(items, by)(moved, site);
    return LISTS.flatMap((list) =>
      indexesOf(site, items, list).map((i) => {
        const entries: { id: string | number }[] = draft[list]!;
        const id = freeId(entries, site[list][i].id);
        entries.push({ ...moved[list]![i], id });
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
      ...structuredClone(first),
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
    if (!hasRoof(structure)) return;
    move(loadOf(site, structure), [0, 0, top - structure.top])(draft, site);
    if (draft.plan?.z === structure.top) draft.plan.z = top;
  };

/** An area that is the whole of a roof keeps the roof's shape. */
export const reshape =
  (list: 'structures' | 'areas', index: number, outline: Vec2[]): Operation =>
  (draft, site) => {
    draft[list]![index].outline = outline;
    if (list === 'areas') return;
    const structure = site.structures[index];
    site.areas.forEach((area, i) => {
      if (area.z === structure.top && String(area.outline) === String(structure.outline))
        draft.areas![i].outline = structuredClone(outline);
    });
  };
