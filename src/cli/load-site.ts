import { readdir } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { embedFiles } from '../site/embed.ts';
import { parseSiteFile } from '../site/parse.ts';
import { siteFromFile } from '../site/resolve.ts';
import type { SiteFile } from '../site/schema/site-file.ts';
import type { Site } from '../site/site.ts';
import { readInput } from './disk.ts';

export type SiteOverrides = Pick<SiteFile, 'standard' | 'model'>;

/** A site file from disk, with the pattern files that it names embedded. */
export async function loadSiteFile(path: string, { standard, model }: SiteOverrides = {}): Promise<SiteFile> {
  const file = parseSiteFile(await readInput(path), path);
  return embedFiles({ ...file, ...(standard && { standard }), ...(model && { model }) }, async (name) => {
    const found = await locate(resolve(dirname(path), name.replaceAll('\\', '/')));
    return found === undefined ? undefined : readInput(found);
  });
}

export async function loadSite(path: string, overrides?: SiteOverrides): Promise<Site> {
  return siteFromFile(await loadSiteFile(path, overrides), path);
}

/** A site written on Windows may spell a path in another letter case. */
async function locate(path: string): Promise<string | undefined> {
  if (existsSync(path)) return path;
  const folder = dirname(path) === path ? undefined : await locate(dirname(path));
  if (folder === undefined) return undefined;
  const names = await readdir(folder).catch(() => []);
  const matches = names.filter((name) => name.toLowerCase() === basename(path).toLowerCase());
  return matches.length === 1 ? join(folder, matches[0]) : undefined;
}
