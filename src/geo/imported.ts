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
