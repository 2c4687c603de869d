import { InputError, within } from '../../base/errors.ts';
import { walkXml } from '../spreadsheet/xml.ts';
import { strongestOf } from './cuts.ts';
import { stemOf, type Draft, type PatternFormat, type Sample, type Source } from './draft.ts';
import { frequencyFrom, gainFrom, tiltFrom } from './header-values.ts';
import { decimalFrom } from './numbers.ts';
import { withStatedTilt } from './sense.ts';

const DAMAGED = 'its XML is damaged or cut short';

/** An element's name, and the text of each of its children. */
interface Entry {
  name: string;
  fields: Map<string, string>;
}

/** Planet's .pafx: a zip of an index, `antenna.paf`, and a `.pap` file for each pattern, with gains in dB below the peak. */
export const pafx: PatternFormat = {
  name: 'Planet .pafx',
  recognises: ({ text, beside }) => beside !== undefined && text.includes('AntennaPatternsEntryName>'),
  read(source) {
    const entries = entriesIn(new TextEncoder().encode(source.text));
    const model = entries.at(-1)?.fields.get('Name');
    return entries
      .filter(({ fields }) => fields.has('AntennaPatternsEntryName'))
      .map((entry) => draftFrom(entry, model, source));
  },
};

/** The elements that have children, in the order in which they close. */
function entriesIn(xml: Uint8Array): Entry[] {
  const entries: Entry[] = [];
  const open: Entry[] = [];
  let text = '';
  walkXml(
    xml,
    {
      open: (name) => {
        open.push({ name, fields: new Map() });
        text = '';
      },
      text: (more) => void (text += more),
      close: (name) => {
        const entry = open.pop();
        if (entry?.fields.size) entries.push(entry);
        open.at(-1)?.fields.set(name, text.trim());
        text = '';
      },
    },
    DAMAGED,
  );
  if (open.length > 0) throw new InputError(DAMAGED);
  return entries;
}

function samplesIn({ name, fields }: Entry): Sample[] {
  const [fromDeg, toDeg, stepDeg] = ['StartAngle', 'EndAngle', 'Step'].map(
    (key) => decimalFrom(fields.get(key) ?? '') ?? NaN,
  );
  const gains = (fields.get('Gains') ?? '')
    .split(';')
    .filter((text) => text.trim() !== '')
    .map(decimalFrom);
  if (gains.includes(undefined) || gains.length !== Math.round((toDeg - fromDeg) / stepDeg) + 1)
    throw new InputError('expected a number in Gains for each Step from StartAngle to EndAngle', {
      at: name,
    });
  return gains.map((db = 0, i) => [fromDeg + i * stepDeg, -db]);
}

function draftFrom({ fields }: Entry, model: string | undefined, { beside }: Source): Draft {
  const valueOf = (key: string): string => fields.get(key) ?? '';
  const file = valueOf('AntennaPatternsEntryName');
  return within({ at: file }, () => {
    const bytes = beside?.(file);
    if (!bytes) throw new InputError('the index names this pattern, but it is not in the zip');
    const entries = entriesIn(bytes);
    const [horizontal, vertical] = ['HorizontalPattern', 'VerticalPattern'].map((plane) => {
      const cuts = entries.filter(({ name }) => name === plane).map(samplesIn);
      if (cuts.length === 0) throw new InputError(`it has no ${plane}`);
      return cuts.length > 1 ? strongestOf(cuts) : cuts[0];
    });
    const warnings: string[] = [];
    const band = frequencyFrom(`${valueOf('MinimumFrequencyMHz')} - ${valueOf('MaximumFrequencyMHz')}`);
    const tiltDeg = tiltFrom(valueOf('ElectricalTiltDegrees'));
    return {
      name: valueOf('Name') || stemOf(file),
      format: 'pafx',
      model,
      frequencyMHz: frequencyFrom(valueOf('MeasurementFrequencyMHz')).frequencyMHz ?? band.frequencyMHz,
      bandMHz: band.bandMHz,
      gainDbi: gainFrom(
        valueOf('BoresightGain') && `${valueOf('BoresightGain')} ${valueOf('BoresightGainUnit')}`,
        warnings,
      ),
      tiltDeg,
      horizontal,
      vertical: withStatedTilt(vertical, tiltDeg, warnings),
      warnings,
    };
  });
}
