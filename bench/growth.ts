// How the analyses' cost grows with the site: the whole command's processor time, against that for the plain site.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadSiteFile } from '../src/cli/load-site.ts';
import type { SiteFile } from '../src/site/schema/site-file.ts';
import { coldRun, runOnce, type Usage } from './command.ts';
import { times, type Row } from './measure.ts';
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
    const [onOne, onTwo] = ['1', '2'].map((workers) =>
      runOnce('assess', saved(repeated(file, 10)), '--workers', workers),
    );
    return [
      rowOf('assess, ten such sites 90 m apart', onTwo, one, 10),
      ['  on two workers against one, by the clock', times(onOne.milliseconds / onTwo.milliseconds), '1.6×'],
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
