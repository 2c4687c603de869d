// What a verdict covers and what it rests on, in the words that stand beside it everywhere.
import { listed } from '../../formats/listed.ts';
import { hasAssumedHeight } from '../../geo/imported.ts';
import type { PlaceKind } from '../../places/place.ts';
import { unclimbed } from '../../places/routes.ts';
import { shieldsOf } from '../../propagation/shield.ts';
import { sourcesOf } from '../../rules/sources.ts';
import { antennasNamed } from '../../rules/wording.ts';
import { isShield } from '../../scene/viewpoint.ts';
import type { Antenna, Reflection, Site, Structure, Transmitter } from '../../site/site.ts';
import { formatNumber } from '../../units/format.ts';
import type { Assessment, PlaceResult, Premise } from '../assessment.ts';
import { clearanceLine, findingLine, inWords, placeLabel } from '../wording.ts';
import { HEIGHT_DOUBT_M } from './heights.ts';

const MOST_NAMED = 6;
const POWER_FIELDS = ['power', 'erp', 'eirp', 'count'];

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const idsOf = (items: readonly { id: string }[]): string =>
  listed(
    items.map(({ id }) => id),
    MOST_NAMED,
  );

const COVERED: Record<PlaceKind, (count: number) => string> = {
  area: (count) => counted(count, 'area'),
  point: (count) => counted(count, 'named point'),
  route: (count) => counted(count, 'route'),
  inside: (count) => `the inside of ${counted(count, 'building')}`,
  roof: (count) => counted(count, 'roof'),
  ground: () => 'the open ground',
};

export function coverageOf(places: readonly PlaceResult[]): string {
  const parts = Object.entries(COVERED).flatMap(([kind, words]) => {
    const count = new Set(places.filter((place) => place.kind === kind).map(({ id, within }) => within ?? id))
      .size;
    return count > 0 ? words(count) : [];
  });
  return parts.length > 0 ? `It covers ${inWords(parts)}.` : 'It covers no place.';
}

export function unclimbedLine(site: Site): string | undefined {
  const towers = unclimbed(site);
  return towers.length > 0
    ? `The climb of ${idsOf(towers)} is not assessed, because no route goes up it. Draw its ladder as a route.`
    : undefined;
}

export function fullPowerLine({ withoutPowerReduction: full, compliant }: Assessment): string | undefined {
  if (!full) return undefined;
  return full.over.length > 0
    ? `Without the power reduction factors, the level would be ${full.over.slice(0, MOST_NAMED).map(findingLine).join('; ')}.`
    : `Power reduction factors are applied${compliant ? ", but the standard's limits would be met without them" : ''}.`;
}

export function heightsLine(site: Site, { heightsThatMatter: ids }: Assessment): string | undefined {
  const assumed = site.structures.filter(hasAssumedHeight);
  if (!ids || assumed.length === 0) return undefined;
  const lead = `The height of ${counted(assumed.length, 'building')} is assumed.`;
  return ids.length > 0
    ? `${lead} It could change the verdict for ${listed(ids, MOST_NAMED)}: give the real height.`
    : `${lead} None would be over a limit even if it were ${HEIGHT_DOUBT_M} m taller.`;
}

export function idleCriteriaLine({ criteria = [] }: Assessment): string | undefined {
  const idle = new Set(
    criteria.filter(({ places }) => places.length === 0).map(({ label }) => `the ${label}`),
  );
  if (idle.size === 0) return undefined;
  return `No place is held to ${inWords([...idle])}, so the verdict says nothing of it. Draw the neighbours' buildings, or mark places as "sensitive".`;
}

function accessLine({ places, floors }: Assessment): string | undefined {
  const controlled = [...places, ...floors.filter(({ access }) => access === 'none')].filter(
    ({ access, maxPublicPercent }) => access !== 'public' && maxPublicPercent > 100,
  );
  if (controlled.length === 0) return undefined;
  return `The public must be kept from ${listed([...new Set(controlled.map(placeLabel))], MOST_NAMED)}, where their limit is exceeded.`;
}

