// What the library offers in Node and in the browser alike. Once released, these names and their meanings stay.
import { InputError } from '../base/errors.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { emittersFromSite } from '../field/emitter.ts';
import * as field from '../field/probe.ts';
import { probeSite, type SiteReading } from '../field/probe-site.ts';
import { modelWarnings } from '../field/warnings.ts';
import { embedFiles, type FileReader } from '../site/embed.ts';
import { parseSiteFile, restoreSiteFile } from '../site/parse.ts';
import { siteFromFile } from '../site/resolve.ts';
import type { SiteFile } from '../site/schema/site-file.ts';
import type { Site } from '../site/site.ts';
import { afresh } from './afresh.ts';

export * from './analyses.ts';
export * from './map.ts';
export * from './report.ts';
export { InputError, isInputError } from '../base/errors.ts';
export { safeDistance } from '../field/safe-distance.ts';
export type { Vec3 } from '../geometry/vectors.ts';
export type { ProbeOptions, Reading, SourceReading } from '../field/probe.ts';
export type { Radio, SafeDistance } from '../field/safe-distance.ts';
export type { Zone } from '../field/zones/surface.ts';
export type { Site, SiteFile, SiteReading };
export type { ZonesOptions, ZonesResult } from './zones.ts';

export interface ReadOptions {
  /** Names the site in error messages. */
  fileName?: string;
  /** Supplies the pattern files that the site names but does not hold. */
  readFile?: FileReader;
}

/** A site from a site file's bytes, text or parsed JSON. Bad input rejects with an `InputError`. */
export async function readSite(
  content: Uint8Array | string | SiteFile,
  options: ReadOptions = {},
): Promise<Site> {
  const { fileName = 'site', readFile = async (): Promise<undefined> => undefined } = options;
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  const file = isRaw ? parseSiteFile(content, fileName) : restoreSiteFile(content, fileName);
  return siteFromFile(await embedFiles(file, readFile), fileName);
}

/** Exposure at points, in total and by transmitter, on the calling thread. */
export function probe(
  given: Site,
  points: readonly Vec3[],
  options?: field.ProbeOptions,
): { points: SiteReading[]; warnings: string[] } {
  const faulty = points.findIndex((point) => ![0, 1, 2].every((axis) => Number.isFinite(point[axis])));
  if (faulty >= 0)
    throw new InputError('must be three finite numbers: [x, y, z]', { at: `points[${faulty}]` });
  const site = afresh(given);
  const emitters = emittersFromSite(site);
  const readings = probeSite(site, emitters, points, options);
  return {
    points: readings,
    warnings: [...site.warnings, ...modelWarnings(emitters), ...field.readingWarnings(readings)],
  };
}
