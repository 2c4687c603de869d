// The words for findings, so that the command line, the app and the report say the same.
import type { Vec3 } from '../geometry/vectors.ts';
import {
  figureOf,
  formatNumber,
  formatPercent,
  formatPower,
  formatSafeDistance,
  lengthIn,
  type LengthUnit,
} from '../units/format.ts';
import type { Assessment, Barrier, Category } from './assessment.ts';
import type { Headroom, PowerChange } from './headroom/headroom.ts';
import type { Placement } from './placement/place.ts';
import { operatorLabel, sumOf } from './spot.ts';
import type { Workplan } from './workplan/workplan.ts';

/** 47 CFR 1.1307(b)(4). */
export const CATEGORIES: Record<Category, { name: string; level: string; measures: string }> = {
  1: {
    name: 'Category One',
    level: 'within the public limit',
    measures: 'No measures are needed. A green INFORMATION sign is optional.',
  },
  2: {
    name: 'Category Two',
    level: 'above the public limit',
    measures:
      'Control access, post blue NOTICE signs, train those who enter and supervise anyone passing through.',
  },
  3: {
    name: 'Category Three',
    level: 'above the occupational limit',
    measures:
      'Control access, mark the boundary with chains, rails or paint, and post yellow CAUTION signs. ' +
      'Only trained workers may enter, with limited time or protective equipment.',
  },
  4: {
    name: 'Category Four',
    level: 'above ten times the occupational limit',
    measures:
      'Control access, mark the boundary and post orange WARNING signs. ' +
      'Turn the power down or lock it out before anyone enters.',
  },
};

/** An area over a limit, rounded up so that a small one never shows as none. */
export function formatM2(m2: number, unit: LengthUnit = 'm'): string {
  const area = lengthIn(lengthIn(m2, unit), unit);
  const perUnit = area < 100 ? 10 : 1;
  return `${Math.ceil(area * perUnit - 1e-9) / perUnit + 0} ${unit}²`;
}

export const formatSpot = (at: Vec3, unit: LengthUnit = 'm'): string =>
  `${at.map((metres) => figureOf(metres, unit)).join(', ')} ${unit}`;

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

const MOST_NAMED = 3;

/** The verdict in one sentence. */
export function verdictLine({ verdict, areas, points }: Assessment): string {
  if (verdict === 'nothing-to-assess') return 'Not assessed: the site has no areas and no points.';
  const places = [...areas.map(({ id, access, highest }) => ({ id, access, ...highest[access] })), ...points]
    .map(({ id, access, percent, isBound }) => ({ id, access, percent: percent[access], isBound }))
    .sort((a, b) => b.percent - a.percent);
  const levelOf = ({ access, percent, isBound }: (typeof places)[number]): string =>
    `${formatPercent(percent)} of the ${access} limit${isBound ? ' (a bound, close to an antenna)' : ''}`;
  if (verdict === 'compliant')
    return `Compliant: the highest level is ${levelOf(places[0])}, at ${places[0].id}.`;
  const over = places.filter(({ percent }) => percent > 100);
  const named = over.slice(0, MOST_NAMED).map((place) => `${place.id} reaches ${levelOf(place)}`);
  const more = over.length > MOST_NAMED ? `; ${over.length - MOST_NAMED} more over the limit` : '';
  return `Not compliant: ${named.join('; ')}${more}.`;
}

export interface BarrierTotal extends Pick<Barrier, 'sign' | 'required'> {
  count: number;
  /** Rounded up, or words where the barriers take in the whole floor. */
  length: string;
  signs: number;
}

/** An area's barriers, added up for each level. */
export function barrierTotals(barriers: readonly Barrier[], unit: LengthUnit = 'm'): BarrierTotal[] {
  return [...new Set(barriers.map(({ zone }) => zone))].map((zone) => {
    const some = barriers.filter((barrier) => barrier.zone === zone);
    const lengthM = sumOf(some.map((barrier) => barrier.lengthM));
    return {
      sign: some[0].sign,
      required: some[0].required,
      count: some.length,
      length: lengthM > 0 ? formatSafeDistance(lengthM, unit) : 'whole area',
      signs: sumOf(some.map(({ signsAt }) => signsAt.length)),
    };
  });
}

/** What limits an antenna, in one or two sentences. */
export function headroomLine(headroom: Headroom, unit: LengthUnit = 'm'): string {
  const { antenna, factor, limitedBy, limit, overWithoutIt } = headroom;
  const where = `${limit.kind} ${limitedBy} (${formatSpot(limit.at, unit)})`;
  if (overWithoutIt) {
    return (
      `No headroom: the site is over the limit without antenna ${antenna}. ` +
      `The others reach ${formatPercent(limit.othersPercent)} of the ${limit.access} limit at ${where}.`
    );
  }
  const lead =
    factor < 1
      ? `Antenna ${antenna} must come down to ${formatFactor(factor)} of its power (${formatCut(factor)}).`
      : `Antenna ${antenna} may have up to ${formatFactor(factor)} its power.`;
  return `${lead} The ${limit.access} limit is then reached at ${where}, where the others use ${formatPercent(limit.othersPercent)} of it.`;
}

/** From what to what, rounded down. */
export const formatChange = ({ quantity, fromW, toW }: PowerChange): string =>
  `${formatPower(fromW)} → ${formatPower(roundedDown(toW))}${quantity === 'eirp' ? ' EIRP' : ''}`;

/** What a work plan achieves, in a sentence. */
export function workplanLine(plan: Workplan): string {
  const { area, access, beforePercent, afterPercent, lostW, totalW } = plan;
  const before = `${formatPercent(beforePercent)} of the ${access} limit`;
  if (plan.reductions.length === 0) return `Nothing need be turned down: area ${area} reaches ${before}.`;
  return (
    `Area ${area} comes down from ${before} to ${formatPercent(afterPercent)}, ` +
    `for ${formatPower(lostW)} of the ${formatPower(totalW)} into the antennas.`
  );
}

/** A work plan as one message for each operator. */
export function requestsOf(
  { area, reductions }: Workplan,
  siteName: string,
): { operator: string; text: string }[] {
  return [...new Set(reductions.map(({ operator }) => operator))].map((operator) => {
    const lines = reductions
      .filter((reduction) => reduction.operator === operator)
      .map(({ antenna, factor, ...change }) => {
        const detail = factor === 0 ? '' : `, ${formatChange(change)}`;
        return `  Antenna ${antenna}, ${change.band}: ${formatCut(factor)}${detail}`;
      });
    const heading = `${operatorLabel(operator)}: for work on area ${area} at ${siteName}, please turn down`;
    return { operator, text: [heading, ...lines].join('\n') };
  });
}

/** What a search for mounts found, in one or two sentences. */
export function placementLine({ antenna, area, candidates: [best], overWithoutIt }: Placement): string {
  if (overWithoutIt) {
    return (
      `No mount has headroom: the site is over the limit without antenna ${antenna}, at ${best.limit.kind} ${best.limitedBy}. ` +
      'Mounts are ranked by the power at which it adds no more than 5% where the others leave less than that.'
    );
  }
  const allows =
    best.factor < 1 ? `allows only ${formatFactor(best.factor)} of` : `allows ${formatFactor(best.factor)}`;
  return `The best mount for antenna ${antenna} on area ${area} ${allows} its power.`;
}
