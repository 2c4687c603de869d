import type { TransmitterEntry } from '../site/schema/antenna.ts';
import { lossDbFromText, wattsFromText } from '../units/parse.ts';
import { dbFromRatio, eirpFromErp, ratioFromDb } from '../units/physics.ts';
import { powerFrom, type PowerCell } from './cells.ts';
import type { Cell, Entry } from './entry.ts';
import { nounOf, POWER_FIELDS } from './fields.ts';
import { isTotal, statedPer } from './meaning.ts';
import { factorsAt, productOf, type Factor } from './row-count.ts';
import { AGREEMENT_DB, type RowPattern } from './row-datasheet.ts';
import { says } from './words.ts';

type PowerField = (typeof POWER_FIELDS)[number];
export type RowPower = Pick<TransmitterEntry, PowerField | 'count' | 'loss'> & { isUncounted?: boolean };

/** One statement of a row's power: `count` transmitters of `text` each. */
interface Statement {
  field: PowerField;
  text: string;
  count: number;
  name: string;
  isPart: boolean;
  isUncounted: boolean;
  notes: string[];
}

/** Chosen: arrays of this many branches are rated by their total power, and no branch has more than these watts. */
const MASSIVE_MIMO = { branches: 16, branchW: 20 };
/** Chosen: a feeder that loses nine tenths of the power is more likely a slip. */
const MOST_USUAL_LOSS_DB = 10;

const MAY_BE_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}(?![\d.,])/;

const wattsOf = ({ text, count }: Statement): number => count * wattsFromText(text);

/** Of the powers that a row gives, the one that radiates most. */
export function powerAt(entry: Entry, { pattern, gainDbi, isGainAssumed }: RowPattern): RowPower {
  const inTable = POWER_FIELDS.filter((field) => entry.has(field));
  const fields =
    inTable.length > 0 ? inTable : POWER_FIELDS.filter((field) => entry.text(field) !== undefined);
  if (fields.length === 0) entry.missing('power', 'the power (or ERP or EIRP) is missing');
  const factors = factorsAt(entry);
  const loss = entry.quantity('loss', lossDbFromText);
  const lacksGain = pattern === undefined || isGainAssumed;

  const statements = fields.flatMap((field) => {
    // Beside a power per transmitter, a radiated power is the row's total.
    const isDerived = field !== 'power' && fields.includes('power') && gainDbi !== undefined && !lacksGain;
    const cells = entry.readEach(field, powerFrom);
    return withPartsAdded(cells.map((cell) => statementOf(entry, field, cell, factors, isDerived)));
  });
  const radiated = statements.filter(({ field }) => field !== 'power');
  const usable = lacksGain && radiated.length > 0 ? radiated : statements;
  if (lacksGain && (usable[0]?.field ?? fields[0] ?? 'power') === 'power')
    entry.missing('gain', 'the gain (or a pattern file that fits the model) is missing');
  if (usable.length === 0) return {};

  const eirpOf = (each: Statement): number =>
    wattsOf(each) *
    { power: ratioFromDb((gainDbi ?? 0) - (loss?.value ?? 0)), erp: eirpFromErp(1), eirp: 1 }[each.field];
  const exceeds = (a: Statement, b: Statement): boolean => dbFromRatio(eirpOf(a) / eirpOf(b)) > AGREEMENT_DB;
  const best = usable.reduce((a, b) => (exceeds(b, a) ? b : a));
  if (usable.some((each) => exceeds(best, each)))
    entry.note(
      `the powers in ${usable.map(({ name }) => name).join(' and ')} disagree, so that in ${best.name}, which radiates most, is used`,
    );
  for (const note of best.notes) entry.note(note);
  if (best.field === 'power' && loss && loss.value > MOST_USUAL_LOSS_DB)
    entry.note(`a loss of more than ${MOST_USUAL_LOSS_DB} dB is unusual, and lowers every result: check it`);
  return {
    [best.field]: best.text,
    count: best.count === 1 ? undefined : best.count,
    loss: best.field === 'power' ? loss?.text : undefined,
    isUncounted: best.isUncounted,
  };
}

