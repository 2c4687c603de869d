// The controls held against the levels that were found. Nothing is searched here.
import { groupBy } from '../../base/group.ts';
import { offset, overlapOf, regionOf } from '../../geometry/region.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import { keyOf, type PlaceName } from '../../places/place.ts';
import { standardOf } from '../../rules/catalogue.ts';
import { standsOn } from '../../places/controls.ts';
import type { Site } from '../../site/site.ts';
import { formatLength } from '../../units/format.ts';
import type { FloorResult, PlaceResult } from '../assessment.ts';
import { inWords, levelLine, placeLabel } from '../wording.ts';
import type { BarrierFinding, Callout, ControlFindings, MissingSign } from './findings.ts';
import type { ControlLayout } from './layout.ts';
import { gravityOf, missingSignsOf, signFor, signNeedsOf, signWorded } from './signs.ts';
import { counted, measuresOf } from './wording.ts';

/** Chosen: a zone this near a barrier spills out of it. */
const SPILL_M = 0.3;

export interface Review {
  controls: ControlFindings;
  /** Whether a required sign is only proposed. */
  awaitsSigns: boolean;
}

export function reviewControls(
  site: Site,
  layout: ControlLayout,
  places: readonly PlaceResult[],
  floors: readonly FloorResult[],
): Review {
  const standard = standardOf(site.standard);
  const { entrances } = layout;
  const barriers = layout.barriers.map((barrier): BarrierFinding => {
    const [zone] = floors
      .filter(({ id, within }) => id === barrier.id && within !== undefined)
      .flatMap(({ zones }) => zones.map(({ id }) => id))
      .sort((a, b) => gravityOf(b) - gravityOf(a));
    return { ...barrier, sign: zone && signFor(standard, zone) };
  });
  const signs = (site.signs ?? []).map((sign) => ({ ...sign, standard: signWorded(standard, sign.word) }));
  const needs = signNeedsOf(site, { places, floors, barriers, entrances });
  const missingSigns = missingSignsOf(site, needs, signs);
  const posted = signs.filter(({ proposed }) => !proposed);
  const callouts = [
    ...unlockedEntrances(layout, places),
    ...barriers.flatMap((barrier) => tooSmall(barrier, places, floors)),
    ...blockedEntrances(layout),
    ...lackingSigns(missingSigns),
    ...misplaced(layout),
  ];
  return {
    controls: {
      barriers,
      entrances,
      signs,
      missingSigns,
      callouts,
      measures: measuresOf({ barriers, entrances, signs }),
    },
    awaitsSigns:
      posted.length < signs.length && missingSignsOf(site, needs, posted).length > missingSigns.length,
  };
}

/** "Barrier north", but not "Barrier barrier 1". */
const titled = (noun: string, id: string): string =>
  id.toLowerCase().startsWith(noun.toLowerCase()) ? noun + id.slice(noun.length) : `${noun} ${id}`;

const positionOf = ({ entrances }: ControlLayout, id: string): Vec3 =>
  entrances.find((entrance) => entrance.id === id)?.position as Vec3;

function unlockedEntrances(layout: ControlLayout, places: readonly PlaceResult[]): Callout[] {
  const isOver = (name: PlaceName): boolean =>
    places.some((place) => keyOf(place) === keyOf(name) && !place.compliant);
  return [...groupBy(layout.opened, ({ entrance }) => entrance)].map(([id, opened]) => {
    const who = opened[0].access === 'public' ? 'anyone' : 'any worker';
    const outcome = opened.some(({ place }) => isOver(place)) ? ', which is exceeded there. Lock it.' : '.';
    return {
      kind: 'unlocked-entrance',
      subject: id,
      message: `${titled('Entrance', id)} is unlocked, so ${who} can reach ${inWords(opened.map(({ place }) => placeLabel(place)))}. That is judged by the ${opened[0].access} limit${outcome}`,
      at: positionOf(layout, id),
    };
  });
}

function tooSmall(
  barrier: BarrierFinding,
  places: readonly PlaceResult[],
  floors: readonly FloorResult[],
): Callout[] {
  const { id } = barrier;
  const around = offset(regionOf(barrier), SPILL_M);
  const floor = floors.find(
    (each) =>
      !each.compliant &&
      each.id !== id &&
      standsOn(barrier, each) &&
      each.zones.some((zone) => zone.id === each.access && overlapOf(zone.region, around).length > 0),
  );
  const place = floor && places.find((each) => keyOf(each) === keyOf(floor));
  if (!place) return [];
  const message = `${titled('Barrier', id)} is too small: the ${place.access} limit is exceeded just outside it. On ${placeLabel(place)} the level still reaches ${levelLine(place.worst)}.`;
  return [{ kind: 'barrier-too-small', subject: id, message, at: [...barrier.outline[0], barrier.z] }];
}

const blockedEntrances = (layout: ControlLayout): Callout[] =>
  layout.blocked.map(({ entrance, barrier }) => ({
    kind: 'blocked-entrance',
    subject: entrance,
    message: `${titled('Entrance', entrance)} opens into the zone that ${barrier} locks out. No one may use it while the antennas there transmit.`,
    at: positionOf(layout, entrance),
  }));

const lackingSigns = (missing: readonly MissingSign[]): Callout[] =>
  [...groupBy(missing, ({ place }) => keyOf(place)).values()].map((some) => {
    const [{ place, at }] = some;
    const signs = inWords(
      [...groupBy(some, ({ word }) => word)].map(([word, alike]) =>
        counted(alike.flatMap((each) => each.at).length, `${word} sign`),
      ),
    );
    const where = place.within === undefined ? placeLabel(place) : titled('barrier', place.id);
    return {
      kind: 'missing-sign',
      subject: place.id,
      message: `Required signs are missing on ${where}: ${signs}.`,
      at: at[0],
    };
  });

function misplaced({ barriers, entrances, floorsUnder }: ControlLayout): Callout[] {
  const idle = barriers.flatMap(({ id, outline, z }): Callout[] => {
    const underZ = floorsUnder.get(id);
    if (underZ === undefined) return [];
    const hint = standsOn({ z }, { z: underZ })
      ? ''
      : ` Its z is ${formatLength(z)}, and the floor there is at ${formatLength(underZ)}.`;
    const message = `${titled('Barrier', id)} closes off no floor that is open, so it changes nothing.${hint}`;
    return [{ kind: 'misplaced', subject: id, message, at: [...outline[0], z] }];
  });
  const lost = entrances
    .filter(({ leadsTo }) => leadsTo.length === 0)
    .map(({ id, position }): Callout => {
      const message = `${titled('Entrance', id)} is on no floor and at the foot of no route, so it changes nothing. Check its position.`;
      return { kind: 'misplaced', subject: id, message, at: position };
    });
  return [...idle, ...lost];
}
