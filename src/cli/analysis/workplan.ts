import { named } from '../../analysis/places.ts';
import { requestsOf, workplanLine } from '../../analysis/wording.ts';
import { workplan } from '../../analysis/workplan/workplan.ts';
import { within } from '../../base/errors.ts';
import type { Tier } from '../../rules/standard.ts';
import { loadSite } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { printResult } from '../output.ts';
import { headingOf } from './findings.ts';

export async function showWorkplan(
  file: string,
  options: SiteOptions & { area: string; access?: Tier },
): Promise<void> {
  const site = await loadSite(file, options);
  const { id } = within({ file }, () => named(site.areas, options.area, 'area'));
  const plan = await workplan(site, id, options.access);
  const requests = requestsOf(plan, site.name).map(({ text }) => text);
  printResult(options, plan, () => [`${headingOf(site)}\n${workplanLine(plan)}`, ...requests].join('\n\n'));
}
