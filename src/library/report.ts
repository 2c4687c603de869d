import { within } from '../base/errors.ts';
import { hashOf, hashOfData } from '../report/input-hash.ts';
import { checkedDate, PAPERS, type ReportOptions as Format } from '../report/options.ts';
import type { Report } from '../report/report.ts';
import { fileOf, siteFromFile } from '../site/resolve.ts';
import { choice } from '../site/schema/fields.ts';
import type { Site } from '../site/site.ts';
import { validate } from '../site/validate.ts';
import { afresh } from './afresh.ts';

export type { Report };

export interface ReportOptions extends Format {
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
}

/**
 * The PDF report, made on the calling thread. Its code and fonts are loaded by the first call. A site that is still as it
 * was read has its file's hash; one that a program built or changed has the hash of its own content.
 */
export async function report(site: Site, options: ReportOptions = {}): Promise<Report> {
  const { date, onProgress } = options;
  const units = within({ at: 'units' }, () => validate(choice(['m', 'ft']).optional(), options.units));
  const paper = within({ at: 'paper' }, () => validate(choice(PAPERS).optional(), options.paper));
  if (date !== undefined) within({ at: 'date' }, () => checkedDate(date));
  const file = fileOf(site);
  const ownHash = hashOfData(site);
  const hash = file && hashOfData(siteFromFile(file)) === ownHash ? hashOf(file) : ownHash;
  const { reportOn } = await import('../report/report.ts');
  return reportOn({ site: afresh(site), plan: file?.plan, hash }, { units, paper, date, onProgress });
}
