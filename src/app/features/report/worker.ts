import { expose } from 'comlink';
import { assess } from '../../../analysis/assess/assess.ts';
import { dxfFrom } from '../../../report/exports/dxf.ts';
import { mapsCsvFrom } from '../../../report/exports/map-csv.ts';
import type { ReportOptions } from '../../../report/options.ts';
import { siteFromFile } from '../../../site/resolve.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { LengthUnit } from '../../../units/format.ts';

const jobs = {
  async pdf(
    file: SiteFile,
    options: ReportOptions,
    onProgress: (share: number) => void,
  ): Promise<{ pdf: Uint8Array; warnings: string[] }> {
    const { reportOf } = await import('../../../report/report.ts');
    const { pdf, warnings } = await reportOf(file, options, onProgress);
    return { pdf, warnings };
  },
  csv: (file: SiteFile, units: LengthUnit): string => mapsCsvFrom(assess(siteFromFile(file)), units),
  dxf(file: SiteFile, units: LengthUnit): string {
    const site = siteFromFile(file);
    return dxfFrom(site, assess(site), units);
  },
};

export type Jobs = typeof jobs;

expose(jobs);
