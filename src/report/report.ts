import type { Assessment } from '../analysis/assessment.ts';
import { within } from '../base/errors.ts';
import { standardOf } from '../rules/catalogue.ts';
import { siteFromFile } from '../site/resolve.ts';
import type { PlanEntry } from '../site/schema/layout.ts';
import type { SiteFile } from '../site/schema/site-file.ts';
import type { Site } from '../site/site.ts';
import type { ReportData } from './data.ts';
import { findingsOf } from './findings/findings.ts';
import type { ShownMeasures } from './findings/measures.ts';
import { hashOf } from './input-hash.ts';
import { today, usualPaper, type ReportOptions } from './options.ts';
import { pdfFrom } from './page/document.ts';
import { printable } from './page/printable.ts';
import { MARGIN, PAGE_SIZES } from './page/style.ts';
import { picturesOf } from './pictures.ts';
import { assumptions } from './sections/assumptions.ts';
import { certification } from './sections/certification.ts';
import { coLocation } from './sections/co-location.ts';
import { cover } from './sections/cover.ts';
import { criteria } from './sections/criteria.ts';
import { elevations } from './sections/elevations.ts';
import { ground } from './sections/ground.ts';
import { inventory } from './sections/inventory.ts';
import { measurements } from './sections/measurements.ts';
import { measures } from './sections/measures.ts';
import { method } from './sections/method.ts';
import { radioOpening, radioSections } from './sections/one-radio.ts';
import { ownTexts, photographs } from './sections/own-content.ts';
import { otherPlaces } from './sections/places.ts';
import { plans } from './sections/plans.ts';
import { positions } from './sections/positions.ts';
import { references } from './sections/references.ts';
import { routes } from './sections/routes.ts';
import { safety } from './sections/safety.ts';
import { siteAndAccess } from './sections/site.ts';
import { summary } from './sections/summary.ts';
import { uncertainty } from './sections/uncertainty.ts';

export interface Report {
  pdf: Uint8Array;
  /** What every level in it comes from. */
  assessment: Assessment;
  /** The barriers and signs that it draws. */
  measures: ShownMeasures;
  hash: string;
  /** About the printing alone. Those about the site are in the assessment. */
  warnings: string[];
}

interface Request extends ReportOptions {
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
  /** Names the site in error messages. */
  fileName?: string;
}

/** Each gives nothing where it has nothing to say. */
const SECTIONS = [
  summary,
  ownTexts,
  coLocation,
  siteAndAccess,
  photographs,
  measures,
  plans,
  routes,
  criteria,
  otherPlaces,
  ground,
  elevations,
  measurements,
  positions,
  inventory,
  method,
  uncertainty,
  safety,
  assumptions,
  references,
  certification,
];

/** Chosen: the share of the time that goes to the findings. The rest lays out the pages. */
const FINDINGS_SHARE = 0.85;

/** The report on a site file whose patterns are embedded. It takes seconds, so a page runs it in a worker. */
export const reportOf = async (file: SiteFile, request: Request = {}): Promise<Report> =>
  reportOn({ site: siteFromFile(file, request.fileName), plan: file.plan, hash: hashOf(file) }, request);

export async function reportOn(
  { site: whole, plan, hash }: { site: Site; plan?: PlanEntry; hash: string },
  { onProgress, fileName, ...options }: Request,
): Promise<Report> {
  const { report: content = {}, ...site } = whole;
  const { units = 'm', paper = usualPaper(site.standard, units), date = today() } = options;
  const { pictures, warnings: ofPictures } = within({ file: fileName }, () => picturesOf(content, plan));
  const findings = await findingsOf(site, (share) => onProgress?.(FINDINGS_SHARE * share));
  const own = {
    texts: content.texts,
    certification: content.certification,
    captions: (content.photos ?? []).map(({ caption = '' }) => caption),
  };
  const { data: printed, warnings: ofText } = printable({ ...findings, own });
  const warnings = [...ofPictures, ...ofText];
  printed.assessment.warnings.push(...warnings);
  const data: ReportData = {
    ...printed,
    units,
    paper,
    date,
    standard: standardOf(printed.site.standard),
    pictures,
    hash,
    width: PAGE_SIZES[paper].width - 2 * MARGIN.side,
  };
  const pdf = await (data.radio
    ? pdfFrom(data, radioOpening(data), radioSections(data, data.radio))
    : pdfFrom(
        data,
        cover(data),
        SECTIONS.flatMap((section) => section(data) ?? []),
      ));
  onProgress?.(1);
  return { pdf, assessment: findings.assessment, measures: findings.measures, hash, warnings };
}
