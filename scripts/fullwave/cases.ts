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
  'set aside',
  'unseen',
  'dishes, tuning',
  'dishes, set aside',
] as const;
export type SetName = (typeof SETS)[number];

const FDTD = ['patch-1800-slant', 'patch-3500-steered', 'dish-5800'];

/** Every third design of a list is set aside. */
export function setOf(name: string): SetName {
  const [design, unseen, dish] = [DESIGNS, UNSEEN_DESIGNS, DISH_DESIGNS].map((list) =>
    list.findIndex((each) => each.name === name),
  );
  if (design >= 0) return design % 3 === 2 ? 'set aside' : 'tuning';
  if (dish >= 0) return dish % 3 === 2 ? 'dishes, set aside' : 'dishes, tuning';
  return unseen >= 0 ? 'unseen' : FDTD.includes(name) ? 'FDTD' : 'reference';
}

export interface Truth {
  at: Vec3;
  wm2: number;
}

/** Each kind of row: its file, and whether it is the mean over the 2 m above its position. */
export const SAMPLES = {
  /** At least a wavelength from the housing. */
  points: { file: 'points.csv', isBody: false },
  bodies: { file: 'bodies.csv', isBody: true },
  /** From a tenth of a wavelength to one. */
  close: { file: 'close.csv', isBody: false },
  /** From 0.2 m to a wavelength. */
  closeBodies: { file: 'close-bodies.csv', isBody: true },
  /** Below the housing, from a twentieth of a wavelength. */
  below: { file: 'below.csv', isBody: false },
  /** With the head up to 0.5 m below the housing. */
  belowBodies: { file: 'below-bodies.csv', isBody: true },
};
export type SampleName = keyof typeof SAMPLES;

/** A value for each kind of row. */
export const perSample = <T>(read: (name: SampleName) => T): Record<SampleName, T> =>
  Object.fromEntries(Object.keys(SAMPLES).map((name) => [name, read(name as SampleName)])) as Record<
    SampleName,
    T
  >;

/** One solved antenna, at the origin and facing north. */
export interface Case extends Record<SampleName, Truth[]> {
  name: string;
  set: SetName;
  radiator: Radiator;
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
  const radiator = radiatorOf(site, antenna, antenna.transmitters[0]);
  return {
    name,
    set: setOf(name),
    radiator,
    ...perSample((sample) => truthsIn(join(folder, SAMPLES[sample].file))),
  };
}

export function loadCases(): Promise<Case[]> {
  const folders = readdirSync(FIXTURES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return Promise.all(folders.map(({ name }) => loadCase(name)));
}
