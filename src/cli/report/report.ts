import { parse } from 'node:path';
import { assess } from '../../analysis/assess/assess.ts';
import { verdictLine } from '../../analysis/wording.ts';
import { within } from '../../base/errors.ts';
import { dxfFrom } from '../../report/exports/dxf.ts';
import { mapsCsvFrom } from '../../report/exports/map-csv.ts';
import { hashOf } from '../../report/input-hash.ts';
import type { ReportOptions } from '../../report/options.ts';
import { siteFromFile } from '../../site/resolve.ts';
import { REPORT_LIMITS } from '../../site/schema/report.ts';
import type { SiteFile } from '../../site/schema/site-file.ts';
import type { LengthUnit } from '../../units/format.ts';
import { readInput, writeOutput } from '../disk.ts';
import { loadSiteFile } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { printResult, showProgress } from '../output.ts';

export interface Options extends SiteOptions, ReportOptions {
  units: LengthUnit;
  out?: string;
  csv?: string;
  dxf?: string;
  logo?: string;
  photo?: string[];
}

async function readPicture(file: string, mostBytes: number): Promise<string> {
  const { pictureUrlFrom } = await import('../../report/pictures.ts');
  const bytes = await readInput(file);
  return within({ file }, () => pictureUrlFrom(bytes, mostBytes));
}

async function withPictures(file: SiteFile, { logo, photo = [] }: Options): Promise<SiteFile> {
  if (logo === undefined && photo.length === 0) return file;
  const own = { ...file.report };
  if (logo !== undefined) own.logo = await readPicture(logo, REPORT_LIMITS.logoBytes);
  for (const path of photo) {
    const image = await readPicture(path, REPORT_LIMITS.photoBytes);
    own.photos = [...(own.photos ?? []), { image, caption: parse(path).name }];
  }
  return { ...file, report: own };
}

export async function report(path: string, options: Options): Promise<void> {
  const { out, csv, dxf, units, paper, date } = options;
  const file = await withPictures(await loadSiteFile(path, options), options);
  const site = siteFromFile(file, path);
  const onProgress = (share: number): void => showProgress('report', share);
  try {
    const { reportOf } = out === undefined ? {} : await import('../../report/report.ts');
    const printed = await reportOf?.(file, { units, paper, date, onProgress, fileName: path });
    const assessment = printed?.assessment ?? assess(site, { onProgress });
    if (out !== undefined && printed) await writeOutput(out, printed.pdf);
    if (csv !== undefined) await writeOutput(csv, mapsCsvFrom(assessment, units));
    if (dxf !== undefined) await writeOutput(dxf, dxfFrom(site, assessment, units, printed?.measures));
    const files = [out, csv, dxf].filter((each) => each !== undefined);
    const warnings = [...assessment.warnings, ...(printed?.warnings ?? [])];
    onProgress(1);
    printResult(
      options,
      { files, compliant: assessment.compliant, inputSha256: printed?.hash ?? hashOf(file), warnings },
      () => [verdictLine(assessment), ...files.map((each) => `Wrote ${each}`)].join('\n'),
    );
  } finally {
    onProgress(1);
  }
}
