import { stemOf } from '../../../formats/patterns/draft.ts';
import type { NamedFile } from '../../../formats/zip.ts';
import { checkedSite, NEW_SITE, type ImportPlan } from '../../../inventory/import.ts';
import { PatternLibrary } from '../../../inventory/library.ts';
import { filesOf } from '../../../site/embed.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { freeFolderFor } from '../../core/edit/free-folder.ts';

export type Target = 'new' | 'add' | 'replace';

/** The user's pattern files, and those that the open site holds already, unless they are given anew. */
export function libraryFor(site: SiteFile, given: NamedFile[]): PatternLibrary {
  const names = new Set(given.map(({ name }) => name.toLowerCase()));
  const isGiven = (path: string): boolean =>
    path
      .toLowerCase()
      .split(/[/\\]/)
      .some((part) => names.has(part));
  const folder = freeFolderFor(given, site.files);
  return new PatternLibrary([
    ...filesOf(site).filter(({ name }) => !isGiven(name)),
    ...given.map(({ name, bytes }) => ({ name: folder + name, bytes })),
  ]);
}

/** The site that the import would leave open, or the problems that stop it. */
export function outcomeOf(
  plan: ImportPlan,
  target: Target,
  open: SiteFile,
  tableName: string,
  standard = open.standard,
): ReturnType<typeof checkedSite> {
  const { version: _version, antennas: present, ...rest } = open;
  const alone = checkedSite(plan, { name: stemOf(tableName), standard, ...NEW_SITE });
  if (target === 'new' || !alone.site) return alone;
  const kept = target === 'add' ? present : [];
  const taken = new Set(kept.map(({ id }) => String(id)));
  const own = new Set(plan.antennas.map(({ id }) => id));
  const added = plan.antennas.map((antenna) => {
    let id = String(antenna.id);
    for (let n = 2; taken.has(id) || (id !== antenna.id && own.has(id)); n++) id = `${antenna.id} (${n})`;
    taken.add(id);
    return { ...antenna, id };
  });
  const renamed = added.filter(({ id }, i) => id !== plan.antennas[i].id).length;
  const warnings = [
    ...alone.warnings,
    ...(renamed > 0 ? [`Ids that the site already uses get a number: ${renamed} of them.`] : []),
  ];
  return { ...checkedSite({ ...plan, antennas: [...kept, ...added] }, rest), warnings };
}