function closedLine({ structures, groundAccess }: Site): string | undefined {
  const closed = [
    ...structures
      .filter(({ kind, access }) => kind === 'building' && access === 'none')
      .map(({ id }) => placeLabel({ id, kind: 'inside' })),
    ...structures
      .filter(({ roofAccess }) => roofAccess === 'none')
      .map(({ id }) => placeLabel({ id, kind: 'roof' })),
    ...(groundAccess === 'none' ? ['the open ground'] : []),
  ];
  return closed.length > 0
    ? `Marked as closed to everyone, and so not judged: ${listed(closed, MOST_NAMED)}.`
    : undefined;
}

function assumedLine(
  site: Site,
  isAssumed: (antenna: Antenna, transmitter: Transmitter) => boolean,
  words: string,
): string | undefined {
  const ids = sourcesOf(site.antennas)
    .filter(({ antenna, transmitter }) => isAssumed(antenna, transmitter))
    .map(({ antenna }) => antenna.id);
  return ids.length > 0 ? `${antennasNamed([...new Set(ids)], MOST_NAMED)}: ${words}` : undefined;
}

const lacksSize = ({ size, assumed }: Antenna, { pattern }: Transmitter): boolean =>
  assumed.includes('size') || (pattern.type !== 'gain' && (size.heightM ?? size.diameterM) === undefined);

function lossesLine({ structures }: Site): string | undefined {
  const lossesOf = ({ id, wallLossDb, roofLossDb }: Structure): string =>
    `${id} (${[wallLossDb && `walls ${formatNumber(wallLossDb)} dB`, roofLossDb && `roof ${formatNumber(roofLossDb)} dB`].filter(Boolean).join(', ')})`;
  const shields = structures.filter((structure) => isShield(structure) && shieldsOf([structure]).length > 0);
  return shields.length > 0
    ? `Losses are credited inside ${listed(shields.map(lossesOf), MOST_NAMED)}.`
    : undefined;
}

const isFreeSpace = ({ reflection, surfaces }: Reflection): boolean => reflection === 1 && !surfaces;

/** What was not drawn takes the site's reflection, and an area or a point may have its own. */
function reflectionLine(site: Site): string | undefined {
  const drawn = [...site.areas, ...site.points];
  const [free, others] = [drawn.filter(isFreeSpace), drawn.filter((each) => !isFreeSpace(each))];
  if (!isFreeSpace(site) && free.length === 0) return undefined;
  const where = isFreeSpace(site)
    ? others.length > 0 && `, except at ${idsOf(others)}`
    : ` at ${idsOf(free)}`;
  return `No reflection is allowed for${where || ''}. Over a real roof, or near a wall, the level can be several times higher.`;
}

export function basisOf(site: Site, result: Assessment, restsOnClearance: boolean): Premise[] {
  if (result.places.length === 0) return [];
  const lines: [title: string, text: string | undefined][] = [
    ['Controlled access', accessLine(result)],
    ['Closed places', closedLine(site)],
    ['Climb not assessed', unclimbedLine(site)],
    [
      'Generic powers',
      assumedLine(
        site,
        (_, { assumed }) => assumed.some((field) => POWER_FIELDS.includes(field)),
        'the power is a generic one. Ask the operator for the real figure.',
      ),
    ],
    [
      'Generic patterns',
      assumedLine(site, (_, { assumed }) => assumed.includes('pattern'), 'the pattern is a generic one.'),
    ],
    ['Assumed sizes', assumedLine(site, lacksSize, 'the size is assumed, and levels close in depend on it.')],
    ['Assumed heights', heightsLine(site, result)],
    ['Power reduction', fullPowerLine(result)],
    ['Stated losses', lossesLine(site)],
    ['Free space', reflectionLine(site)],
    ['Uncertainty', result.uncertainty?.sentence],
    ['Limit not applied', idleCriteriaLine(result)],
    ['Clearance', restsOnClearance ? clearanceLine(site) : undefined],
  ];
  return lines.flatMap(([title, text]) => (text ? { title, text } : []));
}
