/** Writes the full-wave fixtures, all or those named on the command line. Needs `nec2c` on the path. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Vec3 } from '../../src/geometry/vectors.ts';
import { wavelengthMFromMHz } from '../../src/units/physics.ts';
import { FIXTURES, POWER_W, SCORED_FROM_WM2 } from './cases.ts';
import { DESIGNS, type Design } from './designs.ts';
import { solve, type Probe, type Solution } from './nec.ts';
import { wiresOf } from './wires.ts';

const COUNTS = { points: 1200, bodies: 250, close: 120 };

/** Park and Miller's generator, so that every run picks the same places. */
function randomOf(seed: number): () => number {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Places around a housing of `size` metres: most in front of it and a little below, as on a roof. */
function probesOf(size: Vec3, wavelength: number, seed: number): Record<keyof typeof COUNTS, Probe[]> {
  const random = randomOf(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  const reach = Math.max(20, Math.min(60, (2 * Math.max(...size) ** 2) / wavelength));
  const around = (): Vec3 => {
    const rho = wavelength * (reach / wavelength) ** (random() ** 1.3);
    const azimuth = (random() < 0.5 ? Math.PI / 3 : Math.PI) * between(-1, 1);
    const z =
      random() < 0.6
        ? between(-size[2] / 2 - 3, size[2] / 2 + 1.5)
        : between(-1, 1) * (size[2] / 2 + 0.3 * rho);
    return [rho * Math.sin(azimuth), rho * Math.cos(azimuth), z];
  };
  const beside = (): Vec3 => size.map((side) => between(-1, 1) * (side / 2 + wavelength)) as Vec3;
  const pick = (total: number, count: number, place: () => Vec3, from: number, to: number): Probe[] => {
    const probes: Probe[] = [];
    while (probes.length < total) {
      const at = place().map((value) => Number(value.toFixed(3))) as Vec3;
      const half = [0, 0, (count - 1) * 0.05];
      const gaps = at.map((value, axis) =>
        Math.max(0, Math.abs(value + half[axis]) - half[axis] - size[axis] / 2),
      );
      const gap = Math.hypot(...gaps) / wavelength;
      if (gap >= from && gap < to) probes.push({ at, count });
    }
    return probes;
  };
  const feet = (): Vec3 => around().map((value, axis) => (axis === 2 ? value - 1 : value)) as Vec3;
  return {
    points: pick(COUNTS.points, 1, around, 1, Infinity),
    bodies: pick(COUNTS.bodies, 21, feet, 1, Infinity),
    close: pick(COUNTS.close, 1, beside, 0.1, 1),
  };
}

function msiOf({ name, mhz }: Design, { horizontalDbi, verticalDbi }: Solution): string {
  const cut = (title: string, dbi: number[]): string[] => [
    `${title} 360`,
    ...dbi.map((value, deg) => `${deg} ${Math.min(60, Math.max(...dbi) - value).toFixed(2)}`),
  ];
  return [
    `NAME ${name}`,
    `FREQUENCY ${mhz}`,
    `GAIN ${Math.max(...horizontalDbi, ...verticalDbi).toFixed(2)} dBi`,
    'COMMENT computed with NEC-2',
    ...cut('HORIZONTAL', horizontalDbi),
    ...cut('VERTICAL', verticalDbi),
    '',
  ].join('\n');
}

function siteOf({ name, kind, mhz }: Design, size: Vec3): string {
  const [width, depth, height] = size.map((side) => Number(side.toFixed(3)));
  const transmitters = [{ frequency: `${mhz} MHz`, power: `${POWER_W} W`, pattern: { file: 'pattern.msi' } }];
  const antenna = { id: 'a', kind, position: [0, 0, 0], size: { height, width, depth }, transmitters };
  return `${JSON.stringify({ version: 1, name, antennas: [antenna] })}\n`;
}

function generate(design: Design): void {
  const wavelength = wavelengthMFromMHz(design.mhz);
  const { wires, size: sizeInWavelengths } = wiresOf(design);
  const size = sizeInWavelengths.map((side) => side * wavelength) as Vec3;
  const sets = probesOf(size, wavelength, 7919 * design.mhz + wires.length);
  const { steerDeg = 0, tiltDeg = 0 } = design.kind === 'yagi' ? {} : design;
  const beam = { azimuthDeg: steerDeg, downDeg: tiltDeg };
  const solution = solve({ wires, mhz: design.mhz, beam, probes: Object.values(sets).flat() });

  const folder = join(FIXTURES, design.name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'site.json'), siteOf(design, size));
  writeFileSync(join(folder, 'pattern.msi'), msiOf(design, solution));
  let next = 0;
  for (const [name, probes] of Object.entries(sets)) {
    const rows = probes
      .map(({ at }) => ({ at, truth: POWER_W * solution.densities[next++] }))
      .filter(({ truth }) => truth >= SCORED_FROM_WM2)
      .map(({ at, truth }) => `${at.join(',')},${Number(truth.toPrecision(4))}\n`);
    writeFileSync(join(folder, `${name}.csv`), `x,y,z,truth_w_m2\n${rows.join('')}`);
  }
  console.log(design.name);
}

const names = process.argv.slice(2);
DESIGNS.filter(({ name }) => names.length === 0 || names.includes(name)).forEach(generate);
