// The words for headroom, placement and work plans, so that the command line, the app and the report say the same.
import { groupBy } from '../base/group.ts';
import { formatNumber, formatPercent, formatPower, type LengthUnit } from '../units/format.ts';
import type { Allowance } from './headroom/allowance.ts';
import type { Headroom } from './headroom/headroom.ts';
import type { PowerChange } from './headroom/power-change.ts';
import type { Placement } from './placement/place.ts';
import { operatorLabel, sumOf } from './spot.ts';
import { formatSpot, placeLabel } from './wording.ts';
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

/** From what to what, rounded down. */
export const formatChange = ({ quantity, fromW, toW }: PowerChange): string =>
  `${formatPower(fromW)} → ${formatPower(roundedDown(toW))}${quantity === 'eirp' ? ' EIRP' : ''}`;

/** The power that each transmitter may have, rounded down. */
export const formatAllowed = (changes: readonly PowerChange[]): string =>
  changes
    .map(({ quantity, toW }) => `${formatPower(roundedDown(toW))}${quantity === 'eirp' ? ' EIRP' : ''}`)
    .join(' + ');

/** The same added up, as one figure where they are all the same quantity. */
export function formatTotal(changes: readonly PowerChange[]): string {
  const totals = [...groupBy(changes, ({ quantity }) => quantity).values()].map((some) => ({
    ...some[0],
    toW: sumOf(some.map(({ toW }) => toW)),
  }));
  return formatAllowed(totals);
}

/** The place that holds an antenna back. */
export const limitLabel = ({ limit, limitedBy }: Allowance): string => {
  const label = placeLabel({ ...limit, id: limitedBy });
  return label === limitedBy ? `${limit.kind} ${limitedBy}` : label;
};

const whereOf = (allowance: Allowance, unit: LengthUnit): string =>
  `${limitLabel(allowance)} (${formatSpot(allowance.limit.at, unit)})`;

const amountOf = (factor: number): string =>
  factor < 1
    ? `must come down to ${formatFactor(factor)} of its power (${formatCut(factor)})`
    : `may have up to ${formatFactor(factor)} its power`;

/** What an antenna may have and what holds it back, in two or three sentences. */
export function headroomLine(headroom: Headroom, unit: LengthUnit = 'm'): string {
  const { antenna, limit, overWithoutIt, fivePercent } = headroom;
  const { factor, limit: reached } = fivePercent;
  const where = whereOf(fivePercent, unit);
  const cause =
    reached.othersPercent > 95 && overWithoutIt
      ? `It then adds 5% of the ${reached.label} at ${where}, where the others use ${formatPercent(reached.othersPercent)} of it.`
      : `The ${reached.label} is then reached at ${where}, where the others use ${formatPercent(reached.othersPercent)} of it.`;
  if (!overWithoutIt) return `Antenna ${antenna} ${amountOf(factor)}. ${cause}`;
  return (
    `The site is over the limit without antenna ${antenna}: the others reach ${formatPercent(limit.othersPercent)} of the ` +
    `${limit.label} at ${whereOf(headroom, unit)}. To stay clear of responsibility for that, and put no other place over, ` +
    `it ${amountOf(factor)}. ${cause}`
  );
}

/** The watts that fit and what holds them back, in a sentence. */
export function allowanceLine({ fivePercent, overWithoutIt }: Headroom): string {
  const { transmitters, factor, limit } = fivePercent;
  const power = `${formatTotal(transmitters)}${transmitters.length > 1 ? ' in all' : ''}`;
  const rule = overWithoutIt && limit.othersPercent > 95 ? `5% of the ${limit.label}` : `the ${limit.label}`;
  return `The most that fits is ${power}, or ${formatFactor(factor)} the power as entered. It is held back by ${rule} at ${limitLabel(fivePercent)}.`;
}

const workplaceOf = ({ area, kind }: Workplan): string => {
  const label = placeLabel({ id: area, kind });
  return label === area ? `${kind} ${area}` : label;
};

/** What a work plan achieves, in a sentence. */
export function workplanLine(plan: Workplan): string {
  const { access, beforePercent, afterPercent, lostW, totalW } = plan;
  const before = `${formatPercent(beforePercent)} of the ${access} limit`;
  const place = workplaceOf(plan);
  if (plan.reductions.length === 0) return `Nothing need be turned down: ${place} reaches ${before}.`;
  return (
    `${place[0].toUpperCase()}${place.slice(1)} comes down from ${before} to ${formatPercent(afterPercent)}, ` +
    `for ${formatPower(lostW)} of the ${formatPower(totalW)} into the antennas.`
  );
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

/** What a search for mounts found, in one or two sentences. */
export function placementLine({ antenna, area, candidates: [best], overWithoutIt }: Placement): string {
  const factor = best.fivePercentFactor ?? best.factor;
  const allows = factor < 1 ? `allows only ${formatFactor(factor)} of` : `allows ${formatFactor(factor)}`;
  const found = `The best mount for antenna ${antenna} on area ${area} ${allows} its power`;
  return overWithoutIt
    ? `${found}, without sharing responsibility for ${limitLabel(best)}, which the others already put over the limit.`
    : `${found}.`;
}
