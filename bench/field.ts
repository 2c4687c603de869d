import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Box, Vec3 } from '../src/geometry/vectors.ts';
import { assess } from '../src/analysis/assess/assess.ts';
import { loadSiteFile } from '../src/cli/load-site.ts';
import { emittersFromSite, type Emitter } from '../src/field/emitter.ts';
import { Kernel } from '../src/field/kernel.ts';
import type { MapGrid } from '../src/field/map-grid.ts';
import type { ZoneOptions } from '../src/field/zones/plan.ts';
import { siteFromFile } from '../src/site/resolve.ts';
import type { SiteFile } from '../src/site/schema/site-file.ts';
import type { Engine } from '../workers/engine.ts';
import { createNodeEngine } from '../workers/node/engine.ts';
import { plainLoop } from './baseline.ts';
import { coldRun, type Usage } from './command.ts';
import { fastest, fastestOfEach, medianRatio, ms, times, type Row } from './measure.ts';

const CELL_M = 0.1;
const SAMPLE_ROWS = 150;
const GRID_SIDE = 2000;
/** So that the kernel is timed for about as long as the plain loop is, and meets as much noise. */
const KERNEL_RUNS = 15;

/** Whole rows of the box's grid, spread evenly through it. */
function rowsThrough({ min, max }: Box, rows: number): Float64Array {
  const along = Math.ceil((max[0] - min[0]) / CELL_M);
  const points = new Float64Array(3 * rows * along);
  for (let row = 0; row < rows; row++) {
    const [y, z] = [
      min[1] + ((max[1] - min[1]) * row) / rows,
      min[2] + (max[2] - min[2]) * ((row * 0.618) % 1),
    ];
    for (let i = 0; i < along; i++) points.set([min[0] + i * CELL_M, y, z], 3 * (row * along + i));
  }
  return points;
}

/** A plane that slopes through the whole box. */
const gridThrough = ({ min, max }: Box): MapGrid => ({
  origin: min,
  across: [(max[0] - min[0]) / GRID_SIDE, 0, 0],
  along: [0, (max[1] - min[1]) / GRID_SIDE, (max[2] - min[2]) / GRID_SIDE],
  columns: GRID_SIDE,
  rows: GRID_SIDE,
});

/** The first antenna, a step further east each time. */
const moved = (emitters: Emitter[], step: number): Emitter[] =>
  emitters.map((each) =>
    each.antenna === emitters[0].antenna
      ? { ...each, position: each.position.with(0, each.position[0] + 0.07 * step) as Vec3 }
      : each,
  );

