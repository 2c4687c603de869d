import type { StandardChoice } from './catalogue.ts';
import type { RatedAntenna } from './sources.ts';

/** What the rules read of a site. */
export interface RatedSite {
  standard: StandardChoice;
  antennas: RatedAntenna[];
}
