import type { NamedFile } from '../../../formats/zip.ts';
import type { Coordinates } from '../../../geo/frame.ts';
import { withSurroundings } from '../../../geo/surroundings/edit.ts';
import { findNeighbours, middleOfFile } from '../../../geo/surroundings/find.ts';
import type { Found, Search } from '../../../geo/surroundings/search.ts';
import { siteFileSchema, type SiteFields, type SiteFile } from '../../../site/schema/site-file.ts';
import { validate } from '../../../site/validate.ts';

export { mapFileFrom } from '../../../geo/export/map-file.ts';

export interface Trial {
  found: Found;
  /** The site as it would be, in SI units. */
  site: SiteFields;
}

/** Reads a file and tries its buildings on the site. */
export async function tryImport({ name, bytes }: NamedFile, file: SiteFile, search: Search): Promise<Trial> {
  const found = await findNeighbours(bytes, name, search);
  return { found, site: validate(siteFileSchema, withSurroundings(file, found), name) };
}

export const middleOf = ({ name, bytes }: NamedFile, options: Partial<Search>): Promise<Coordinates> =>
  middleOfFile(bytes, name, options);
