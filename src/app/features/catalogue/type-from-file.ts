import { baseNameOf } from '../../../formats/patterns/draft.ts';
import { patternsIn } from '../../../site/pattern-files.ts';
import type { TransmitterEntry } from '../../../site/schema/antenna.ts';
import type { EmbeddedFiles } from '../../../site/schema/site-file.ts';
import { setPatternFile } from '../../core/edit/pattern-files.ts';
import type { AntennaType } from './types.ts';

export function typeFromFile(file: string, files: EmbeddedFiles): AntennaType {
  const { patterns } = patternsIn({ file }, files);
  const [{ name, model, gainDbi, frequencyMHz }] = patterns;
  // With no frequency to go by, the band where the limits are strictest.
  const transmitter: TransmitterEntry = {
    frequency: `${frequencyMHz ?? 150} MHz`,
    power: '40 W',
    assumed: ['frequency', 'power'],
  };
  setPatternFile(transmitter, file, files);
  const facts = [
    patterns.length > 1 ? `${patterns.length} patterns` : name,
    gainDbi === null ? 'no gain given' : `${Number(gainDbi.toFixed(1))} dBi`,
    frequencyMHz === null ? 'no frequency given' : `${frequencyMHz} MHz`,
  ];
  return {
    id: `file:${file}`,
    title: baseNameOf(file),
    about: facts.join(', '),
    mountM: 3,
    entry: { model: model ?? name, transmitters: [transmitter] },
  };
}
