import type { Standard } from '../rules/standard.ts';
import type { OwnContent } from '../site/schema/report.ts';
import type { Findings } from './findings/findings.ts';
import type { ReportOptions } from './options.ts';
import type { Pictures } from './pictures.ts';

/** What each section of the report is written from. Every string in it can be printed. */
export interface ReportData extends Findings, Required<ReportOptions> {
  standard: Standard;
  /** The user's words. Their pictures are in `pictures`. */
  own: Omit<OwnContent, 'logo' | 'photos'> & { captions: string[] };
  pictures: Pictures;
  hash: string;
  /** The width of an upright page's text, in points. */
  width: number;
}
