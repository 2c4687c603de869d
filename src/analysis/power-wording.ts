// The words for headroom, placement and work plans, so that the command line, the app and the report say the same.
import { groupBy } from '../base/group.ts';
import { allowedLine } from '../rules/wording.ts';
import { formatNumber, formatPower, type LengthUnit } from '../units/format.ts';
import type { Allowance, Limit } from './headroom/allowance.ts';
import type { Headroom } from './headroom/headroom.ts';
import type { PowerChange } from './headroom/power-change.ts';
import type { Placement } from './placement/place.ts';
import { operatorLabel, RESPONSIBLE_PERCENT, sumOf } from './spot.ts';
import {
  formatSpot,
  levelLine,
  levelParts,
  placeLabel,
  placeWhere,
  sentences,
  type Amount,
} from './wording.ts';
import type { Workplan } from './workplan/workplan.ts';

/** Three digits, rounded down, so that a power which is allowed never shows as more than it is. */
export function roundedDown(value: number): number {
  if (value === 0 || value === Infinity) return value;
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number(formatNumber(Math.floor(value / step + 1e-9) * step));
}

export const formatFactor = (factor: number): string => `×${roundedDown(factor)}`;

/** A cut in power, rounded up to the tenth of a decibel. */
export const formatCut = (factor: number): string =>
  factor === 0 ? 'switch off' : `−${(Math.ceil(-100 * Math.log10(factor) - 1e-9) / 10).toFixed(1)} dB`;

const inWatts = (watts: number, { count }: PowerChange): string =>
  `${count ? `${count} × ` : ''}${formatPower(watts)}`;

const allowedOf = (change: PowerChange): string =>
  `${inWatts(roundedDown(change.toW), change)}${change.quantity === 'eirp' ? ' EIRP' : ''}`;

/** From what to what, rounded down. */
export const formatChange = (change: PowerChange): string =>
  `${inWatts(change.fromW, change)} → ${allowedOf(change)}`;

/** The power that each transmitter may have, rounded down. */
export const formatAllowed = (changes: readonly PowerChange[]): string => changes.map(allowedOf).join(' + ');

/** The same added up over every radio, as one figure where they are all the same quantity. */
export function formatTotal(changes: readonly PowerChange[]): string {
  const totals = [...groupBy(changes, ({ quantity }) => quantity).values()].map((some) => ({
    ...some[0],
    count: undefined,
    toW: sumOf(some.map(({ toW, count = 1 }) => count * toW)),
  }));
  return formatAllowed(totals);
}

const totalInWords = (changes: readonly PowerChange[]): string =>
  `${formatTotal(changes)}${changes.length > 1 || changes[0]?.count ? ' in all' : ''}`;

/** The place that holds an antenna back. */
export const limitLabel = ({ limit, limitedBy }: Allowance): string => {
  const label = placeLabel({ ...limit, id: limitedBy });
  return label === limitedBy ? `${limit.kind} ${limitedBy}` : label;
};

const whereOf = ({ limit, limitedBy }: Allowance): string => placeWhere({ ...limit, id: limitedBy });

/** Whether it is held to its 5% there, because the others leave less than that. */
const isHeldToShare = ({ limit }: Allowance, overWithoutIt: boolean): boolean =>
  overWithoutIt && limit.othersPercent > (limit.allowedPercent * (100 - RESPONSIBLE_PERCENT)) / 100;

/** What holds an antenna back, as in "the public limit inside Flats". */
export const restraintOf = (allowance: Allowance, overWithoutIt: boolean): string =>
  `${isHeldToShare(allowance, overWithoutIt) ? 'its 5% share of ' : ''}the ${allowance.limit.label} ${whereOf(allowance)}`;

/** A percentage of a limit, with its field strength where the limit is one. */
const amountOf = (percent: number, limit: string, limitVm?: number): Amount => ({
  limit,
  percent,
  limitVm,
  fieldVm: limitVm && limitVm * Math.sqrt(percent / 100),
});

const othersLine = ({ othersPercent, label, limitVm }: Limit): string =>
  levelParts(amountOf(othersPercent, label, limitVm)).join(' ');

