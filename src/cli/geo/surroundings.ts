import { dirname, resolve } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { listed } from '../../formats/listed.ts';
import { STOREY_M, type ReadOptions } from '../../geo/buildings/source.ts';
import { coordinatesText, type Coordinates } from '../../geo/frame.ts';
import { NAME_THE_SYSTEM } from '../../geo/reference-systems/convert.ts';
import { withoutSurroundings, withSurroundings, type Adjustment } from '../../geo/surroundings/edit.ts';
import { findNeighbours, middleOfFile } from '../../geo/surroundings/find.ts';
import { middleOfSite, type Found } from '../../geo/surroundings/search.ts';
import {
  doubtsAboutSurroundings,
  notesOnAntennas,
  summaryOf,
  type Summary,
} from '../../geo/surroundings/summary.ts';
import { serialiseSiteFile } from '../../site/parse.ts';
import type { Surroundings } from '../../site/schema/position.ts';
import { siteFileSchema } from '../../site/schema/site-file.ts';
import { validate } from '../../site/validate.ts';
import { allowRewrite, readInput, writeOutput } from '../disk.ts';
import { loadSiteFile, readSiteFile } from '../load-site.ts';
import { oneLine, printResult, type JsonOption } from '../output.ts';

interface Options extends JsonOption, ReadOptions, Adjustment {
  out: string;
  radius?: number;
  origin?: Coordinates;
  crs?: string;
  fresh?: boolean;
}

const ADJUSTMENTS = ['shift', 'host', 'elevation', 'assumedHeight', 'attribution'];

export async function addBuildings(sitePath: string, path: string, options: Options): Promise<void> {
  const { out, heightColumn, heightUnit, crs: referenceSystem } = options;
  allowRewrite(sitePath);
  // In another folder the paths of its pattern files would lead nowhere, so it takes the files with it.
  const staysInFolder = resolve(dirname(sitePath)) === resolve(dirname(out));
  const file = await (staysInFolder ? readSiteFile : loadSiteFile)(sitePath);
  const { antennas, origin: own } = validate(siteFileSchema, file, sitePath);
  const bytes = await readInput(path);
  const origin = options.origin ?? own;
  if (!origin) {
    const middle = await middleOfFile(bytes, path, { referenceSystem }).catch(() => undefined);
    throw new InputError(
      `the site has no "origin", so the buildings cannot be placed: give the latitude and longitude of x = y = 0 with --origin${middle ? `. The buildings lie around ${coordinatesText(middle)}` : ''}`,
      { file: sitePath },
    );
  }
  const search = {
    origin,
    radiusM: options.radius,
    around: middleOfSite(antennas),
    referenceSystem,
    heightColumn,
    heightUnit,
  };
  const found = await findNeighbours(bytes, path, search).catch(namingTheFlag);
  const change = Object.fromEntries(Object.entries(options).filter(([key]) => ADJUSTMENTS.includes(key)));
  const result = withSurroundings(options.fresh ? withoutSurroundings(file) : file, found, change);
  const site = validate(siteFileSchema, result, path);
  await writeOutput(out, serialiseSiteFile(result));

  const summary = summaryOf(site);
  const warnings = [
    ...found.notes,
    ...notesOnAntennas(site),
    ...doubtsAboutSurroundings(site).map(({ message }) => message),
  ];
  if (summary.assumedHeights === summary.buildings && found.columns.length > 0 && !heightColumn)
    warnings.push(
      `No heights were found. If one of these columns has them, name it with --height-column: ${listed(found.columns, 20)}.`,
    );
  printResult(options, { ...summary, attribution: site.surroundings?.attribution, warnings }, () =>
    describe(out, found, summary, site.surroundings).map(oneLine).join('\n'),
  );
}

function namingTheFlag(error: unknown): never {
  if (error instanceof InputError && error.message.includes(NAME_THE_SYSTEM))
    throw new InputError(error.message.replace(NAME_THE_SYSTEM, '$& with --crs'));
  throw error;
}

function describe(
  out: string,
  { radiusM, commonHeight }: Found,
  summary: Summary,
  record?: Surroundings,
): string[] {
  const { buildings, assumedHeights, heightsFromFloors, estimatedHeights, host, setAside } = summary;
  return [
    `Wrote ${out}. Buildings within ${radiusM} m: ${buildings}.`,
    assumedHeights > 0 &&
      `Heights assumed: ${assumedHeights}, at ${record?.assumedHeight ?? commonHeight} m unless something tells otherwise.`,
    heightsFromFloors > 0 && `Heights from a count of floors, at ${STOREY_M} m each: ${heightsFromFloors}.`,
    estimatedHeights > 0 && `Heights that the data marks as machine estimates: ${estimatedHeights}.`,
    host !== undefined && `The antennas' building: ${host}.`,
    setAside.length > 0 && `Left out, as the site's own building stands for them: ${listed(setAside, 5)}.`,
    record?.attribution !== undefined && `Data: ${record.attribution}`,
  ].filter((line) => line !== false);
}
