// The words for findings, so that the command line, the app and the report say the same.
import { groupBy } from '../base/group.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { listed } from '../formats/listed.ts';
import type { PlaceName } from '../places/place.ts';
import { allowedLine, antennasNamed } from '../rules/wording.ts';
import { clearanceOf } from '../scene/people.ts';
import type { Site } from '../site/site.ts';
import { figureOf, formatNumber, formatPercent, lengthIn, type LengthUnit } from '../units/format.ts';
import type { Assessment, Finding, Level, Newcomer, PlaceResult, Standing, Stretch } from './assessment.ts';
import type { Callout } from './controls/findings.ts';

export { CATEGORIES } from '../rules/fcc/categories.ts';

/** An area over a limit, rounded up so that a small one never shows as none. */
export function formatM2(m2: number, unit: LengthUnit = 'm'): string {
  const area = lengthIn(lengthIn(m2, unit), unit);
  const perUnit = area < 100 ? 10 : 1;
  return `${Math.ceil(area * perUnit - 1e-9) / perUnit + 0} ${unit}²`;
}

export const formatSpot = (at: Vec3, unit: LengthUnit = 'm'): string =>
  `${at.map((metres) => figureOf(metres, unit)).join(', ')} ${unit}`;

/** "a, b and c". */
export const inWords = (parts: readonly string[]): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');

/** How a place is named in a sentence. What the user drew goes by its id alone. */
export function placeLabel({ id, kind, within }: PlaceName): string {
  if (within !== undefined) return `the floor behind ${id}`;
  if (kind === 'inside') return `the inside of ${id}`;
  if (kind === 'roof') return `the roof of ${id}`;
  return kind === 'ground' ? 'the open ground' : id;
}

/** Where something is: "inside Flats", "on area terrace". */
export function placeWhere(place: PlaceName): string {
  const { id, kind, within } = place;
  if (within !== undefined) return `behind ${id}`;
  if (kind === 'inside') return `inside ${id}`;
  if (kind === 'point') return `at point ${id}`;
  return `on ${kind === 'area' || kind === 'route' ? `${kind} ${id}` : placeLabel(place)}`;
}

/** For display only: gives a place the name of its imported building, in place of an id such as "way/79658139". */
export function buildingNamer({ surroundings }: Site): <Named extends PlaceName>(place: Named) => Named {
  const namesakes = groupBy(surroundings?.buildings ?? [], ({ name }) => name);
  const names = new Map<string, string>();
  for (const [name, buildings] of namesakes) {
    if (name) for (const { id } of buildings) names.set(id, buildings.length > 1 ? `${name} (${id})` : name);
  }
  return (place) => {
    const name = (place.kind === 'inside' || place.kind === 'roof') && names.get(place.id);
    return name ? { ...place, id: name } : place;
  };
}

/** How a place is named in a row of a table or a list. */
export function placeTitle({ id, kind, within }: PlaceName): string {
  if (within !== undefined) return `${within}, behind ${id}`;
  if (kind === 'inside' || kind === 'roof') return `${id}, ${kind}`;
  return kind === 'ground' ? 'open ground' : id;
}

/** A field strength, rounded up so that one above its limit never shows as the limit. */
export const formatField = (vm: number): string =>
  `${(Math.ceil(vm * (vm < 10 ? 100 : 10) - 1e-9) / (vm < 10 ? 100 : 10) + 0).toFixed(vm < 10 ? 2 : 1)} V/m`;

export type Amount = Omit<Level, 'criterion' | 'at'>;

/** A level with the limit that it is of. A limit in V/m is given so, since a percentage could be of the field or its square. */
export function levelLine(level: Amount): string {
  const { limit, fieldVm, limitVm } = level;
  const [figure, ofLimit] = levelParts(level);
  if (fieldVm === undefined || limitVm === undefined) return `${figure} ${ofLimit}`;
  return `${figure}, against the ${limit} of ${formatNumber(limitVm)} V/m`;
}

/** The same in brief, as a figure and what it is of, for a row of a list or a label. */
export function levelParts({ percent, limit, fieldVm, limitVm, isUpperBound }: Amount): [string, string] {
  const under = isUpperBound ? 'under ' : '';
  return fieldVm === undefined || limitVm === undefined
    ? [`${under}${formatPercent(percent).replace(under && '<', '')}`, `of the ${limit}`]
    : [`${under}${formatField(fieldVm)}`, `against ${formatNumber(limitVm)} V/m`];
}

export const findingLine = (finding: Finding): string =>
  `${levelLine(finding)}, ${placeWhere(finding.place)}`;

export const clearanceLine = (site: Site): string =>
  `People are taken to keep ${formatNumber(clearanceOf(site))} m from every antenna's housing. Touching or working on an antenna needs it switched off.`;

export const STANDINGS: Record<Standing, string> = {
  complies: 'complies',
  'complies-with-measures': 'complies once these measures are in place',
  'does-not-comply': 'does not comply',
  'not-assessed': 'was not assessed',
};

const MOST_NAMED = 3;

/** Joins those that there are. */
export const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

