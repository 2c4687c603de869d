import { assess } from '../../analysis/assess/assess.ts';
import type { Assessment } from '../../analysis/assessment.ts';
import { verdictLine } from '../../analysis/wording.ts';
import { isInputError, messageOf } from '../../base/errors.ts';
import { loadSite } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { BAD_INPUT, NOT_COMPLIANT, print, printable, printWarnings, showProgress } from '../output.ts';
import { describeAssessment } from './findings.ts';

interface Options extends SiteOptions {
  check?: boolean;
  brief?: boolean;
}

/** Sites are read, assessed and printed one at a time, so memory stays flat however many there are. */
export async function assessSites(files: string[], options: Options): Promise<void> {
  const brief = options.brief || files.length > 1;
  const count = { failed: 0, notCompliant: 0 };
  for (const [done, file] of files.entries()) {
    const onProgress = (share: number): void =>
      showProgress(`site ${done + 1} of ${files.length}`, (done + share) / files.length);
    try {
      onProgress(0);
      const site = await loadSite(file, options);
      const result = assess(site, { maps: false, onProgress });
      showProgress('', 1);
      if (!result.compliant) count.notCompliant++;
      if (options.json) {
        await print(`${JSON.stringify({ file, name: site.name, ...withoutOutlines(result) })}\n`);
        continue;
      }
      await print(
        printable(`${brief ? `${file}: ${verdictLine(result)}` : describeAssessment(site, result)}\n`),
      );
      printWarnings(result.warnings.map((warning) => (brief ? `${file}: ${warning}` : warning)));
    } catch (error) {
      showProgress('', 1);
      if (!brief && !isInputError(error)) throw error;
      count.failed++;
      const message = messageOf(error);
      const reason = message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message;
      if (options.json) await print(`${JSON.stringify({ file, error: message, warnings: [] })}\n`);
      else if (brief) await print(printable(`${file}: Error: ${reason.replaceAll('\n', ' ')}\n`));
      console.error(printable(`error: ${file}: ${reason}`));
    }
  }
  if (files.length > 1) {
    const compliant = files.length - count.failed - count.notCompliant;
    console.error(
      `${files.length} sites: ${compliant} compliant, ${count.notCompliant} not, ${count.failed} in error`,
    );
  }
  if (count.failed > 0) process.exitCode = BAD_INPUT;
  else if (options.check && count.notCompliant > 0) process.exitCode = NOT_COMPLIANT;
}

/** Contours run to thousands of corners. The report's DXF carries them. */
const withoutOutlines = (result: Assessment): object => ({
  ...result,
  areas: result.areas.map((area) => ({
    ...area,
    floor: undefined,
    zones: area.zones.map(({ id, areaM2 }) => ({ id, areaM2 })),
  })),
});
