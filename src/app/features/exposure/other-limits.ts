// A reading against the limits beside the standard's, each by its own method.
import { levelOf, surveyOf } from '../../../analysis/survey.ts';
import { levelLine, levelParts } from '../../../analysis/wording.ts';
import { distanceBetween, regionOf } from '../../../geometry/region.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { pointExtent } from '../../../places/extents/point.ts';
import { Floor } from '../../../places/floor.ts';
import type { Place } from '../../../places/place.ts';
import { judge } from '../../../rules/criterion.ts';
import { BODY_HEIGHT_M } from '../../../scene/people.ts';
import { viewpointAt } from '../../../scene/viewpoint.ts';
import type { Site } from '../../../site/site.ts';
import type { OtherLimit } from '../../core/exposure/gauges.tsx';
import type { Probe } from '../../core/exposure/use-reading.ts';

export interface OtherReading extends OtherLimit {
  id: string;
  /** The level and its limit, for the panel and for a label. */
  line: string;
  brief: string;
}

/** Chosen: a click on a wall or a floor lands within this of it. */
const TOUCHING_M = 0.03;

/** A point is in a place if it is on the body of someone there, or anywhere inside a structure. */
function isIn({ kind, extent, structure }: Place, { at, body }: Probe): boolean {
  const [x, y, z] = at;
  const isBeside = ([east, north]: Vec2 | number[]): boolean =>
    distanceBetween([east, north], [x, y]) <= TOUCHING_M;
  const { min, max } = extent.box;
  if ([0, 1].some((axis) => at[axis] < min[axis] - TOUCHING_M || at[axis] > max[axis] + TOUCHING_M))
    return false;
  if (kind === 'inside' && structure) {
    const isBetweenFloors = z >= structure.base - TOUCHING_M && z < structure.top - TOUCHING_M;
    return isBetweenFloors && isBeside(new Floor(regionOf(structure), z).nearest([x, y]));
  }
  const feet = extent.nearest(at);
  const mostM = body || kind === 'point' ? TOUCHING_M : BODY_HEIGHT_M;
  return feet !== undefined && isBeside(feet) && z >= feet[2] - TOUCHING_M && z <= feet[2] + mostM;
}

export function otherReadingsAt(site: Site, probe: Probe): OtherReading[] {
  const { at, body } = probe;
  const survey = surveyOf(site);
  const here = survey.places.filter((place) => isIn(place, probe));
  const outlook = { viewpoint: viewpointAt(site, at), averaging: body ? ('body' as const) : { heightM: 0 } };
  return survey.extras.map((criterion) => {
    const [share] = survey.samplerFor(outlook, criterion).exact([at]);
    const level = levelOf({ level: share, at, extent: pointExtent(at), spanM: 0 }, criterion);
    return {
      id: criterion.id,
      label: criterion.label,
      holds: here.some((place) => criterion.governs(place)),
      isOver: !judge(criterion, share),
      line: levelLine(level),
      brief: levelParts(level).join(' '),
    };
  });
}
