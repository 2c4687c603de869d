import { distanceBetween, regionOf } from '../geometry/region.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M } from '../scene/people.ts';
import type { Scene } from '../scene/scene.ts';
import { isShield, reflectionOf } from '../scene/viewpoint.ts';
import type { Route, Site, Structure } from '../site/site.ts';
import { Polyline } from './extents/polyline.ts';
import { Floor } from './floor.ts';
import type { Place } from './place.ts';

/** Chosen: a route is looked at this often, to know whether it stays indoors. */
const SURVEY_STEP_M = 0.25;
const MOST_SURVEYED = 2000;
/** Chosen: a ladder this near a tower or mast is its climb. */
const BESIDE_M = 1.5;

export function routePlace(scene: Scene, { id, path, access }: Route): Place {
  const extent = new Polyline(path, scene);
  const steps = Math.min(MOST_SURVEYED, Math.ceil(extent.lengthM / SURVEY_STEP_M) || 1);
  const feet = Array.from({ length: steps + 1 }, (_, n) => extent.onLine((extent.lengthM * n) / steps));
  const holds = (structure: Structure, at: Vec3): boolean =>
    at[2] + BODY_HEIGHT_M <= structure.top && scene.structuresAround(at).includes(structure);
  const shields = scene
    .structuresAround(path[0])
    .filter((each) => isShield(each) && feet.every((at) => holds(each, at)));
  return {
    id,
    kind: 'route',
    access,
    sensitive: false,
    viewpoint: { ...reflectionOf(scene.site), ...(shields.length > 0 && { shields }) },
    averaging: 'body',
    extent,
    meetsHousing: extent.clearance.housings.length > 0 && feet.some((at) => scene.housingAt(at)),
  };
}

/** The towers and masts that no route climbs. */
export function unclimbed({ structures, routes = [] }: Site): Structure[] {
  return structures.filter((structure) => {
    const { kind, base, top } = structure;
    if (kind !== 'tower' && kind !== 'mast') return false;
    const footprint = new Floor(regionOf({ outline: structure.outline }), base);
    const isBeside = ([x, y]: Vec3): boolean =>
      distanceBetween(footprint.nearest([x, y]), [x, y]) <= BESIDE_M;
    const climbs = (a: Vec3, b: Vec3): boolean =>
      isBeside(a) &&
      isBeside(b) &&
      Math.min(top, Math.max(a[2], b[2])) > Math.max(base, Math.min(a[2], b[2]));
    return !routes.some(({ path }) => path.slice(1).some((point, n) => climbs(path[n], point)));
  });
}
