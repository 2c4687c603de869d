// What `mitigate` answers. All of it is plain data.
import type { PlaceName } from '../../places/place.ts';
import type { SiteBarrier, SiteSign } from '../../site/schema/controls.ts';
import type { Finding, Standing } from '../assessment.ts';
import type { TransmitterChange } from '../headroom/power-change.ts';

/** What to add to a site. All of it is proposed. */
export interface Measures {
  barriers: SiteBarrier[];
  signs: SiteSign[];
  /** The ids of the entrances to lock. */
  locks: string[];
  /** The ids of the proposed barriers and signs that the new ones replace. */
  withdrawn: { barriers: string[]; signs: string[] };
}

export interface Mitigation extends Measures {
  /** Whether every place complies with the measures in place. */
  compliant: boolean;
  /** Of the site with the measures. It reads `complies` only where nothing at all is proposed. */
  standing: Standing;
  /** Everything that is then proposed, a sentence each. */
  measures: string[];
  /** What is still over a limit, and any way in that had to be locked out. */
  unresolved: Unresolved[];
  /** Such as whose consent a barrier needs. */
  notes: string[];
}

/** Places over a limit where a barrier is no answer. The same antennas cause them all. */
export interface Unresolved {
  /** The worst first. `reason` says why no barrier will do, in a sentence. */
  places: (Finding & { reason: string })[];
  /** Alternatives: any one brings all of `places` within their limits. At most one of each kind. */
  remedies: Remedy[];
}

export type Remedy = RemedyChange & {
  /** What to do, in a sentence. */
  text: string;
  /** The highest level in the places afterwards, from the same search as the verdict's. */
  after: Finding;
  /** The floors that then need more barrier. */
  needsBarriers: PlaceName[];
};

export type RemedyChange =
  | { kind: 'power'; changes: TransmitterChange[] }
  /** `by` is in degrees of mechanical downtilt, degrees clockwise, or metres up. */
  | { kind: 'tilt' | 'azimuth' | 'height'; antennas: string[]; by: number };