function statementOf(
  entry: Entry,
  columnField: PowerField,
  { text, column, value }: Cell & { value: PowerCell },
  factors: Factor[],
  isDerived: boolean,
): Statement {
  const field = value.field ?? columnField;
  const heading = column ?? { words: [] };
  const name = column ? `"${column.header}"` : `the supplied ${nounOf(field)}`;
  const notes: string[] = [];
  if (column && !entry.sheet.mark && MAY_BE_THOUSANDS.test(text))
    notes.push('the point in a power such as 1.500 is read as a decimal mark, not as thousands');

  const per = statedPer(heading);
  const isSum = isTotal(heading) || (isDerived && per.length === 0);
  // A total for each carrier is still multiplied by the carriers, and by the radios that have them.
  let applied = factors.filter(
    ({ kind }) => !isSum || per.includes(kind) || (per.length > 0 && kind === 'radios'),
  );
  const isProduct =
    applied.length > 1 && applied.every(({ count }) => count > 1) && value.count === productOf(applied);
  const repeated = isProduct
    ? applied
    : applied.filter(({ count, repeatsPower }) => repeatsPower && count === value.count).slice(0, 1);
  if (repeated.length > 0) notes.push('the count repeats the one in the power cell, so it is applied once');
  applied = applied.filter((factor) => !repeated.includes(factor));

  const isMassive = applied.some(({ isMimo, count }) => isMimo && count >= MASSIVE_MIMO.branches);
  if (
    isMassive &&
    !per.includes('ports') &&
    (field !== 'power' || wattsFromText(value.text) > MASSIVE_MIMO.branchW)
  )
    entry.problem({
      cause: 'value',
      field,
      message: `with massive MIMO, ${name} may be that of each branch or of all: put "per port" or "total" in its header`,
    });
  const isPerPolarisation =
    says(heading, 'per') && says(heading, 'polarisation') && !factors.some(({ kind }) => kind === 'ports');
  if (isPerPolarisation) notes.push(`${name} is counted twice, for two polarisations`);
  const times = productOf(applied) * (isPerPolarisation ? 2 : 1);
  if (applied.filter(({ count }) => count > 1).length > 1)
    notes.push(`the counts multiply: ${applied.map(({ count, kind }) => `${count} ${kind}`).join(' × ')}`);
  else if (
    times > 1 &&
    per.length === 0 &&
    (field !== 'power' || value.count !== undefined || applied[0].isMimo) &&
    entry.text('patternFile') === undefined
  )
    notes.push(`the ${nounOf(field)} is multiplied by the count, as if it were for each transmitter`);

  const isPart = column?.part !== undefined;
  const isUncounted =
    factors.length === 0 &&
    !entry.has('count') &&
    times === 1 &&
    value.count === undefined &&
    (entry.sheet.columns.has('count') ||
      (/per (?!sector|band|antenna|cell)/.test(heading.words.join(' ')) && !isPart));
  if (isUncounted)
    notes.push(
      entry.sheet.columns.has('count')
        ? 'the count is empty, so it is taken as 1'
        : `${name} is for each of several, but no column counts them, so the count is taken as 1`,
    );
  return { field, text: value.text, count: times * (value.count ?? 1), name, isPart, isUncounted, notes };
}

/** The powers of two polarisations, or of numbered ports, add up. In `Power, Power 2`, the first has no number. */
function withPartsAdded(statements: Statement[]): Statement[] {
  const numbered = statements.filter(({ isPart }) => isPart);
  const parts = numbered.length === 1 ? statements : numbered;
  const [first] = parts;
  if (parts.length < 2) return statements;
  const name = parts.map((part) => part.name).join(' + ');
  const isEven = parts.every(({ text, field }) => text === first.text && field === first.field);
  const field =
    parts.find((part) => part.field === 'power')?.field ??
    parts.find((part) => part.field === 'erp')?.field ??
    'eirp';
  const totalW = parts.reduce((sum, part) => sum + wattsOf(part), 0);
  const sum: Statement = {
    ...first,
    field,
    name,
    text: isEven ? first.text : `${Number(totalW.toPrecision(12))} W`,
    count: isEven ? parts.reduce((count, part) => count + part.count, 0) : 1,
    notes: [...parts.flatMap(({ notes }) => notes), `the powers are added up: ${name}`],
  };
  return [sum, ...statements.filter((each) => !parts.includes(each))];
}