/** What the uncertainty budget leaves of the site's limits. Empty where it leaves all. */
export function marginLine({ uncertainty, installations }: Assessment): string {
  const allowed = allowedLine(uncertainty?.allowedPercent);
  return allowed && sentences(allowed, installations && 'The Swiss installation limit takes no such margin.');
}

/** The worst few places that are over a limit. A limit in V/m is spelt out only the first time. */
function overLine(over: PlaceResult[]): string {
  const named = over.slice(0, MOST_NAMED).map((place, n) => {
    const { worst } = place;
    const isRepeat = n > 0 && worst.limitVm !== undefined && over[n - 1].worst.criterion === worst.criterion;
    return `${placeLabel(place)} reaches ${isRepeat ? levelParts(worst)[0] : levelLine(worst)}`;
  });
  const more = over.length > MOST_NAMED ? [`${over.length - MOST_NAMED} more over the limit`] : [];
  return `${[...named, ...more].join('; ')}.`;
}

/** The premises that a verdict of compliance is never given without. */
const CONDITIONS: Partial<Record<string, string>> = {
  'Controlled access': 'That holds only while access is controlled.',
  'Climb not assessed': 'The climb is not assessed.',
};

/** What is wrong with the controls, in brief. A barrier that is too small shows as a place that is over. */
const CALLOUTS: Partial<Record<Callout['kind'], string>> = {
  'unlocked-entrance': 'An entrance is unlocked.',
  'blocked-entrance': 'A barrier blocks an entrance.',
  'missing-sign': 'Required signs are missing.',
};

/** The verdict, in a sentence and its conditions. */
export function verdictLine(result: Assessment): string {
  const { standing, places, checks, basis, controls } = result;
  if (standing === 'not-assessed') return 'Not assessed: the site has no structure, area, point or route.';
  const subjects = [...new Set(checks.map(({ subject }) => subject))];
  const doubts =
    subjects.length > 0 ? `Check the model: there is a doubt about ${listed(subjects, MOST_NAMED)}.` : '';
  const allowed = marginLine(result);
  // A missing sign is not why a site fails.
  const kinds = controls.callouts
    .map(({ kind }) => kind)
    .filter((kind) => kind !== 'missing-sign' || standing !== 'does-not-comply');
  const callouts = new Set(kinds.map((kind) => CALLOUTS[kind]));
  if (standing === 'does-not-comply')
    return sentences(
      `Not compliant: ${overLine(places.filter(({ compliant }) => !compliant))}`,
      allowed,
      ...callouts,
      doubts,
    );
  const lead = standing === 'complies' ? 'Compliant' : 'Complies once the proposed measures are in place';
  const [place] = places;
  return sentences(
    `${lead}${doubts && standing === 'complies' ? ' as drawn' : ''}: the highest level is ${findingLine({ ...place.worst, place })}.`,
    allowed,
    ...basis.map(({ title }) => CONDITIONS[title]),
    ...callouts,
    doubts,
  );
}

/** What the proposed antennas add, and whether they share responsibility. */
export function newcomerLine({
  antennas,
  adds,
  whereOver,
  operatorPercentWhereOver,
  sharesResponsibility,
  putsOver,
}: Newcomer): string {
  const [s, it] = antennas.length > 1 ? ['', 'They'] : ['s', 'It'];
  const lead = `Proposed ${antennasNamed(antennas, 6).replace('A', 'a')} add${s} at most ${findingLine(adds)}.`;
  const tips =
    putsOver.length > 0
      ? ` ${it} put${s} ${listed(putsOver.map(placeLabel), MOST_NAMED)} over the limit.`
      : '';
  if (!whereOver) return `${lead} No place is over its limit.`;
  const there = `Where a limit is exceeded, ${it.toLowerCase()} add${s} at most ${formatPercent(whereOver.percent)} of it${whereOver.limitVm ? ' in power density' : ''}`;
  const whole = operatorPercentWhereOver
    ? ` With its existing antennas, the operator reaches ${formatPercent(operatorPercentWhereOver)}.`
    : '';
  return sharesResponsibility
    ? `${lead}${tips} ${there}, ${placeWhere(whereOver.place)}.${whole} That is over 5%, so the operator shares responsibility.`
    : `${lead}${tips} ${there}.${whole} That is within 5%, so the operator does not share responsibility.`;
}

/** A part of a route over a limit: by height where it climbs, and else by distance along it. */
export function stretchLine(
  { tier, fromM, toM, fromZ, toZ, maxPercent, stay }: Stretch,
  unit: LengthUnit = 'm',
): string {
  const climbs = Math.abs(toZ - fromZ) > (toM - fromM) / 2;
  const [from, to] = (climbs ? [fromZ, toZ] : [fromM, toM]).map((metres) => figureOf(metres, unit, 1));
  const seconds = Math.floor(60 * (stay?.minutes ?? 0));
  const time = !stay
    ? ''
    : seconds === 0
      ? ' Turn the power down before anyone passes.'
      : ` At most ${seconds < 120 ? `${seconds} s` : `${Math.floor(seconds / 6) / 10} min`} there in any ${formatNumber(stay.periodMinutes)} min.`;
  return `From ${from} to ${to} ${unit} ${climbs ? 'in height' : 'along it'}: up to ${formatPercent(maxPercent)} of the ${tier} limit.${time}`;
}
