// How the analyses' cost grows with the site: the whole command's processor time, against that for the plain site.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadSiteFile } from '../src/cli/load-site.ts';
import { siteFromFile } from '../src/site/resolve.ts';
import type { SiteFile } from '../src/site/schema/site-file.ts';
import { createNodeEngine } from '../workers/node/engine.ts';
import { coldRun, runOnce, type Usage } from './command.ts';
import { fastestOfEach, times, type Row } from './measure.ts';
import { repeated, splitInTen, stadium, withNeighbours, withPoints } from './sites.ts';

const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;

function rowOf(name: string, grown: Usage, plain: Usage, most: number): Row {
  const ratio = times(grown.processorMs / plain.processorMs);
  return [
    name,
    `${seconds(grown.processorMs)} against ${seconds(plain.processorMs)}, ${ratio}`,
    `at most ${most}×`,
  ];
}

/** How many times sooner two workers end than one, once each has its gain tables. */
export async function twoWorkersOn(file: SiteFile): Promise<number> {
  const engines = [1, 2].map((workers) => createNodeEngine(workers));
  try {
    const works = engines.map((engine) => () => engine.assess(siteFromFile(file), { maps: false }));
    const [oneMs, twoMs] = await fastestOfEach(2, works);
    return oneMs / twoMs;
  } finally {
    for (const engine of engines) engine.dispose();
  }
}

/** In free space, but for one row. The work plan and the mounts are those of the first area and the first antenna. */
export async function benchGrowth(path: string): Promise<Row[]> {
  const file: SiteFile = { ...(await loadSiteFile(path)), reflection: 1 };
  const reflecting: SiteFile = { ...file, reflection: 'surfaces' };
  const [[area], [antenna]] = [file.areas ?? [], file.antennas];
  if (!area || !antenna) return [];
  const folder = mkdtempSync(join(tmpdir(), 'isofield-'));
  const saved = (site: SiteFile): string => {
    writeFileSync(join(folder, 'site.json'), JSON.stringify(site));
    return join(folder, 'site.json');
  };
  const plan = ['--area', String(area.id), '--access', 'public'];
  const mounts = ['--area', String(area.id), '--antenna', String(antenna.id)];
  try {
    const one = coldRun('assess', saved(file));
    return [
      rowOf('assess, ten such sites 90 m apart', runOnce('assess', saved(repeated(file, 10))), one, 10),
      [
        '  on two warm workers against one, by the clock',
        times(await twoWorkersOn(repeated(file, 10))),
        '1.6×',
      ],
      rowOf('assess, with 300 more buildings', runOnce('assess', saved(withNeighbours(file, 300))), one, 3),
      rowOf(
        '  the same with surfaces',
        runOnce('assess', saved(withNeighbours(reflecting, 300))),
        runOnce('assess', saved(reflecting)),
        3,
      ),
      rowOf(
        "assess, a stadium's 400 antennas against 40",
        runOnce('assess', saved(stadium(400))),
        coldRun('assess', saved(stadium(40))),
        10,
      ),
      rowOf(
        'workplan, with 10× the transmitters',
        runOnce('workplan', saved(splitInTen(file)), ...plan),
        coldRun('workplan', saved(file), ...plan),
        12,
      ),
      rowOf(
        'place, with 2000 more named points',
        runOnce('place', saved(withPoints(file, 2000)), ...mounts),
        runOnce('place', saved(file), ...mounts),
        2,
      ),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
