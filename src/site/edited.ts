// Reading an edited site file again without checking all of it, so that a drag costs the same in a town as on one roof.
import { isInputError } from '../base/errors.ts';
import { siteFromFile, withWarnings } from './resolve.ts';
import { MOST_ENTRIES } from './schema/fields.ts';
import type { SiteFile } from './schema/site-file.ts';
import type { Site } from './site.ts';

/** The lists whose entries are checked one by one, but for their ids. */
const LISTS = [
  'antennas',
  'structures',
  'areas',
  'points',
  'routes',
  'barriers',
  'entrances',
  'signs',
] as const;
type List = (typeof LISTS)[number];

/** Every entry is read with these, so a change of one has the whole file checked. */
const READ_WITH = ['standard', 'reflection', 'files'];

const isList = (key: string): key is List => LISTS.includes(key as List);

/**
 * The same as `siteFromFile(file)`. Entries that are the very objects of the last file are taken from the last site, and
 * a list with no change keeps its identity. Neither file may have been changed in place.
 */
export function siteFromEdit(file: SiteFile, last: { file: SiteFile; site: Site }): Site {
  const keys = new Set([...Object.keys(file), ...Object.keys(last.file)]) as Set<keyof SiteFile>;
  const changed = [...keys].filter((key) => file[key] !== last.file[key]);
  const isNarrow = changed.every((key) =>
    isList(key) ? Array.isArray(file[key]) : !READ_WITH.includes(key),
  );
  try {
    const site = isNarrow && withChanges(file, last, changed);
    if (site) return site;
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
  // Only the whole file gives an error its right place.
  return siteFromFile(file);
}

function withChanges(
  file: SiteFile,
  last: { file: SiteFile; site: Site },
  changed: string[],
): Site | undefined {
  const lists = changed.filter(isList);
  const hasNewSettings = changed.some((key) => !isList(key) && key !== 'plan');
  const known = new Map<object, { id: string }>();
  for (const list of lists)
    last.file[list]?.forEach((entry, n) => known.set(entry, (last.site[list] ?? [])[n]));
  const newIn = (list: List): object[] => (file[list] ?? []).filter((entry: object) => !known.has(entry));
  const { version, standard, reflection, files, plan } = file;
  const part = siteFromFile({
    ...(hasNewSettings && Object.fromEntries(Object.entries(file).filter(([key]) => !isList(key)))),
    version,
    standard,
    reflection,
    files,
    plan: plan === last.file.plan ? undefined : plan,
    antennas: [],
    ...Object.fromEntries(lists.map((list) => [list, newIn(list)])),
  });

  const merged = lists.map((list): [List, { id: string }[]] => {
    const read = (part[list] ?? []).values();
    return [
      list,
      (file[list] ?? []).map((entry) => known.get(entry) ?? (read.next().value as { id: string })),
    ];
  });
  const isSound = merged.every(
    ([, entries]) =>
      entries.length <= MOST_ENTRIES && new Set(entries.map(({ id }) => id)).size === entries.length,
  );
  if (!isSound) return undefined;
  const kept = LISTS.filter((list) => list in last.site).map((list) => [list, last.site[list]]);
  return withWarnings({
    ...(hasNewSettings ? part : last.site),
    ...Object.fromEntries([...kept, ...merged]),
  });
}
