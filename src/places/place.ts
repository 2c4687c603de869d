import type { Tier } from '../rules/standard.ts';
import type { Viewpoint } from '../scene/viewpoint.ts';
import type { Access, Structure } from '../site/site.ts';
import type { Extent } from './extents/extent.ts';
import { Prism } from './extents/prism.ts';
import type { Floor } from './floor.ts';
import type { PlaceKind } from './kinds.ts';

export type { PlaceKind };

/** The mean over the 2 m above the feet, or the value at one height above them. */
export type Averaging = 'body' | { heightM: number };

/** An `inside` and a `roof` have their structure's id, so it takes both to name a place. */
export interface PlaceName {
  id: string;
  kind: PlaceKind;
  /** For the floor behind a barrier, whose id it has: the id of the floor that the barrier stands on. */
  within?: string;
}

/** Anywhere that people can be, or could be but for a lock. */
export interface Place extends PlaceName {
  /** A place with access `none` gets no verdict. */
  access: Access;
  /** Of sensitive use or long stay. */
  sensitive: boolean;
  viewpoint: Viewpoint;
  averaging: Averaging;
  extent: Extent;
  /** For a level surface: where people can stand on it. */
  floor?: Floor;
  /** For an `inside` or a `roof`. */
  structure?: Structure;
  /** Whether a housing's clearance takes any of it away. */
  meetsHousing: boolean;
}

/** A place that is held to a limit. */
export type OpenPlace = Place & { access: Tier };
export type FloorPlace = Place & { floor: Floor };

export const isOpen = <P extends Place>(place: P): place is P & OpenPlace => place.access !== 'none';
export const isFloor = (place: Place): place is FloorPlace => place.floor !== undefined;

/** The same place on another floor, such as a part of its own. */
export const onFloor = <P extends Omit<Place, 'extent'>>(place: P, floor: Floor): P & FloorPlace => ({
  ...place,
  floor,
  extent: new Prism(floor),
});

export const nameOf = ({ id, kind, within }: PlaceName): PlaceName => ({
  id,
  kind,
  ...(within !== undefined && { within }),
});

export const keyOf = ({ id, kind, within }: PlaceName): string => JSON.stringify([kind, id, within]);
