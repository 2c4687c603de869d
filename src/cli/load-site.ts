import { readdir } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { embedFiles, patternPathsOf } from '../site/embed.ts';
import { parseSiteFile } from '../site/parse.ts';
import { siteFromFile } from '../site/resolve.ts';
import type { SiteFile } from '../site/schema/site-file.ts';
import type { Site } from '../site/site.ts';
import { protectInput, readInput } from './disk.ts';
import { oneLine, type JsonOption } from './output.ts';

export type SiteOverrides = Pick<SiteFile, 'standard' | 'model'>;

const pathBeside = (site: string, name: string): string => resolve(dirname(site), name.replaceAll('\\', '/'));

/** A site file as it is on disk. The pattern files that it names count as inputs, whether or not they are read. */
export async function readSiteFile(path: string): Promise<SiteFile> {
  protectInput(path, 'the site file');
  const file = parseSiteFile(await readInput(path), path);
  for (const name of patternPathsOf(file)) {
    const named = pathBeside(path, name);
    for (const each of [named, (await locate(named)) ?? named])
      protectInput(each, 'a pattern file of the site');
  }
  return file;
}

/** A site file from disk, with the pattern files that it names embedded. */
export async function loadSiteFile(path: string, { standard, model }: SiteOverrides = {}): Promise<SiteFile> {
  const file = await readSiteFile(path);
  return embedFiles({ ...file, ...(standard && { standard }), ...(model && { model }) }, async (name) => {
    const found = await locate(pathBeside(path, name));
    return found === undefined ? undefined : readInput(found);
  });
}

/** A site to compute on. For text output its names are each put on one line; JSON keeps them as they are. */
export async function loadSite(path: string, options: SiteOverrides & JsonOption = {}): Promise<Site> {
  const file = await loadSiteFile(path, options);
  return siteFromFile(options.json ? file : withOneLineText(file), path);
}

/** All but the patterns and their files, whose names must still match. */
function withOneLineText<T>(value: T): T {
  if (typeof value === 'string') return oneLine(value) as T;
  if (Array.isArray(value)) return value.map(withOneLineText) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      key === 'files' || key === 'pattern' ? inner : withOneLineText(inner),
    ]),
  ) as T;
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
