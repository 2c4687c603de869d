// The analyses and the report, as the package offers them. All run on the calling thread.
import { assess as assessSite, type AssessOptions } from '../analysis/assess/assess.ts';
import type { Assessment } from '../analysis/assessment.ts';
import { mitigate as mitigateSite } from '../analysis/controls/mitigate.ts';
import type { Mitigation, Remedy } from '../analysis/controls/mitigation.ts';
import { headroom as headroomOf, type Headroom } from '../analysis/headroom/headroom.ts';
import { place as placeOn, type Placement, type PlaceOptions } from '../analysis/placement/place.ts';
import { workplan as planFor, type Workplan } from '../analysis/workplan/workplan.ts';
import type { PlaceKind } from '../places/kinds.ts';
import type { Tier } from '../rules/standard.ts';
import type { Site } from '../site/site.ts';
import { afresh } from './afresh.ts';

export { withMeasures, withRemedy } from '../analysis/controls/apply.ts';
export type { Assessment, AssessOptions, Headroom, Mitigation, Placement, PlaceOptions, Remedy, Workplan };

/** Whether the site complies, where it is worst, and who is responsible. */
export const assess = (site: Site, options?: AssessOptions): Assessment => assessSite(afresh(site), options);

/** The barriers, locks and signs that make a site comply, and remedies where a barrier is no answer. */
export const mitigate = (site: Site): Mitigation => mitigateSite(afresh(site));

/** The most power that an antenna may have, or several that are turned up together. */
export const headroom = (site: Site, antenna: string | readonly string[]): Headroom =>
  headroomOf(afresh(site), antenna);

/** The mounts on an area or a roof where an antenna has the most headroom. */
export const place = (site: Site, antenna: string, area: string, options?: PlaceOptions): Placement =>
  placeOn(afresh(site), antenna, area, options);

/** The least loss of power that brings a place within a limit: its own, unless `access` says otherwise. */
export const workplan = (site: Site, placeId: string, access?: Tier, kind?: PlaceKind): Promise<Workplan> =>
  planFor(afresh(site), placeId, access, kind);
