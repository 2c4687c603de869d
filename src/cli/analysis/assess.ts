import { availableParallelism } from 'node:os';
import type { AssessOptions } from '../../analysis/assess/assess.ts';
import type { Assessment, FloorResult } from '../../analysis/assessment.ts';
import type { AnalysisEngine } from '../../analysis/engine.ts';
import { verdictLine } from '../../analysis/wording.ts';
import { isInputError, messageOf } from '../../base/errors.ts';
import { sourcesOf } from '../../rules/sources.ts';
import type { Site } from '../../site/site.ts';
import { loadSite } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import {
  BAD_INPUT,
  INTERNAL_FAULT,
  NOT_COMPLIANT,
  oneLine,
  print,
  printable,
  printWarnings,
  showProgress,
} from '../output.ts';
import { describeAssessment } from './findings.ts';

interface Options extends SiteOptions {
  check?: boolean;
  brief?: boolean;
  workers?: number;
}

/** Tuned: each worker builds its own gain tables, which pays only from about this many transmitters and places. */
const POOLED_FROM = { transmitters: 200, places: 20 };

/** Assesses on this thread, or on workers that it starts when a site first needs them. */
class Assessor {
  readonly #workers?: number;
  #engine?: AnalysisEngine;

  constructor(workers?: number) {
    this.#workers = workers;
  }

  async assess(site: Site, options: AssessOptions): Promise<Assessment> {
    const isLarge =
      sourcesOf(site.antennas).length >= POOLED_FROM.transmitters &&
      site.areas.length + site.structures.length >= POOLED_FROM.places;
    if ((this.#workers ?? (isLarge ? availableParallelism() : 1)) === 1)
      return (await import('../../analysis/assess/assess.ts')).assess(site, options);
    this.#engine ??= (await import('../../../workers/node/engine.ts')).createNodeEngine(this.#workers);
    return this.#engine.assess(site, options);
  }

  dispose(): void {
    this.#engine?.dispose();
  }
}

/** Sites are read, assessed and printed one at a time, so memory stays flat however many there are. */
export async function assessSites(files: string[], options: Options): Promise<void> {
  const assessor = new Assessor(options.workers);
  await assessEach(files, options, assessor).finally(() => assessor.dispose());
}

async function assessEach(files: string[], options: Options, assessor: Assessor): Promise<void> {
  const brief = options.brief || files.length > 1;
  const count = { failed: 0, faults: 0, notCompliant: 0 };
  for (const [done, file] of files.entries()) {
    const onProgress = (share: number): void =>
      showProgress(`site ${done + 1} of ${files.length}`, (done + share) / files.length);
    try {
      onProgress(0);
      const site = await loadSite(file, options);
      const result = await assessor.assess(site, { maps: false, onProgress });
      showProgress('', 1);
      if (!result.compliant) count.notCompliant++;
      if (options.json) {
        await print(`${JSON.stringify({ file, name: site.name, ...withoutOutlines(result) })}\n`);
        continue;
      }
      await print(
        `${brief ? oneLine(`${file}: ${verdictLine(result)}`) : printable(describeAssessment(site, result))}\n`,
      );
      // In full, the basis stands beside the verdict already.
      const shown = new Set(result.basis.map(({ text }) => text));
      printWarnings(
        brief
          ? result.warnings.map((warning) => `${file}: ${warning}`)
          : result.warnings.filter((warning) => !shown.has(warning)),
      );
    } catch (error) {
      showProgress('', 1);
      if (!brief && !isInputError(error)) throw error;
      count.failed++;
      if (!isInputError(error)) count.faults++;
      const message = messageOf(error);
      const reason = message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message;
      if (options.json) await print(`${JSON.stringify({ file, error: message, warnings: [] })}\n`);
      else if (brief) await print(`${oneLine(`${file}: Error: ${reason}`)}\n`);
      console.error(oneLine(`error: ${file}: ${reason}`));
    }
  }
  if (files.length > 1) {
    const compliant = files.length - count.failed - count.notCompliant;
    console.error(
      `${files.length} sites: ${compliant} compliant, ${count.notCompliant} not, ${count.failed} in error`,
    );
  }
  if (count.failed > 0) process.exitCode = count.faults > 0 ? INTERNAL_FAULT : BAD_INPUT;
  else if (options.check && count.notCompliant > 0) process.exitCode = NOT_COMPLIANT;
}

/** Contours run to thousands of corners. The report's DXF carries them. */
function withoutOutlines(result: Assessment): object {
  const lean = (floor: FloorResult): object => ({
    ...floor,
    floor: undefined,
    zones: floor.zones.map(({ id, areaM2 }) => ({ id, areaM2 })),
  });
  return { ...result, areas: result.areas.map(lean), floors: result.floors.map(lean) };
}
