// What an assessment says of the site's barriers, entrances and signs. All of it is plain data.
import type { Vec2, Vec3 } from '../../geometry/vectors.ts';
import type { PlaceName } from '../../places/place.ts';
import type { ZoneId, ZoneSign } from '../../rules/zones.ts';
import type { Entrance, SiteBarrier, SiteSign } from '../../site/schema/controls.ts';

export interface ControlFindings {
  /** Each list is in the site's order, with what exists and what is proposed. */
  barriers: BarrierFinding[];
  entrances: EntranceFinding[];
  signs: SignFinding[];
  missingSigns: MissingSign[];
  /** What is wrong with the controls, the gravest first. Each is also a warning. */
  callouts: Callout[];
  /** What is proposed, a sentence each: the "these measures" of the verdict. */
  measures: string[];
}

export interface BarrierFinding extends SiteBarrier {
  /** The floors that it takes a part of. Empty if it stands on none. */
  on: PlaceName[];
  /** The stretches to build: its outline less walls and edges. A closed one ends on its first corner. */
  runs: Vec2[][];
  /** Of the runs. 0 where it takes in a whole floor, and the way in is all that there is to close. */
  lengthM: number;
  /** Of the floor behind it. */
  areaM2: number;
  /** The antennas in or beside it, the nearest first. */
  antennas: string[];
  /** The sign for the highest level behind it. Absent where no limit is exceeded there. */
  sign?: RequiredSign;
}

export interface EntranceFinding extends Entrance {
  /** The places that it is a way into. */
  leadsTo: PlaceName[];
}

export interface SignFinding extends SiteSign {
  /** The standard's sign with that word. Absent for any other word. */
  standard?: RequiredSign;
}

export interface RequiredSign extends ZoneSign {
  zone: ZoneId;
  /** What it says under the signal word. */
  text: string;
}

/** A sign that the rule requires, and that the site neither has nor proposes. */
export interface MissingSign extends RequiredSign {
  place: PlaceName;
  /** Where to post it. */
  at: Vec3[];
}

export interface Callout {
  kind: 'unlocked-entrance' | 'barrier-too-small' | 'blocked-entrance' | 'missing-sign' | 'misplaced';
  /** The id of the entrance or barrier, or of the place that lacks a sign. */
  subject: string;
  message: string;
  /** Where to look. */
  at: Vec3;
}
