import { headroom } from '../../analysis/headroom/headroom.ts';
import { formatChange, headroomLine } from '../../analysis/power-wording.ts';
import { within } from '../../base/errors.ts';
import { loadSite } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { printResult } from '../output.ts';
import { headingOf } from './findings.ts';

export async function showHeadroom(file: string, options: SiteOptions & { antenna: string }): Promise<void> {
  const site = await loadSite(file, options);
  const result = within({ file }, () => headroom(site, options.antenna));
  const powers = result.fivePercent.transmitters.map((each) => `  ${each.band}: ${formatChange(each)}`);
  printResult(options, result, () => [headingOf(site), headroomLine(result), ...powers].join('\n'));
}
