import type { Vec3 } from '../geometry/vectors.ts';
import type { Site } from '../site/site.ts';
import { reflectionAt } from '../site/whereabouts.ts';
import { withReflection, type Emitter } from './emitter.ts';
import { probe, type ProbeOptions, type Reading } from './probe.ts';

export interface SiteReading extends Reading {
  /** The factor that applies here: that of the area or named point at this place, or else the site's. */
  reflection: number;
}

/** Like `probe`, with each place's own reflection factor, so that it agrees with verdicts and with the app. */
export function probeSite(
  site: Site,
  emitters: readonly Emitter[],
  points: readonly Vec3[],
  options?: ProbeOptions,
): SiteReading[] {
  const factors = points.map((point) => reflectionAt(site, point));
  const readings: SiteReading[] = Array.from({ length: points.length });
  for (const reflection of new Set(factors)) {
    const indexes = [...factors.keys()].filter((i) => factors[i] === reflection);
    probe(
      withReflection(emitters, reflection),
      indexes.map((i) => points[i]),
      options,
    ).forEach((reading, k) => {
      readings[indexes[k]] = { ...reading, reflection };
    });
  }
  return readings;
}
