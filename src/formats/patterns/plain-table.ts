import { beamOf } from '../../antenna/cut.ts';
import { InputError, within } from '../../base/errors.ts';
import { DIPOLE_DBI } from '../../units/physics.ts';
import { planeInName } from './companion.ts';
import type { Plane } from './complete.ts';
import { cutFrom, envelopeOf, leastOf, mirrored, samplesOf } from './cuts.ts';
import {
  stemOf,
  type Draft,
  type PatternFormat,
  type ReadOptions,
  type Sample,
  type Source,
} from './draft.ts';
import { frequencyFrom, gainFrom } from './header-values.ts';
import { lossFromField } from './numbers.ts';
import { blocksOf, FEWEST_ROWS, plainCutsOf, type PlainCut } from './plain-blocks.ts';

type Pair = Partial<Record<Plane, PlainCut>>;

/** Tables of angles and dB, which follow no standard: each assumption is a warning. */
export const plainTable: PatternFormat = {
  recognises({ lines }) {
    const [first] = blocksOf(lines.slice(0, 200));
    return first !== undefined && first.lines.length >= FEWEST_ROWS;
  },
  read(source, companion, options) {
    let cuts = cutsIn(source);
    if (companion && cuts.length === 1) {
      const others = within({ file: companion.fileName }, () => cutsIn(companion));
      if (others.length !== 1)
        throw new InputError('expected a table of one cut', { file: companion.fileName });
      const plane = cuts[0].plane ?? 'horizontal';
      cuts = [
        { ...cuts[0], plane },
        { ...others[0], plane: otherThan(plane) },
      ];
    }
    const title =
      cuts[0].titles.length > 1 && !/[,;\t]|hz\b|^gain/i.test(cuts[0].titles[0]) ? cuts[0].titles[0] : '';
    return pairsOf(cuts).map((pair) => draftFrom(pair, title || stemOf(source.fileName), options));
  },
};

const otherThan = (plane: Plane): Plane => (plane === 'horizontal' ? 'vertical' : 'horizontal');

function cutsIn({ lines, fileName }: Source): PlainCut[] {
  const cuts = plainCutsOf(lines);
  return cuts.length === 1 ? [{ ...cuts[0], plane: cuts[0].plane ?? planeInName(fileName) }] : cuts;
}

function pairsOf(cuts: PlainCut[]): Pair[] {
  const pairs: Pair[] = [{}];
  for (const cut of cuts) {
    const last = pairs[pairs.length - 1];
    const plane = cut.plane ?? (last.horizontal && !last.vertical ? 'vertical' : 'horizontal');
    if (last[plane]) pairs.push({ [plane]: cut });
    else last[plane] = cut;
  }
  return pairs;
}

function draftFrom({ horizontal, vertical }: Pair, name: string, options: ReadOptions): Draft {
  const warnings: string[] = [];
  const titles = [horizontal, vertical].flatMap((cut) => cut?.titles ?? []);
  const values = [horizontal, vertical].flatMap((cut) => cut?.values.map(([, value]) => value) ?? []);
  const [least, most] = [leastOf(values), -leastOf(values.map((value) => -value))];
  const stated = titles.flatMap(
    (title) => /^(?:peak |max )?gain[\s:=,;]+([+-]?\d.*)/i.exec(title)?.[1] ?? [],
  );
  // After a number, as in a title such as `Sector 17 dBi`, the unit is not the table's.
  const unit =
    stated.length > 0
      ? undefined
      : /(?<!\d ?)\bdB([id])\b/i.exec(titles.join(' ').replaceAll('_', ' '))?.[1].toLowerCase();
  let gainDbi = gainFrom(stated[0] ?? '', warnings);
  let lossOf = (value: number): number => most - value;
  if (unit && most !== 0) {
    gainDbi = most + (unit === 'd' ? DIPOLE_DBI : 0);
  } else if (least >= 0 && most > 0 && most <= 1 && least < 0.5 && !/db/i.test(titles.join())) {
    const isField = /field|volt/i.test(titles.join());
    if (!isField)
      warnings.push('its values lie from 0 to 1, so they are read as power ratios, the higher reading.');
    lossOf = (ratio) => lossFromField(ratio) / (isField ? 1 : 2);
  } else if (least >= -0.5 && most > 0.5 && !(stated.length === 0 && /gain/i.test(titles.join()))) {
    if (!/loss|atten/i.test(titles.join()))
      warnings.push('its values are positive, so they are read as losses in dB.');
    lossOf = (value) => value;
  }
  const lossesOf = (cut?: PlainCut): Sample[] =>
    cut?.values.map(([deg, value]) => [deg, lossOf(value)]) ?? [];
  return {
    name,
    format: 'table',
    ...frequencyFrom(titles.find((title) => /\d\s*[kmg]hz\b/i.test(title) && !/[a-z]\d/i.test(title)) ?? ''),
    gainDbi,
    horizontal: lossesOf(horizontal),
    vertical: vertical ? pointingDown(lossesOf(vertical), options, warnings) : [],
    warnings,
  };
}

function pointingDown(samples: Sample[], { verticalPositive }: ReadOptions, warnings: string[]): Sample[] {
  const cut = cutFrom(samples);
  const { peakDeg } = beamOf(cut);
  if (samples.every(([deg]) => deg >= 0 && deg <= 180) && peakDeg > 60 && peakDeg < 120) {
    warnings.push(
      'its vertical angles run from 0° to 180° and peak near 90°, so they are counted from the zenith.',
    );
    return samples.map(([deg, db]) => [deg - 90, db]);
  }
  if (verticalPositive) return verticalPositive === 'down' ? samples : samplesOf(mirrored(cut));
  const tiltDeg = beamOf(cut, 90).peakDeg;
  const unknown = 'it does not say whether vertical angles are positive up or down';
  if (Math.abs(tiltDeg) < 0.5) {
    warnings.push(`${unknown}, so the stronger side counts both above and below.`);
    return samplesOf(envelopeOf([cut, mirrored(cut)]));
  }
  warnings.push(`${unknown}, so its beam is taken to point ${Math.abs(tiltDeg)}° down.`);
  return tiltDeg > 0 ? samples : samplesOf(mirrored(cut));
}
