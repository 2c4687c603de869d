import { InputError } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import type { TransmitterEntry } from '../site/schema/antenna.ts';
import { numberFromText } from '../units/number.ts';
import { mhzRangeFromText, minutesFromText, shareFromText } from '../units/parse.ts';
import { frequencyInName } from './bands.ts';
import { flagFrom, lacksUnit, spelt } from './cells.ts';
import type { Entry } from './entries.ts';
import { FIELDS, nounOf, type Field } from './fields.ts';
import { patternAt, type PatternSetting, type RowPattern } from './row-pattern.ts';
import { powerAt } from './row-power.ts';

/** Between these, a bare number can only be MHz; 3.5 could be MHz or GHz. */
const PLAINLY_MHZ = { from: 87, to: 90_000 };

/** How a site's `assumed` list names each value that can be supplied. */
const SITE_NAMES: Partial<Record<Field, string>> = {
  patternFile: 'pattern',
  electricalTilt: 'electricalTiltDeg',
  horizontalBeamwidth: 'horizontalBeamwidthDeg',
  verticalBeamwidth: 'verticalBeamwidthDeg',
  horizontalScan: 'horizontalScanDeg',
  verticalScan: 'verticalScanDeg',
  azimuth: 'azimuthDeg',
  downtilt: 'downtiltDeg',
  x: 'position',
  y: 'position',
  z: 'position',
  length: 'size',
  width: 'size',
  depth: 'size',
  diameter: 'size',
};

/** The names for a site's `assumed` list, or undefined when there are none. */
export function assumedList(
  written: string | undefined,
  supplied: Field[],
  others: string[],
): string[] | undefined {
  const names = [
    ...(written?.split(/[\s,;]+/) ?? []),
    ...supplied.map((field) => SITE_NAMES[field] ?? field),
    ...others,
  ];
  return names.length > 0 ? [...new Set(names)] : undefined;
}

interface Frequency {
  text: string;
  value: Range;
  assumed: boolean;
}

/** A band may come as two columns, one for each end. */
function rangeAt(entry: Entry): Frequency | null | undefined {
  const lower = frequencyAt(entry, entry.has('frequency') || !entry.has('band') ? 'frequency' : 'band');
  const upper = entry.has('upperFrequency') ? frequencyAt(entry, 'upperFrequency') : undefined;
  if (!lower || !upper) return lower === undefined ? upper : lower;
  const text = `${lower.value.from}-${upper.value.to} MHz`;
  return { text, value: mhzRangeFromText(text), assumed: lower.assumed || upper.assumed };
}

function frequencyAt(entry: Entry, field: Field): Frequency | null | undefined {
  const fromName = (name = ''): Frequency | undefined => {
    const text = frequencyInName(name);
    if (text) entry.note("the frequency is taken from the band's name");
    return text === undefined ? undefined : { text, value: mhzRangeFromText(text), assumed: true };
  };

  const named = entry.has(field) || !entry.has('system') ? undefined : entry.read('system', fromName);
  if (named) return named;
  return entry.read(field, (cell, unit) => {
    const found = /^\D|\/|^\dG\b/i.test(cell) && !(unit && unit !== 'MHz') ? fromName(cell) : undefined;
    if (found) return found;
    const text = spelt(cell, unit);
    if (!lacksUnit(text)) return { text, value: mhzRangeFromText(text), assumed: false };
    const value = mhzRangeFromText(`${text} MHz`);
    if (value.from >= PLAINLY_MHZ.from && value.to <= PLAINLY_MHZ.to) {
      entry.note('the frequency has no unit, so it is read as MHz');
      return { text: `${text} MHz`, value, assumed: true };
    }
    const message = `the frequency ${text} has no unit: is it kHz, MHz or GHz?`;
    entry.sheet.findings.problem({ cause: 'unit', field, message }, entry.row);
    return null;
  });
}

function shareAt(entry: Entry, field: Field): number | undefined {
  const share = entry.read(field, (cell, unit) => {
    // A cell that shows 75% holds 0.75, whatever its header says.
    const isFraction = unit === '%' && lacksUnit(cell) && numberFromText(cell) <= 1;
    if (isFraction)
      entry.note(`the ${nounOf(field)} is at most 1, so it is read as a factor and not as percent`);
    const text = spelt(cell, isFraction ? undefined : unit);
    const value = shareFromText(text);
    // A column such as TDD may hold 0 for "no".
    if (value === 0 && entry.has(field) && entry.sheet.columns.get(field)?.header !== FIELDS[field].label)
      throw new InputError(`a ${nounOf(field)} of 0 would silence the transmitter: write 1 for full power`);
    if (field === 'powerReduction' && text.endsWith('%'))
      entry.note('the power reduction is read as the share that remains, not the share that is taken off');
    return value;
  });
  return share ?? undefined;
}

export function transmitterAt(
  entry: Entry,
  setting: PatternSetting,
): { transmitter: TransmitterEntry; found: RowPattern } {
  const frequency = rangeAt(entry);
  if (frequency === undefined) entry.missing('frequency');
  const found = patternAt(entry, frequency?.value, setting);

  const transmitter: TransmitterEntry = {
    name: entry.text('system') ?? (entry.has('frequency') ? entry.text('band') : undefined),
    frequency: frequency?.text ?? '',
    ...powerAt(
      entry,
      frequency
        ? found
        : {
            ...found,
            pattern: found.pattern ?? (entry.has('model') && setting.library.size > 0 ? null : undefined),
          },
    ),
    duty: shareAt(entry, 'duty'),
    powerReduction: shareAt(entry, 'powerReduction'),
    onTime: entry.quantity('onTime', minutesFromText)?.text,
    offTime: entry.quantity('offTime', minutesFromText)?.text,
    pattern: found.pattern ?? undefined,
    enabled: entry.read('enabled', flagFrom) ?? undefined,
    occupationalOnly: entry.read('occupationalOnly', flagFrom) ?? undefined,
  };
  const isUncounted =
    entry.sheet.columns.has('count') && entry.text('count') === undefined && transmitter.count === undefined;
  if (isUncounted) entry.note('the count is empty, so it is taken as 1');
  const supplied = [...entry.supplied].filter((field) => field !== 'model');
  transmitter.assumed = assumedList(entry.text('assumed'), supplied, [
    ...(frequency?.assumed ? ['frequency'] : []),
    ...(isUncounted ? ['count'] : []),
    ...found.assumed,
  ]);
  return { transmitter, found };
}
