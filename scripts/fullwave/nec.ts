import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Vec3 } from '../../src/geometry/vectors.ts';
import { wavelengthMFromMHz, wm2FromAm, wm2FromVm } from '../../src/units/physics.ts';
import type { Wire } from './wires.ts';

/** `count` points, 0.1 m apart, rising from `at`. */
export interface Probe {
  at: Vec3;
  count: number;
}

export interface Solution {
  /** dBi at each whole degree, in the conventions of an MSI file. */
  horizontalDbi: number[];
  verticalDbi: number[];
  /** For each probe, the mean of the larger of E²/η and ηH², per watt. */
  densities: number[];
}

interface Problem {
  wires: Wire[];
  mhz: number;
  /** Both cuts pass through this direction. */
  beam: { azimuthDeg: number; downDeg: number };
  probes: Probe[];
  /** It fills z < 0. Without one, the wires are in free space. */
  ground?: 'metal' | { permittivity: number; conductivitySm: number };
}

/** A metal ground is solved by images, and any other by reflection coefficients. */
function groundCards(ground: Problem['ground']): string[] {
  if (ground === undefined) return ['GE 0'];
  return ['GE 1', ground === 'metal' ? 'GN 1' : `GN 0 0 0 0 ${ground.permittivity} ${ground.conductivitySm}`];
}

function deckOf({ wires, mhz, beam, probes, ground }: Problem): string {
  const metres = (wavelengths: number): string => (wavelengths * wavelengthMFromMHz(mhz)).toFixed(6);
  const phi = 90 - beam.azimuthDeg;
  return [
    'CE',
    ...wires.map(
      ({ from, to, segments, radius }, i) =>
        `GW ${i + 1} ${segments} ${[...from, ...to, radius].map(metres).join(' ')}`,
    ),
    ...groundCards(ground),
    `FR 0 1 0 0 ${mhz} 0`,
    ...wires.flatMap(({ feed, segments }, i) => {
      if (!feed) return [];
      const parts = [Math.cos, Math.sin].map((part) => (feed.volts * part(feed.phaseRad)).toFixed(6));
      return `EX 0 ${i + 1} ${(segments + 1) / 2} 0 ${parts.join(' ')}`;
    }),
    `RP 0 1 360 1000 ${90 + beam.downDeg} 90 0 -1`,
    `RP 0 360 1 1000 90 ${phi} 1 0`,
    ...probes.flatMap(({ at, count }) =>
      ['NE', 'NH'].map((card) => `${card} 0 1 1 ${count} ${at.join(' ')} 0 0 0.1`),
    ),
    'EN\n',
  ].join('\n');
}

/** The rows of numbers under each heading that matches. */
function tablesOf(output: string, heading: string): number[][][] {
  return output
    .split(heading)
    .slice(1)
    .map((part) =>
      /(?:^ *-?\d+\.\d+ .*\n)+/m
        .exec(part)![0]
        .trim()
        .split('\n')
        .map((line) => line.trim().split(/\s+/).map(Number)),
    );
}

function run(deck: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'nec-'));
  try {
    writeFileSync(join(folder, 'in'), deck);
    execFileSync('nec2c', ['-i', 'in', '-o', 'out'], { cwd: folder });
    return readFileSync(join(folder, 'out'), 'latin1');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Solves the wires with NEC-2. */
export function solve(problem: Problem): Solution {
  const output = run(deckOf(problem));
  const watts = Number(/RADIATED POWER\s*=\s*(\S+)/.exec(output)![1]);
  const [horizontalDbi, verticalDbi] = tablesOf(output, 'RADIATION PATTERNS').map((rows) =>
    rows.map((row) => row[4]),
  );
  // NEC prints peak amplitudes.
  const rms = (row: number[]): number => Math.hypot(row[3], row[5], row[7]) / Math.SQRT2;
  const magnetic = tablesOf(output, 'NEAR MAGNETIC FIELDS');
  const densities = tablesOf(output, 'NEAR ELECTRIC FIELDS').map(
    (rows, i) =>
      rows.reduce((sum, row, j) => sum + Math.max(wm2FromVm(rms(row)), wm2FromAm(rms(magnetic[i][j]))), 0) /
      (rows.length * watts),
  );
  return { horizontalDbi, verticalDbi, densities };
}
