import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSite } from '../../src/cli/load-site.ts';
import { emittersFromSite, withReflection } from '../../src/field/emitter.ts';
import { exactReadings } from '../../src/field/probe.ts';
import type { Site } from '../../src/site/site.ts';
import { dbFromRatio } from '../../src/units/physics.ts';
import type { Truth } from '../fullwave/cases.ts';

export const FIXTURES = 'test/propagation/fixtures';
export const SCORED_FROM_WM2 = 0.1;

/** One antenna among surfaces, solved with NEC-2. */
export interface SurfaceCase {
  name: string;
  site: Site;
  points: Truth[];
  /** The mean over the 2 m above. */
  bodies: Truth[];
}

const truthsIn = (path: string): Truth[] =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number))
    .flatMap(([x, y, z, wm2]): Truth[] => (wm2 >= SCORED_FROM_WM2 ? [{ at: [x, y, z], wm2 }] : []));

/** Each folder inside this one is a case. */
export const loadSurfaceCases = (folder = FIXTURES): Promise<SurfaceCase[]> =>
  Promise.all(
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(async ({ name }) => ({
        name,
        site: await loadSite(join(folder, name, 'site.json')),
        points: truthsIn(join(folder, name, 'points.csv')),
        bodies: truthsIn(join(folder, name, 'bodies.csv')),
      })),
  );

/** Predicted over true, in dB, for each row: by the site's surfaces, or with a fixed factor in their place. */
export function errorsAmongSurfaces(
  { site, points, bodies }: SurfaceCase,
  factor?: number,
): Record<'points' | 'bodies', number[]> {
  const own = emittersFromSite(site);
  const emitters = factor === undefined ? own : withReflection(own, factor);
  const errorsAt = (truths: Truth[], body: boolean): number[] =>
    exactReadings(
      emitters,
      truths.map(({ at }) => at),
      body,
    ).map(({ meanWm2 }, n) => dbFromRatio(meanWm2[0] / truths[n].wm2));
  return { points: errorsAt(points, false), bodies: errorsAt(bodies, true) };
}
