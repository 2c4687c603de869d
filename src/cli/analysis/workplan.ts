import { requestsOf, workplanLine } from '../../analysis/power-wording.ts';
import { surveyOf } from '../../analysis/survey.ts';
import { placesNamed, workplan } from '../../analysis/workplan/workplan.ts';
import { within } from '../../base/errors.ts';
import type { PlaceKind } from '../../places/place.ts';
import type { Tier } from '../../rules/standard.ts';
import { loadSite } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { printResult } from '../output.ts';
import { headingOf } from './findings.ts';

export async function showWorkplan(
  file: string,
  options: SiteOptions & { area: string; access?: Tier; kind?: PlaceKind },
): Promise<void> {
  const site = await loadSite(file, options);
  within({ file }, () => placesNamed(surveyOf(site), options.area, options.kind));
  const plan = await workplan(site, options.area, options.access, options.kind);
  const requests = requestsOf(plan, site.name).map(({ text }) => text);
  printResult(options, plan, () => [`${headingOf(site)}\n${workplanLine(plan)}`, ...requests].join('\n\n'));
}
