import { sceneOf, type Scene } from '../scene/scene.ts';
import { isShield, reflectionOf } from '../scene/viewpoint.ts';
import type { NamedPoint, Site } from '../site/site.ts';
import { areaPlace } from './areas.ts';
import { controlled } from './controls.ts';
import type { Way } from './entrances.ts';
import { pointExtent } from './extents/point.ts';
import { groundPlace } from './ground.ts';
import { insidePlace } from './insides.ts';
import type { FloorPlace, Place } from './place.ts';
import { roofPlaces } from './roofs.ts';
import { routePlace } from './routes.ts';

export interface SitePlaces {
  /** With the access that the site's controls give them. Those that are closed are here too. */
  places: Place[];
  /** Each area, roof and the ground whole, as if there were no barriers or entrances. */
  floors: FloorPlace[];
  /** Where each entrance leads. */
  ways: Way[];
  warnings: string[];
}

const known = new WeakMap<Site, SitePlaces>();

/** Everywhere that people can be. A site with nothing drawn has no places, not even the ground. */
export function placesOf(site: Site): SitePlaces {
  if (!known.has(site)) known.set(site, findPlaces(sceneOf(site)));
  return known.get(site) as SitePlaces;
}

function findPlaces(scene: Scene): SitePlaces {
  const { site } = scene;
  const { structures, points, routes = [] } = site;
  if ([structures, site.areas, points, routes].every((list) => list.length === 0))
    return { places: [], floors: [], ways: [], warnings: [] };
  const areas = site.areas.map((area) => areaPlace(scene, area));
  const drawn = areas.map(({ place }) => place);
  const ground = [groundPlace(scene)].filter((place) => place !== undefined);
  const roofs = roofPlaces(scene, [...drawn, ...ground]);
  const { places, ways } = controlled(site, [
    ...drawn,
    ...points.map((point) => pointPlace(scene, point)),
    ...routes.map((route) => routePlace(scene, route)),
    ...structures.flatMap((structure) => insidePlace(scene, structure) ?? []),
    ...roofs,
    ...ground,
  ]);
  return {
    places,
    floors: [...drawn, ...roofs, ...ground],
    ways,
    warnings: areas.flatMap((area) => area.warnings),
  };
}

function pointPlace(scene: Scene, point: NamedPoint): Place {
  const { id, access, position, attenuationDb } = point;
  const shields = scene.structuresAround(position).filter(isShield);
  return {
    id,
    kind: 'point',
    access,
    sensitive: point.sensitive ?? false,
    viewpoint: { ...reflectionOf(point), attenuationDb, ...(shields.length > 0 && { shields }) },
    averaging: { heightM: 0 },
    extent: pointExtent(position),
    meetsHousing: false,
  };
}
