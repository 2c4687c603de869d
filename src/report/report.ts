import type { Assessment } from '../analysis/assessment.ts';
import type { SiteFile } from '../site/schema/site-file.ts';
import { siteFromFile } from '../site/resolve.ts';
import { standardOf } from '../rules/catalogue.ts';
import { findingsOf, type Subject } from './findings.ts';
import { hashOf } from './input-hash.ts';
import type { ReportOptions } from './options.ts';
import { pdfFrom } from './page/document.ts';
import { printable } from './page/printable.ts';
import { MARGIN, PAGE_SIZES } from './page/style.ts';
import { assumptions } from './sections/assumptions.ts';
import { barriers } from './sections/barriers.ts';
import { cover } from './sections/cover.ts';
import { elevations } from './sections/elevations.ts';
import { ground } from './sections/ground.ts';
import { inventory } from './sections/inventory.ts';
import { measurements } from './sections/measurements.ts';
import { method } from './sections/method.ts';
import { plans } from './sections/plans.ts';
import { safety } from './sections/safety.ts';
import { siteAndAccess } from './sections/site.ts';
import { summary } from './sections/summary.ts';

export interface Report {
  pdf: Uint8Array;
  /** What every figure in it comes from. */
  assessment: Assessment;
  hash: string;
  /** About the printing alone. Those about the site are in the assessment. */
  warnings: string[];
}

/** Each gives nothing where it has nothing to say. */
const SECTIONS = [
  summary,
  siteAndAccess,
  inventory,
  method,
  ground,
  plans,
  elevations,
  barriers,
  safety,
  measurements,
  assumptions,
];

/** The report on a site file whose patterns are embedded. It takes seconds, so a page runs it in a worker. */
export async function reportOf(
  file: SiteFile,
  options: ReportOptions,
  onProgress: (share: number) => void = () => undefined,
): Promise<Report> {
  const findings = findingsOf(siteFromFile(file), (share) => onProgress(0.75 * share));
  onProgress(0.75);
  const { data, warnings } = printable(findings);
  data.assessment.warnings.push(...warnings);
  const subject: Subject = {
    ...data,
    ...options,
    standard: standardOf(data.site.standard),
    hash: hashOf(file),
    width: PAGE_SIZES[options.paper].width - 2 * MARGIN.side,
  };
  const sections = SECTIONS.flatMap((section) => section(subject) ?? []);
  const pdf = await pdfFrom(subject, cover(subject), sections);
  return { pdf, assessment: findings.assessment, hash: subject.hash, warnings };
}
