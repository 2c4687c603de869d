import solverUrl from 'highs/runtime?url';
import { assess } from '../../../analysis/assess/assess.ts';
import { locateSolver } from '../../../analysis/workplan/least-loss.ts';
import { dxfFrom } from '../../../report/exports/dxf.ts';
import { mapsCsvFrom } from '../../../report/exports/map-csv.ts';
import type { ReportOptions } from '../../../report/options.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { Site } from '../../../site/site.ts';
import type { LengthUnit } from '../../../units/format.ts';

locateSolver(solverUrl);

export async function pdf(
  file: SiteFile,
  options: ReportOptions,
  onProgress: (share: number) => void,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { reportOf } = await import('../../../report/report.ts');
  const { pdf: bytes, warnings } = await reportOf(file, { ...options, onProgress });
  return { bytes, warnings };
}

export const csv = (site: Site, units: LengthUnit): string => mapsCsvFrom(assess(site), units);

export const dxf = (site: Site, units: LengthUnit): string => dxfFrom(site, assess(site), units);