/** What an antenna may have, and then what holds it back. */
export function headroomParts(headroom: Headroom, unit: LengthUnit = 'm'): [answer: string, reasons: string] {
  const { antenna, limit, overWithoutIt, fivePercent } = headroom;
  const { factor, transmitters, limit: reached } = fivePercent;
  const isSeveral = transmitters.some((each) => each.antenna !== transmitters[0].antenna);
  const [subject, it, its] = isSeveral ? ['Antennas', 'them', 'their'] : ['Antenna', 'it', 'its'];
  const amount =
    factor < 1
      ? `must come down to ${formatFactor(factor)} of ${its} power (${formatCut(factor)})`
      : `may have up to ${formatFactor(factor)} ${its} power`;
  const reasons = sentences(
    `What holds ${it} back is ${restraintOf(fivePercent, overWithoutIt)} (${formatSpot(reached.at, unit)}),`,
    `where the others give ${othersLine(reached)}.`,
    allowedLine(reached.allowedPercent),
    overWithoutIt &&
      `The site is over the limit without ${it}: the others reach ${othersLine(limit)} ${whereOf(headroom)}. ` +
        'This power adds at most 5% where a limit is exceeded, and puts no other place over.',
  );
  return [`${subject} ${antenna} ${amount}: ${totalInWords(transmitters)}.`, reasons];
}

export const headroomLine = (headroom: Headroom, unit: LengthUnit = 'm'): string =>
  headroomParts(headroom, unit).join(' ');

/** The watts that fit and what holds them back. */
export function allowanceLine({ fivePercent, overWithoutIt }: Headroom): string {
  const { transmitters, factor, limit } = fivePercent;
  return sentences(
    `The most that fits is ${totalInWords(transmitters)}, or ${formatFactor(factor)} the power as entered.`,
    `It is held back by ${restraintOf(fivePercent, overWithoutIt)}.`,
    allowedLine(limit.allowedPercent),
  );
}

const workplaceOf = ({ area, kind }: Workplan): string => {
  const label = placeLabel({ id: area, kind });
  return label === area ? `${kind} ${area}` : label;
};

/** What a work plan achieves. */
export function workplanLine(plan: Workplan): string {
  const { limit, limitVm, beforePercent, afterPercent, allowedPercent, lostW, totalW } = plan;
  const before = levelLine(amountOf(beforePercent, limit, limitVm));
  const [after] = levelParts(amountOf(afterPercent, limit, limitVm));
  const place = workplaceOf(plan);
  const outcome =
    plan.reductions.length === 0
      ? `Nothing need be turned down: ${place} reaches ${before}.`
      : `${place[0].toUpperCase()}${place.slice(1)} comes down from ${before}${limitVm ? ',' : ''} to ${after}. ` +
        `That takes ${formatPower(lostW)} off the ${formatPower(totalW)} into the antennas.`;
  return sentences(outcome, allowedLine(allowedPercent));
}

/** A work plan as one message for each operator. */
export function requestsOf(plan: Workplan, siteName: string): { operator: string; text: string }[] {
  const { reductions } = plan;
  return [...new Set(reductions.map(({ operator }) => operator))].map((operator) => {
    const lines = reductions
      .filter((reduction) => reduction.operator === operator)
      .map(({ antenna, factor, ...change }) => {
        const detail = factor === 0 ? '' : `, ${formatChange(change)}`;
        return `  Antenna ${antenna}, ${change.band}: ${formatCut(factor)}${detail}`;
      });
    const heading = `${operatorLabel(operator)}: for work on ${workplaceOf(plan)} at ${siteName}, please turn down`;
    return { operator, text: [heading, ...lines].join('\n') };
  });
}

/** Chosen: mounts whose powers are within this share of each other are no different in practice. */
const TIE_SHARE = 0.05;

/** What a search for mounts found, in a few sentences. */
export function placementLine({ antenna, area, candidates, overWithoutIt }: Placement): string {
  const allowances = candidates.map((candidate) => candidate.fivePercent ?? candidate);
  const [{ factor, transmitters }] = allowances;
  const isTie = allowances.length > 1 && allowances.every((each) => each.factor > (1 - TIE_SHARE) * factor);
  return sentences(
    `The best mount for antenna ${antenna} on ${area} allows ${factor < 1 ? 'only ' : ''}${totalInWords(transmitters)}, or ${formatFactor(factor)} its power.`,
    overWithoutIt &&
      `The others already put ${limitLabel(candidates[0])} over the limit, and it then adds at most 5% there.`,
    isTie &&
      'These mounts allow nearly the same, so choose on other grounds. For more power, try a greater height.',
  );
}
