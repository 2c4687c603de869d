// An import from start to finish, for the command and the library. The app runs the same steps, with a preview between.
import { InputError } from '../../base/errors.ts';
import { positionFields } from '../../site/schema/position.ts';
import { siteFileSchema, type SiteFile } from '../../site/schema/site-file.ts';
import { validate } from '../../site/validate.ts';
import { coordinatesText } from '../frame.ts';
import { withoutSurroundings, withSurroundings, type Adjustment } from './edit.ts';
import { findNeighbours, middleOfFile } from './find.ts';
import { middleOfSite, type Found, type Search } from './search.ts';
import { summaryOf, warningsOfImport, type Summary } from './summary.ts';

export interface ImportOptions extends Partial<Omit<Search, 'around'>>, Adjustment {
  /** Name the two files in messages. */
  siteName?: string;
  fileName?: string;
  /** Forget the earlier import, with its corrections. */
  fresh?: boolean;
}

export interface Imported {
  file: SiteFile;
  summary: Summary;
  found: Found;
  warnings: string[];
}

/** The message that the user answers by giving an origin has these words. */
export const GIVE_THE_ORIGIN = 'give the latitude and longitude of x = y = 0';

const ADJUSTMENTS = ['shift', 'host', 'elevation', 'assumedHeight', 'attribution'];

export async function importBuildings(
  given: SiteFile,
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<Imported> {
  const { siteName = 'site', fileName = 'buildings' } = options;
  const own = validate(siteFileSchema, given, siteName);
  const origin = validate(positionFields.origin, options.origin, 'origin') ?? own.origin;
  if (!origin) {
    const middle = await middleOfFile(bytes, fileName, options).catch(() => undefined);
    throw new InputError(
      `the site has no "origin", so the buildings cannot be placed: ${GIVE_THE_ORIGIN}${middle ? `. The buildings lie around ${coordinatesText(middle)}` : ''}`,
      { file: siteName },
    );
  }
  const found = await findNeighbours(bytes, fileName, {
    ...options,
    origin,
    around: middleOfSite(own.antennas),
  });
  const change = Object.entries(options).filter(
    ([key, value]) => ADJUSTMENTS.includes(key) && value !== undefined,
  );
  const file = withSurroundings(
    options.fresh ? withoutSurroundings(given) : given,
    found,
    Object.fromEntries(change),
  );
  const site = validate(siteFileSchema, file, fileName);
  return { file, summary: summaryOf(site), found, warnings: [...found.notes, ...warningsOfImport(site)] };
}
