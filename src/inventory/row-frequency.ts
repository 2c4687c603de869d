import type { Range } from '../geometry/vectors.ts';
import { formatFrequency } from '../units/format.ts';
import { mhzRangeFromText } from '../units/parse.ts';
import { unlessFaulty } from './attempt.ts';
import { BANDS, frequencyInName } from './bands.ts';
import { lacksUnit, spelt } from './cells.ts';
import { frequencyOfChannel } from './channels.ts';
import type { Entry } from './entry.ts';
import type { Field } from './fields.ts';

export interface Frequency {
  text: string;
  value: Range;
  assumed: boolean;
}

/** Between these, a bare number can only be MHz; 3.5 could be MHz or GHz. */
const PLAINLY_MHZ = { from: 87, to: 90_000 };
/** Chosen: a band's name can lie this far from its downlink, as "AWS 1700" does from 2155 MHz. */
const NOMINAL_RATIO = 1.27;

/** A row's frequency: as stated, or else from its band, its channel number or its technology's name. */
export function frequencyAt(entry: Entry): Frequency | null | undefined {
  const frequency = rangeAt(entry);
  if (frequency) checkAgainstNames(entry, frequency.value);
  return frequency;
}

/** A band may come as two columns, one for each end. */
function rangeAt(entry: Entry): Frequency | null | undefined {
  const source = (['frequency', 'band', 'channel'] as const).find((field) => entry.has(field)) ?? 'frequency';
  const lower = source === 'channel' ? fromChannel(entry) : statedAt(entry, source);
  const upper = entry.has('upperFrequency') ? statedAt(entry, 'upperFrequency') : undefined;
  if (!lower || !upper) return lower === undefined ? upper : lower;
  const text = `${lower.value.from}-${upper.value.to} MHz`;
  return { text, value: mhzRangeFromText(text), assumed: lower.assumed || upper.assumed };
}

const channelOf = (entry: Entry, cell: string): Range =>
  frequencyOfChannel(cell, [entry.cells('channel')[0].column?.header ?? '', entry.text('system') ?? '']);

function fromChannel(entry: Entry): Frequency | null | undefined {
  return entry.read('channel', (cell) => {
    const value = channelOf(entry, cell);
    entry.note('the frequency is worked out from the channel number');
    return { text: `${[...new Set([value.from, value.to])].join('-')} MHz`, value, assumed: false };
  });
}

/** Under `Band`, a small whole number is a 3GPP band's. */
const asBandName = (cell: string, unit: string | undefined): string =>
  !unit && /^\d+(?: ?[/+&] ?\d+)*$/.test(cell) && BANDS.has(parseInt(cell)) ? `band ${cell}` : cell;

function statedAt(entry: Entry, field: Field): Frequency | null | undefined {
  const fromName = (name = ''): Frequency | undefined => {
    const text = frequencyInName(name);
    if (text) entry.note("the frequency is taken from the band's name");
    return text === undefined ? undefined : { text, value: mhzRangeFromText(text), assumed: true };
  };

  const named = entry.has(field) || !entry.has('system') ? undefined : entry.read('system', fromName);
  if (named) return named;
  return entry.read(field, (written, unit) => {
    const cell = field === 'band' ? asBandName(written, unit) : written;
    const found = /^\D|\/|^\dG\b/i.test(cell) && !(unit && unit !== 'MHz') ? fromName(cell) : undefined;
    if (found) return found;
    const text = spelt(cell, unit);
    if (!lacksUnit(text)) return { text, value: mhzRangeFromText(text), assumed: false };
    const value = mhzRangeFromText(`${text} MHz`);
    if (value.from >= PLAINLY_MHZ.from && value.to <= PLAINLY_MHZ.to) {
      entry.note('the frequency has no unit, so it is read as MHz');
      return { text: `${text} MHz`, value, assumed: true };
    }
    const units = value.to > PLAINLY_MHZ.to ? 'Hz or kHz' : 'kHz, MHz or GHz';
    return entry.problem({
      cause: 'unit',
      field,
      message: `the frequency ${text} has no unit: is it ${units}?`,
    });
  });
}

/** A channel number under `Frequency`, or GHz under `MHz`, would pick the wrong limit. */
function checkAgainstNames(entry: Entry, mhz: Range): void {
  for (const field of ['band', 'channel', 'system'] as const) {
    const [{ text, column } = { text: '' }] = entry.has(field) ? entry.cells(field) : [];
    // A system's name may hold any number, unless it names a technology too.
    if (!column || (field === 'system' && !/lte|gsm|umts|\bnr|\b[2-5]g\b/i.test(text))) continue;
    const named = unlessFaulty(() => {
      if (field === 'channel') return channelOf(entry, text);
      const name = frequencyInName(
        field === 'band' ? spelt(asBandName(text, column.unit), column.unit) : text,
      );
      return name === undefined ? undefined : mhzRangeFromText(name);
    });
    if (!named || (mhz.from <= named.to * NOMINAL_RATIO && mhz.to >= named.from / NOMINAL_RATIO)) continue;
    const message = `the frequency ${formatFrequency(mhz)} does not fit "${text}" in column "${column.header}", which is ${formatFrequency(named)}`;
    // A bare number under `Band` may be the sheet's own numbering.
    if (field === 'system' || (/^\d$/.test(text) && !/lte|nr|3gpp/i.test(column.header)))
      entry.note(`${message}: check it`);
    else entry.problem({ cause: 'value', field: 'frequency', message, column: column.index });
  }
}
