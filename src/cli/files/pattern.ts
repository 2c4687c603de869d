import { existsSync } from 'node:fs';
import { beamOf } from '../../antenna/cut.ts';
import type { Cut, Pattern } from '../../antenna/pattern.ts';
import { within } from '../../base/errors.ts';
import { companionPathsOf } from '../../formats/patterns/companion.ts';
import type { ReadOptions } from '../../formats/patterns/draft.ts';
import { pickPatterns } from '../../formats/patterns/pick.ts';
import { readPatternFile } from '../../formats/patterns/read.ts';
import { withGain } from '../../formats/patterns/with-gain.ts';
import { formatNumber } from '../../units/format.ts';
import { readInput } from '../disk.ts';
import { printResult, table, type JsonOption } from '../output.ts';

interface PatternOptions extends JsonOption, Pick<ReadOptions, 'verticalPositive'> {
  gain?: number;
  name?: string;
  mirror?: boolean;
  verticalFile?: string;
}

interface Summary extends Omit<Pattern, 'horizontal' | 'vertical'> {
  peakAzimuthDeg: number;
  peakDownDeg: number;
  horizontalBeamwidthDeg: number;
  verticalBeamwidthDeg: number;
}

export async function showPatterns(file: string, options: PatternOptions): Promise<void> {
  const { gain: gainDbi, name, mirror, verticalPositive } = options;
  const bytes = await readInput(file);
  const other = options.verticalFile ?? companionPathsOf(file).find((path) => existsSync(path));
  const companion = other === undefined ? undefined : { name: other, content: await readInput(other) };
  const { patterns, faults } = readPatternFile(bytes, file, { companion, verticalPositive });
  const uses = within({ file }, () =>
    pickPatterns(patterns, { names: name === undefined ? undefined : [name] }).map((found) =>
      within({ at: found.entry }, () => withGain(found, { gainDbi, mirror }, '--gain')),
    ),
  );
  const warnings = [
    ...uses.flatMap((use) => use.warnings.map((warning) => `${use.pattern.name}: ${warning}`)),
    ...faults.map((fault) => `Not read: ${fault}`),
  ];
  const summaries = uses.map(({ pattern }) => summaryOf(pattern));
  printResult(options, { patterns: summaries, warnings: [...new Set(warnings)] }, () =>
    table(
      [
        ['Name', 'Format', 'Frequency', 'Gain', 'Peak azimuth', 'Peak down', 'H width', 'V width'],
        ...summaries.map(rowOf),
      ],
      2,
    ),
  );
}

/** A coarse table can rest at 3.0 dB for degrees on end; a datasheet's beamwidth ends where it gets there. */
const strictly = (cut: Cut): Cut => ({
  ...cut,
  lossDb: cut.lossDb.map((db) => (db === 3 ? db + 1e-12 : db)),
});

function summaryOf({ horizontal, vertical, ...labels }: Pattern): Summary {
  const [across, down] = [beamOf(strictly(horizontal)), beamOf(strictly(vertical), 90)];
  return {
    ...labels,
    peakAzimuthDeg: across.peakDeg,
    peakDownDeg: down.peakDeg,
    horizontalBeamwidthDeg: across.widthDeg,
    verticalBeamwidthDeg: down.widthDeg,
  };
}

function rowOf(summary: Summary): string[] {
  const angles = [
    summary.peakAzimuthDeg,
    summary.peakDownDeg,
    summary.horizontalBeamwidthDeg,
    summary.verticalBeamwidthDeg,
  ];
  return [
    summary.name,
    summary.format,
    summary.frequencyMHz === null ? '–' : `${formatNumber(summary.frequencyMHz, 6)} MHz`,
    `${summary.gainDbi.toFixed(2)} dBi`,
    ...angles.map((deg) => `${deg.toFixed(1)}°`),
  ];
}
