import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Radiator } from '../../src/antenna/radiator.ts';
import type { Vec3 } from '../../src/geometry/vectors.ts';
import { loadSite } from '../../src/cli/load-site.ts';
import { radiatorOf } from '../../src/field/emitter.ts';
import { DESIGNS, isHeldOut } from './designs.ts';

export const FIXTURES = 'test/fullwave/fixtures';
export const POWER_W = 100;
export const SCORED_FROM_WM2 = 0.5;

/** The `reference` cases came from another generator. All but `held out` were looked at while tuning. */
export const SETS = ['reference', 'tuning', 'held out'] as const;

export interface Truth {
  at: Vec3;
  wm2: number;
}

/** One antenna solved with NEC-2, at the origin and facing north. */
export interface Case {
  name: string;
  set: (typeof SETS)[number];
  radiator: Radiator;
  /** At least a wavelength away. */
  points: Truth[];
  /** The mean over the 2 m above. */
  bodies: Truth[];
  /** From a tenth of a wavelength to one. */
  close: Truth[];
}

function truthsIn(path: string): Truth[] {
  if (!existsSync(path)) return [];
  const rows = readFileSync(path, 'utf8').trim().split('\n').slice(1);
  return rows
    .map((row) => row.split(',').map(Number))
    .map(([x, y, z, wm2]): Truth => ({ at: [x, y, z], wm2 }))
    .filter(({ wm2 }) => wm2 >= SCORED_FROM_WM2);
}

export async function loadCase(name: string): Promise<Case> {
  const folder = join(FIXTURES, name);
  const site = await loadSite(join(folder, 'site.json'));
  const [antenna] = site.antennas;
  const [points, bodies, close] = ['points', 'bodies', 'close'].map((file) =>
    truthsIn(join(folder, `${file}.csv`)),
  );
  return {
    name,
    set: isHeldOut(name)
      ? 'held out'
      : DESIGNS.some((design) => design.name === name)
        ? 'tuning'
        : 'reference',
    radiator: radiatorOf(site, antenna, antenna.transmitters[0]),
    points,
    bodies,
    close,
  };
}

export function loadCases(): Promise<Case[]> {
  const folders = readdirSync(FIXTURES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return Promise.all(folders.map(({ name }) => loadCase(name)));
}
