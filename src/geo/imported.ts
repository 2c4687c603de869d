/** Works on a `Site` and on a `SiteFile` alike. */
interface WithSurroundings {
  surroundings?: { buildings?: readonly { id: string | number; setAside?: unknown }[] };
}

/** The ids of the structures that came from a buildings file, and were not drawn by the user. */
export const importedIdsOf = ({ surroundings }: WithSurroundings): Set<string> =>
  new Set(surroundings?.buildings?.filter(({ setAside }) => !setAside).map(({ id }) => String(id)));

/** Such a structure is assessed up to its top, but is never trusted to shield anything. */
export const hasAssumedHeight = ({ assumed }: { assumed?: readonly string[] }): boolean =>
  assumed?.includes('top') ?? false;

interface Standing extends WithSurroundings {
  structures: readonly { id: string; kind: string; base: number }[];
  areas: readonly { z?: number }[];
}

/** The ground is level: at the foot of the lowest drawn building or tower, or else at zero, and never above an area. */
export function groundZOf(site: Standing): number {
  const imported = importedIdsOf(site);
  const feet = site.structures
    .filter(({ id, kind }) => (kind === 'building' || kind === 'tower') && !imported.has(id))
    .map(({ base }) => base);
  return Math.min(...(feet.length > 0 ? feet : [0]), ...site.areas.map(({ z = 0 }) => z));
}
