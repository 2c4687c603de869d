import { InputError } from '../base/errors.ts';
import type { TransmitterEntry } from '../site/schema/antenna.ts';
import { numberFromText } from '../units/number.ts';
import { minutesFromText, shareFromText } from '../units/parse.ts';
import { flagFrom, lacksUnit, spelt } from './cells.ts';
import type { Entry } from './entry.ts';
import { FIELDS, nounOf, type Field } from './fields.ts';
import { frequencyAt } from './row-frequency.ts';
import type { RowPattern } from './row-datasheet.ts';
import { patternAt, type PatternSetting } from './row-pattern.ts';
import { powerAt } from './row-power.ts';

/** Chosen: links end at 86 GHz, so a frequency below this, in MHz, may be meant as GHz. Few antennas there have more gain. */
const HIGHEST_GHZ = 87;
const MOST_USUAL_HF_DBI = 12;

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
  altitude: 'position',
  groundElevation: 'position',
  roofHeight: 'position',
  totalTilt: 'downtiltDeg',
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

function shareAt(entry: Entry, field: Field): number | undefined {
  const share = entry.read(field, (cell, unit) => {
    // A cell that shows 75% holds 0.75, whatever its header says.
    const isFraction = unit === '%' && lacksUnit(cell) && numberFromText(cell) <= 1;
    if (isFraction)
      entry.note(`the ${nounOf(field)} is at most 1, so it is read as a factor and not as percent`);
    const text = spelt(cell, isFraction ? undefined : unit);
    const value = shareFromText(text);
    // A column such as TDD may hold 0 for "no".
    if (value === 0 && entry.has(field) && entry.sheet.columns.get(field)?.[0].header !== FIELDS[field].label)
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
  const frequency = frequencyAt(entry);
  if (frequency === undefined) entry.missing('frequency');
  const found = patternAt(entry, frequency?.value, setting);
  if (frequency && frequency.value.to < HIGHEST_GHZ && (found.gainDbi ?? 0) > MOST_USUAL_HF_DBI)
    entry.note(`so high a gain is unusual below ${HIGHEST_GHZ} MHz: check that the frequency is not in GHz`);
  // With no frequency, a model cannot be looked up, so its gain is not yet known to be missing.
  const mayMatch = !frequency && !found.pattern && entry.has('model') && setting.library.size > 0;
  const { isUncounted, ...power } = powerAt(entry, mayMatch ? { ...found, pattern: null } : found);

  const transmitter: TransmitterEntry = {
    name: entry.text('system') ?? (entry.has('frequency') ? entry.text('band') : undefined),
    frequency: frequency?.text ?? '',
    ...power,
    duty: shareAt(entry, 'duty'),
    powerReduction: shareAt(entry, 'powerReduction'),
    onTime: entry.quantity('onTime', minutesFromText)?.text,
    offTime: entry.quantity('offTime', minutesFromText)?.text,
    pattern: found.pattern ?? undefined,
    enabled: entry.read('enabled', flagFrom) ?? undefined,
    occupationalOnly: entry.read('occupationalOnly', flagFrom) ?? undefined,
  };
  const supplied = [...entry.supplied].filter((field) => field !== 'model');
  transmitter.assumed = assumedList(entry.text('assumed'), supplied, [
    ...(frequency?.assumed ? ['frequency'] : []),
    ...(isUncounted ? ['count'] : []),
    ...found.assumed,
  ]);
  return { transmitter, found };
}
