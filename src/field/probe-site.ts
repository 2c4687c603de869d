import { coordinatesOf, type Coordinates } from '../geo/frame.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { shieldsOf } from '../propagation/shield.ts';
import { keyOfViewpoint, viewpointAt, type Viewpoint } from '../scene/viewpoint.ts';
import type { Site } from '../site/site.ts';
import { seenFrom, type Emitter } from './emitter.ts';
import { probe, type ProbeOptions, type Reading } from './probe.ts';

export interface SiteReading extends Reading {
  /** The factor that applies here: that of the area or named point at this place, or else the site's. 1 with `surfaces`. */
  reflection: number;
  /** Reflections come from the ground and the structures. */
  surfaces?: true;
  /** The ids of the structures around this place whose wall and roof losses count. */
  shieldedBy?: string[];
  /** Where the site has an origin. */
  coordinates?: Coordinates;
}

/** Like `probe`, with each place's own reflection and shielding, so that it agrees with verdicts and with the app. */
export function probeSite(
  site: Site,
  emitters: readonly Emitter[],
  points: readonly Vec3[],
  options?: ProbeOptions,
): SiteReading[] {
  const groups = new Map<string, { viewpoint: Viewpoint; indexes: number[] }>();
  points.forEach((point, index) => {
    const viewpoint = viewpointAt(site, point);
    const key = keyOfViewpoint(viewpoint);
    if (!groups.has(key)) groups.set(key, { viewpoint, indexes: [] });
    groups.get(key)?.indexes.push(index);
  });
  const readings: SiteReading[] = Array.from({ length: points.length });
  for (const { viewpoint, indexes } of groups.values()) {
    const { reflection, surfaces, shields = [] } = viewpoint;
    const shieldedBy = shields.filter((structure) => shieldsOf([structure]).length > 0).map(({ id }) => id);
    probe(
      seenFrom(site, emitters, viewpoint),
      indexes.map((i) => points[i]),
      options,
    ).forEach((reading, k) => {
      readings[indexes[k]] = {
        ...reading,
        reflection,
        ...(surfaces && { surfaces }),
        ...(shieldedBy.length > 0 && { shieldedBy }),
        ...(site.origin && { coordinates: coordinatesOf(site, points[indexes[k]]) }),
      };
    });
  }
  return readings;
}
