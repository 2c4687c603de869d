import { assess } from '../../analysis/assess/assess.ts';
import { verdictLine } from '../../analysis/wording.ts';
import { dxfFrom } from '../../report/exports/dxf.ts';
import { mapsCsvFrom } from '../../report/exports/map-csv.ts';
import { hashOf } from '../../report/input-hash.ts';
import { today, usualPaper, type ReportOptions } from '../../report/options.ts';
import { siteFromFile } from '../../site/resolve.ts';
import type { LengthUnit } from '../../units/format.ts';
import { writeOutput } from '../disk.ts';
import { loadSiteFile } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { printResult, showProgress } from '../output.ts';

export interface Options extends SiteOptions, Partial<ReportOptions> {
  units: LengthUnit;
  out?: string;
  csv?: string;
  dxf?: string;
}

export async function report(path: string, options: Options): Promise<void> {
  const { out, csv, dxf, units, paper = usualPaper(units), date = today() } = options;
  const file = await loadSiteFile(path, options);
  const site = siteFromFile(file, path);
  const onProgress = (share: number): void => showProgress('report', share);
  try {
    const printed =
      out === undefined
        ? undefined
        : await (await import('../../report/report.ts')).reportOf(file, { units, paper, date }, onProgress);
    const assessment = printed?.assessment ?? assess(site, { onProgress });
    if (out !== undefined && printed) await writeOutput(out, printed.pdf);
    if (csv !== undefined) await writeOutput(csv, mapsCsvFrom(assessment, units));
    if (dxf !== undefined) await writeOutput(dxf, dxfFrom(site, assessment, units));
    const files = [out, csv, dxf].filter((each) => each !== undefined);
    const warnings = [...assessment.warnings, ...(printed?.warnings ?? [])];
    onProgress(1);
    printResult(
      options,
      { files, compliant: assessment.compliant, inputSha256: hashOf(file), warnings },
      () => [verdictLine(assessment), ...files.map((each) => `Wrote ${each}`)].join('\n'),
    );
  } finally {
    onProgress(1);
  }
}
