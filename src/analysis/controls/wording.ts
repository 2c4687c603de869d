// The words for barriers, entrances and signs, so that the command line, the app and the report say the same.
import { groupBy } from '../../base/group.ts';
import { listed } from '../../formats/listed.ts';
import { distanceBetween } from '../../geometry/region.ts';
import type { Site } from '../../site/site.ts';
import {
  figureOf,
  formatLength,
  formatNumber,
  formatSafeDistance,
  type LengthUnit,
} from '../../units/format.ts';
import { formatChange, formatCut } from '../power-wording.ts';
import { findingLine, inWords, placeLabel } from '../wording.ts';
import { movedPose } from './apply.ts';
import type { BarrierFinding, ControlFindings } from './findings.ts';
import type { Measures, Remedy, RemedyChange } from './mitigation.ts';
import { stretchesOf } from './runs.ts';

const MOST_NAMED = 3;
const MOST_MOVED = 12;

export const BARRIER_ACCESS = { occupational: 'for trained workers only', none: 'locked out to everyone' };

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The length of each straight stretch to build, as in "2.40 + 1.80 + 2.40 m". */
export function sidesLine({ runs }: Pick<BarrierFinding, 'runs'>, unit: LengthUnit = 'm'): string {
  const sides = runs.flatMap(stretchesOf).map((side) => figureOf(distanceBetween(...side), unit));
  return sides.length > 0 ? `${sides.join(' + ')} ${unit}` : 'none';
}

function barrierLine({ id, on, lengthM, access, antennas }: BarrierFinding, unit: LengthUnit): string {
  const floors = inWords(on.map(placeLabel)) || 'no floor';
  if (lengthM === 0) return `Close ${floors} at the way in (${id}): ${BARRIER_ACCESS[access]}.`;
  const beside = antennas.length > 0 ? `, at ${listed(antennas, MOST_NAMED)}` : '';
  return `Put up ${id} on ${floors}${beside}: ${formatSafeDistance(lengthM - 1e-6, unit)} long, ${BARRIER_ACCESS[access]}.`;
}

/** What is proposed, a sentence each. */
export function measuresOf(
  { barriers, entrances, signs }: Pick<ControlFindings, 'barriers' | 'entrances' | 'signs'>,
  unit: LengthUnit = 'm',
): string[] {
  const words = groupBy(
    signs.filter(({ proposed }) => proposed),
    ({ standard, word }) => standard?.word ?? word,
  );
  const posts = [...words].map(([word, some]) => counted(some.length, `${word} sign`));
  return [
    ...barriers.filter(({ proposed }) => proposed).map((barrier) => barrierLine(barrier, unit)),
    ...entrances.flatMap(({ id, proposed, locked, lockProposed }) => {
      if (proposed) return locked || lockProposed ? `Fit ${id}, and keep it locked.` : `Fit ${id}.`;
      return lockProposed && !locked ? `Lock ${id}, and give keys to trained workers only.` : [];
    }),
    ...(posts.length > 0 ? [`Post ${inWords(posts)}.`] : []),
  ];
}

/** What one run of `mitigate` adds. */
export function additionsLine({ barriers, locks, signs, withdrawn }: Measures): string {
  const parts = Object.entries({ barrier: barriers, lock: locks, sign: signs }).flatMap(([noun, some]) =>
    some.length > 0 ? counted(some.length, noun) : [],
  );
  const replaced =
    withdrawn.barriers.length > 0
      ? `, in place of ${listed(withdrawn.barriers, MOST_NAMED)} as it was drawn`
      : '';
  return parts.length > 0
    ? `Proposed ${inWords(parts)}${replaced}.`
    : 'There is no barrier, lock or sign to add.';
}

/** What to do, in a sentence. */
export function remedyLine(site: Site, remedy: RemedyChange, unit: LengthUnit = 'm'): string {
  if (remedy.kind === 'power') {
    const { changes } = remedy;
    const { fromW, toW } = changes.find((change) => change.fromW > 0) ?? changes[0];
    const antennas = listed([...new Set(changes.map(({ antenna }) => antenna))], MOST_MOVED);
    const distinct = [...new Set(changes.map(formatChange))];
    const each = distinct.length < changes.length && distinct.length === 1 ? 'each ' : '';
    const watts = distinct.length <= MOST_NAMED ? ` (${each}${distinct.join(', ')})` : '';
    return `Cut the power of ${antennas} by ${formatCut(toW / fromW).slice(1)}${watts}.`;
  }
  const { kind, by, antennas } = remedy;
  const names = listed(antennas, MOST_MOVED);
  if (kind === 'height')
    return `${by > 0 ? 'Raise' : 'Lower'} ${names} by ${formatLength(Math.abs(by), unit, 1)}.`;
  const poses = site.antennas
    .filter(({ id }) => antennas.includes(id))
    .map((each) => movedPose(each, remedy));
  const ends = new Set(
    poses.flatMap(({ azimuthDeg, downtiltDeg }) => azimuthDeg ?? Object.values(downtiltDeg ?? {})),
  );
  const to =
    ends.size === 1
      ? `, to ${kind === 'tilt' ? 'a downtilt' : 'an azimuth'} of ${formatNumber([...ends][0], 4).replace('-', '−')}°`
      : '';
  return kind === 'tilt'
    ? `Tilt ${names} ${by > 0 ? 'down' : 'up'} by ${Math.abs(by)}°${to}.`
    : `Turn ${names} by ${Math.abs(by)}° ${by > 0 ? 'clockwise' : 'anticlockwise'}${to}.`;
}

/** What a remedy achieves. */
export function outcomeLine({ after, needsBarriers }: Remedy): string {
  const more =
    needsBarriers.length > 0
      ? ` Barriers must then be proposed again for ${inWords(needsBarriers.map(placeLabel))}.`
      : '';
  return `That leaves ${findingLine(after)}.${more}`;
}
