import { dirname, resolve } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { listed } from '../../formats/listed.ts';
import { STOREY_M, type ReadOptions } from '../../geo/buildings/source.ts';
import type { Coordinates } from '../../geo/frame.ts';
import { NAME_THE_SYSTEM } from '../../geo/reference-systems/convert.ts';
import type { Adjustment } from '../../geo/surroundings/edit.ts';
import { GIVE_THE_ORIGIN, importBuildings } from '../../geo/surroundings/import.ts';
import type { Found } from '../../geo/surroundings/search.ts';
import type { Summary } from '../../geo/surroundings/summary.ts';
import { serialiseSiteFile } from '../../site/parse.ts';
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

export async function addBuildings(sitePath: string, path: string, options: Options): Promise<void> {
  const { out, heightColumn, crs: referenceSystem, radius: radiusM } = options;
  allowRewrite(sitePath);
  // In another folder the paths of its pattern files would lead nowhere, so it takes the files with it.
  const staysInFolder = resolve(dirname(sitePath)) === resolve(dirname(out));
  const { file, summary, found, warnings } = await importBuildings(
    await (staysInFolder ? readSiteFile : loadSiteFile)(sitePath),
    await readInput(path),
    { ...options, siteName: sitePath, fileName: path, referenceSystem, radiusM },
  ).catch(namingTheFlag);
  await writeOutput(out, serialiseSiteFile(file));

  if (summary.assumedHeights === summary.buildings && found.columns.length > 0 && !heightColumn)
    warnings.push(
      `No heights were found. If one of these columns has them, name it with --height-column: ${listed(found.columns, 20)}.`,
    );
  printResult(options, { ...summary, warnings }, () => describe(out, found, summary).map(oneLine).join('\n'));
}

function namingTheFlag(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(
    error.message.replace(NAME_THE_SYSTEM, '$& with --crs').replace(GIVE_THE_ORIGIN, '$& with --origin'),
  );
}

function describe(out: string, { radiusM }: Found, summary: Summary): string[] {
  const { buildings, assumedHeights, heightsFromFloors, estimatedHeights, host, setAside } = summary;
  return [
    `Wrote ${out}. Buildings within ${radiusM} m: ${buildings}.`,
    assumedHeights > 0 &&
      `Heights assumed: ${assumedHeights}, at ${summary.assumedHeightM} m unless something tells otherwise.`,
    heightsFromFloors > 0 && `Heights from a count of floors, at ${STOREY_M} m each: ${heightsFromFloors}.`,
    estimatedHeights > 0 && `Heights that the data marks as machine estimates: ${estimatedHeights}.`,
    host !== undefined && `The antennas' building: ${host}.`,
    setAside.length > 0 && `Left out, as the site's own building stands for them: ${listed(setAside, 5)}.`,
    summary.attribution !== undefined && `Data: ${summary.attribution}`,
  ].filter((line) => line !== false);
}
