// What the proposed antennas may have, where they are and where else they could go.
import type { Assessment } from '../../analysis/assessment.ts';
import { headroom, type Headroom } from '../../analysis/headroom/headroom.ts';
import { place, type Placement } from '../../analysis/placement/place.ts';
import type { Survey } from '../../analysis/survey.ts';
import { isInputError } from '../../base/errors.ts';
import { distanceBetween } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { FloorPlace, PlaceName } from '../../places/place.ts';
import type { Antenna } from '../../site/site.ts';

export interface CoLocation {
  /** Of them all, turned up together. */
  headroom?: Headroom;
  searches: { floor: PlaceName & { z: number }; placement: Omit<Placement, 'map'> }[];
  /** Why a question has no answer. */
  refusals: string[];
}

/** Chosen: a search takes a few seconds, and a carrier usually has three sectors. */
const MOST_SEARCHES = 3;
const CANDIDATES = { forOne: 5, forEach: 3 };
/** Chosen: an antenna this near a floor's edge, and no higher above it, is mounted on that floor and not on a tower. */
const MOUNTED_WITHIN_M = { across: 1.5, up: 10 };

function floorUnder({ layout }: Survey, { position: [x, y, z] }: Antenna): FloorPlace | undefined {
  const at: Vec2 = [x, y];
  return layout.floors
    .filter(
      ({ kind, floor }) =>
        kind !== 'ground' &&
        floor.region.length > 0 &&
        z > floor.z &&
        z - floor.z <= MOUNTED_WITHIN_M.up &&
        distanceBetween(floor.nearest(at), at) <= MOUNTED_WITHIN_M.across,
    )
    .sort((a, b) => b.floor.z - a.floor.z)[0];
}

export function coLocationOf(
  survey: Survey,
  { newcomer }: Assessment,
  onProgress: (share: number) => void,
): CoLocation | undefined {
  if (!newcomer) return undefined;
  const { site } = survey;
  const refusals = new Set<string>();
  const answer = <Value>(ask: () => Value): Value | undefined => {
    try {
      return ask();
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.add(error.message);
      return undefined;
    }
  };
  const mounted = site.antennas
    .filter(({ id }) => newcomer.antennas.includes(id))
    .flatMap((antenna) => {
      const floor = floorUnder(survey, antenna);
      return floor ? { antenna, floor } : [];
    })
    .slice(0, MOST_SEARCHES);
  const searches = mounted.flatMap(({ antenna, floor: { id, kind, floor } }, n) => {
    const found = answer(() =>
      place(site, antenna.id, id, {
        count: mounted.length > 1 ? CANDIDATES.forEach : CANDIDATES.forOne,
        onProgress: (share) => onProgress((n + share) / mounted.length),
      }),
    );
    if (!found) return [];
    const { map: _map, ...placement } = found;
    return { floor: { id, kind, z: floor.z }, placement };
  });
  return { headroom: answer(() => headroom(site, newcomer.antennas)), searches, refusals: [...refusals] };
}
