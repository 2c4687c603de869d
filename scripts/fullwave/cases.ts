import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Radiator } from '../../src/antenna/radiator.ts';
import { loadSite } from '../../src/cli/load-site.ts';
import { radiatorOf } from '../../src/field/emitter.ts';
import type { Vec3 } from '../../src/geometry/vectors.ts';
import { DESIGNS, UNSEEN_DESIGNS } from './designs.ts';
import { DISH_DESIGNS } from './dish-designs.ts';

export const FIXTURES = 'test/fullwave/fixtures';
export const POWER_W = 100;
export const SCORED_FROM_WM2 = 0.5;

/** `reference` and `FDTD` came from other generators. `docs/theory/validation.md` says which were used for tuning. */
export const SETS = [
  'reference',
  'FDTD',
  'tuning',
  'held out',
  'unseen',
  'dishes, tuning',
  'dishes, held out',
] as const;
export type SetName = (typeof SETS)[number];

const FDTD = ['patch-1800-slant', 'patch-3500-steered', 'dish-5800'];

/** Every third design of a list is held out. */
export function setOf(name: string): SetName {
  const [design, unseen, dish] = [DESIGNS, UNSEEN_DESIGNS, DISH_DESIGNS].map((list) =>
    list.findIndex((each) => each.name === name),
  );
  if (design >= 0) return design % 3 === 2 ? 'held out' : 'tuning';
  if (dish >= 0) return dish % 3 === 2 ? 'dishes, held out' : 'dishes, tuning';
  return unseen >= 0 ? 'unseen' : FDTD.includes(name) ? 'FDTD' : 'reference';
}

export interface Truth {
  at: Vec3;
  wm2: number;
}

/** One solved antenna, at the origin and facing north. */
export interface Case {
  name: string;
  set: SetName;
  radiator: Radiator;
  /** At least a wavelength away. */
  points: Truth[];
  /** The mean over the 2 m above. */
  bodies: Truth[];
  /** Points from a tenth of a wavelength to one. */
  close: Truth[];
  /** Bodies from 0.2 m to a wavelength. */
  closeBodies: Truth[];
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
  const [points, bodies, close, closeBodies] = ['points', 'bodies', 'close', 'close-bodies'].map((file) =>
    truthsIn(join(folder, `${file}.csv`)),
  );
  const radiator = radiatorOf(site, antenna, antenna.transmitters[0]);
  return { name, set: setOf(name), radiator, points, bodies, close, closeBodies };
}

export function loadCases(): Promise<Case[]> {
  const folders = readdirSync(FIXTURES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return Promise.all(folders.map(({ name }) => loadCase(name)));
}
