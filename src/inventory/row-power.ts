import { InputError } from '../base/errors.ts';
import type { TransmitterEntry } from '../site/schema/antenna.ts';
import { numberFromText } from '../units/number.ts';
import { lossDbFromText, wattsFromText } from '../units/parse.ts';
import { dbFromRatio, eirpFromErp, ratioFromDb } from '../units/physics.ts';
import { powerFrom } from './cells.ts';
import { isTotal } from './columns.ts';
import type { Entry } from './entries.ts';
import { nounOf } from './fields.ts';
import type { RowPattern } from './row-pattern.ts';

const POWER_FIELDS = ['power', 'erp', 'eirp'] as const;
type PowerField = (typeof POWER_FIELDS)[number];
export type RowPower = Pick<TransmitterEntry, PowerField | 'count' | 'loss'>;

/** Sheets round their ERP, and some use 2.1 or 2.2 dB for the dipole. */
const AGREEMENT_DB = 0.2;

const MAY_BE_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}(?![\d.,])/;

function countFrom(cell: string): number {
  const count = numberFromText(cell);
  if (!Number.isInteger(count) || count < 0) throw new InputError(`"${cell}" must be a whole number`);
  return count;
}

/** Of the powers that a row gives, the one that radiates most. */
export function powerAt(entry: Entry, { pattern, gainDbi }: RowPattern): RowPower {
  const inTable = POWER_FIELDS.filter((field) => entry.has(field));
  const fields =
    inTable.length > 0 ? inTable : POWER_FIELDS.filter((field) => entry.text(field) !== undefined);
  if (fields.length === 0) entry.missing('power', 'the power (or ERP or EIRP) is missing');
  const stated = entry.read('count', countFrom) ?? undefined;
  const loss = entry.quantity('loss', lossDbFromText);

  const options = fields.flatMap((column) => {
    const cell = entry.read(column, powerFrom);
    if (!cell) return [];
    if (entry.has(column) && !entry.sheet.mark && MAY_BE_THOUSANDS.test(entry.text(column) ?? ''))
      entry.note('the point in a power such as 1.500 is read as a decimal mark, not as thousands');
    const field = cell.field ?? column;
    // Beside a power per transmitter, a radiated power is the row's total.
    const isSum =
      isTotal(entry.sheet.columns.get(column) ?? { words: [] }) ||
      (field !== 'power' && fields.includes('power') && column !== 'power' && gainDbi !== undefined);
    const times = isSum || stated === cell.count ? 1 : (stated ?? 1);
    if (stated !== 1 && stated !== undefined && stated === cell.count)
      entry.note('the count repeats the one in the power cell, so it is applied once');
    const count = times * (cell.count ?? 1);
    const watts = count * wattsFromText(cell.text);
    const eirpW = {
      power: watts * ratioFromDb((gainDbi ?? 0) - (loss?.value ?? 0)),
      erp: eirpFromErp(watts),
      eirp: watts,
    }[field];
    return [
      {
        field,
        text: cell.text,
        count,
        eirpW,
        multiplied: times > 1 && (field !== 'power' || cell.count !== undefined),
      },
    ];
  });
  const usable =
    pattern === undefined && options.some(({ field }) => field !== 'power')
      ? options.filter(({ field }) => field !== 'power')
      : options;
  if (
    pattern === undefined &&
    (fields.length === 0 || usable[0]?.field === 'power' || (usable.length === 0 && fields[0] === 'power'))
  )
    entry.missing('gain', 'the gain (or a pattern file that fits the model) is missing');
  if (usable.length === 0) return {};

  const best = usable.reduce((a, b) => (dbFromRatio(b.eirpW / a.eirpW) > AGREEMENT_DB ? b : a));
  if (usable.some(({ eirpW }) => dbFromRatio(best.eirpW / eirpW) > AGREEMENT_DB))
    entry.note(
      `${usable.map(({ field }) => nounOf(field)).join(' and ')} disagree, so the ${nounOf(best.field)}, which radiates most, is used`,
    );
  if (best.multiplied && entry.text('patternFile') === undefined)
    entry.note(`the ${nounOf(best.field)} is multiplied by the count, as if it were for each transmitter`);
  return {
    [best.field]: best.text,
    count: best.count === 1 ? undefined : best.count,
    loss: best.field === 'power' ? loss?.text : undefined,
  };
}