/** A command's whole process, on a site that is not on disk. */
function coldRunOn(site: SiteFile, command: string, ...flags: string[]): Usage {
  const folder = mkdtempSync(join(tmpdir(), 'isofield-'));
  try {
    writeFileSync(join(folder, 'site.json'), JSON.stringify(site));
    return coldRun(command, join(folder, 'site.json'), ...flags);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const coldZones = (site: SiteFile, cellM: number): Usage =>
  coldRunOn(site, 'zones', '--cell', String(cellM), '--workers', '2');

export async function benchField(path: string): Promise<{ rows: Row[]; zonesMs: number }> {
  const file = await loadSiteFile(path);
  // The plain loop has no images, so these rows are in free space, and `surfaceRows` compares with them.
  const open: SiteFile = { ...file, reflection: 1, structures: [] };
  const emitters = emittersFromSite(siteFromFile(open));
  const [one, two] = [createNodeEngine(1), createNodeEngine(2)];
  try {
    const [zone] = (await two.zones(emitters, { cellM: CELL_M })).zones;
    const points = rowsThrough(zone, SAMPLE_ROWS);
    const kernel = new Kernel(emitters);
    const grid = gridThrough(zone);
    const [plainMs, kernelsMs, zonesMs, previewMs] = await fastestOfEach(10, [
      () => plainLoop(emitters, points),
      () => Array.from({ length: KERNEL_RUNS }, () => kernel.sum(points)),
      (run) => two.zones(moved(emitters, run + 1), { cellM: CELL_M }),
      (run) => two.zones(moved(emitters, -run - 1), { quality: 'preview' }),
    ]);
    const twoWorkers = await medianRatio(
      15,
      () => one.map(emitters, grid),
      () => two.map(emitters, grid),
    );
    const kernelMs = kernelsMs / KERNEL_RUNS;
    const rate = (milliseconds: number): string =>
      `${(((points.length / 3) * emitters.length) / milliseconds / 1000).toFixed(0)} M/s`;
    // The plain loop's time goes with the number of points, so the whole box need not be run.
    const boxPoints = zone.max.reduce(
      (product, high, axis) => (product * (high - zone.min[axis])) / CELL_M,
      1,
    );
    const boxMs = (plainMs * boxPoints) / (points.length / 3);

    const cold = coldZones(open, CELL_M);
    const rows: Row[] = [
      ['Plain loop, one thread', rate(plainMs), ''],
      ['Kernel, one thread', `${rate(kernelMs)}, ${times(plainMs / kernelMs)}`, '14×'],
      ['Two workers against one, on a large grid', times(twoWorkers), '1.7×'],
      ["Plain loop over the public zone's box", `${(boxMs / 1000).toFixed(0)} s`, ''],
      ['All zones at 0.1 m after a move', `${ms(zonesMs)}, ${times(boxMs / zonesMs)}`, '100×'],
      [
        'The whole zones process, cold',
        `${ms(cold.milliseconds)}, ${times(boxMs / cold.milliseconds)}`,
        '30×',
      ],
      ['Its peak memory', `${cold.megabytes.toFixed(0)} MB`, 'at most 500 MB'],
      ['Preview, against all zones', `${ms(previewMs)}, ${times(zonesMs / previewMs)}`, '8×'],
      ...(await growthRows(open, two, zonesMs, cold.megabytes)),
      ...(await surfaceRows(file, two)),
    ];
    return { rows, zonesMs };
  } finally {
    one.dispose();
    two.dispose();
  }
}

/** Ten times the transmitters with the zones kept the same, then ten times the surface from a finer cell. */
async function growthRows(
  file: SiteFile,
  engine: Engine,
  baseMs: number,
  baseMegabytes: number,
): Promise<Row[]> {
  const antennas = file.antennas.flatMap((antenna) =>
    Array.from({ length: 10 }, (_, copy) => ({
      ...antenna,
      id: `${antenna.id}-${copy}`,
      // Each copy is turned a little, so that none can share another's work.
      azimuthDeg: Number(antenna.azimuthDeg ?? 0) + copy / 100,
      transmitters: antenna.transmitters.map((each) => ({
        ...each,
        powerReduction: Number(each.powerReduction ?? 1) / 10,
      })),
    })),
  );
  const cases: [string, SiteFile, number][] = [
    ['10× the transmitters', { ...file, antennas }, CELL_M],
    ['10× the surface, in cells', file, CELL_M / Math.sqrt(10)],
  ];
  const rows: Row[] = [];
  for (const [name, grown, cellM] of cases) {
    const emitters = emittersFromSite(siteFromFile(grown));
    const grownMs = await fastest(4, () => engine.zones(emitters, { cellM }));
    const { megabytes } = coldZones(grown, cellM);
    rows.push([
      `${name}: time, memory`,
      `${times(grownMs / baseMs)}, ${times(megabytes / baseMegabytes)}`,
      'at most 12×',
    ]);
  }
  return rows;
}

/** The site with reflections from its surfaces, against the same with none. */
async function surfaceRows(file: SiteFile, engine: Engine): Promise<Row[]> {
  const files: SiteFile[] = [
    { ...file, reflection: 'surfaces' },
    { ...file, reflection: 1 },
  ];
  const rowOf = (name: string, [withMs, withoutMs]: number[], target: string): Row => [
    name,
    `${ms(withMs)} against ${ms(withoutMs)}, ${times(withMs / withoutMs)}`,
    target,
  ];
  const zonesMs = (runs: number, options: ZoneOptions): Promise<number[]> =>
    fastestOfEach(
      runs,
      files
        .map((each) => emittersFromSite(siteFromFile(each)))
        .map((emitters) => (run) => engine.zones(moved(emitters, run + 1), options)),
    );
  const assessMs = await fastestOfEach(
    2,
    files.map((each) => () => assess(siteFromFile(each), { maps: false })),
  );
  const processorMs = (run: (site: SiteFile) => Usage): number[] =>
    files.map((each) => run(each).processorMs);
  return [
    rowOf('Surfaces: a preview', await zonesMs(10, { quality: 'preview' }), 'at most 2×'),
    rowOf('Surfaces: all zones at 0.1 m', await zonesMs(3, { cellM: CELL_M }), 'at most 3×'),
    rowOf(
      "  the whole command's processor time",
      processorMs((site) => coldZones(site, CELL_M)),
      '',
    ),
    rowOf('Surfaces: one assessment', assessMs, 'at most 3×'),
    rowOf(
      "  the whole command's processor time",
      processorMs((site) => coldRunOn(site, 'assess')),
      '',
    ),
  ];
}
