import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FIXTURES, POWER_W, SCORED_FROM_WM2 } from './cases.ts';
import type { Solution } from './nec.ts';
import type { ProbeSets } from './places.ts';

/** A solved antenna. Its densities are in the order of its probes. */
export interface Fixture {
  name: string;
  kind: string;
  mhz: number;
  /** As a site file gives it, in metres. */
  size: Record<string, number>;
  method: string;
  probes: ProbeSets;
  solution: Solution;
}

function msiOf({ name, mhz, method, solution: { horizontalDbi, verticalDbi } }: Fixture): string {
  const cut = (title: string, dbi: number[]): string[] => [
    `${title} ${dbi.length}`,
    ...dbi.map(
      (value, i) => `${(360 * i) / dbi.length} ${Math.min(60, Math.max(...dbi) - value).toFixed(2)}`,
    ),
  ];
  return [
    `NAME ${name}`,
    `FREQUENCY ${mhz}`,
    `GAIN ${Math.max(...horizontalDbi, ...verticalDbi).toFixed(2)} dBi`,
    `COMMENT computed with ${method}`,
    ...cut('HORIZONTAL', horizontalDbi),
    ...cut('VERTICAL', verticalDbi),
    '',
  ].join('\n');
}

function siteOf({ name, kind, mhz, size: exact }: Fixture): string {
  const size = Object.fromEntries(Object.entries(exact).map(([side, m]) => [side, Number(m.toFixed(3))]));
  const transmitters = [{ frequency: `${mhz} MHz`, power: `${POWER_W} W`, pattern: { file: 'pattern.msi' } }];
  const antenna = { id: 'a', kind, position: [0, 0, 0], size, transmitters };
  return `${JSON.stringify({ version: 1, name, antennas: [antenna] })}\n`;
}

export function writeFixture(fixture: Fixture): void {
  const folder = join(FIXTURES, fixture.name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'site.json'), siteOf(fixture));
  writeFileSync(join(folder, 'pattern.msi'), msiOf(fixture));
  let next = 0;
  for (const [name, probes] of Object.entries(fixture.probes)) {
    const rows = probes
      .map(({ at }) => ({ at, truth: POWER_W * fixture.solution.densities[next++] }))
      .filter(({ truth }) => truth >= SCORED_FROM_WM2)
      .map(({ at, truth }) => `${at.join(',')},${Number(truth.toPrecision(4))}\n`);
    writeFileSync(join(folder, `${name}.csv`), `x,y,z,truth_w_m2\n${rows.join('')}`);
  }
}
