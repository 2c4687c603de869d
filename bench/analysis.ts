import { assess } from '../src/analysis/assess/assess.ts';
import { cellCentres, gridOver } from '../src/geometry/grid.ts';
import { questionAbout } from '../src/analysis/headroom/allowance.ts';
import { MountRater } from '../src/analysis/placement/mount-rater.ts';
import { loadSiteFile } from '../src/cli/load-site.ts';
import { afresh } from '../src/library/afresh.ts';
import { siteFromFile } from '../src/site/resolve.ts';
import { fastest, ms, times, type Row } from './measure.ts';

const RUNS = 10;
const MOUNTS = 60;

/** In free space as the zones are, on one thread, with the gain tables built. The mounts are the first antenna's, spread over the first area. */
export async function benchAnalysis(path: string, zonesMs: number): Promise<Row[]> {
  const site = siteFromFile({ ...(await loadSiteFile(path)), reflection: 1 });
  if (site.areas.length === 0 || site.antennas.length === 0) return [];
  const [{ id, position, azimuthDeg, downtiltDeg }] = site.antennas;
  const question = questionAbout(site, [id]);
  const [{ floor }] = question.survey.layout.floors;
  const spots = cellCentres(gridOver(floor, MOUNTS)).filter((spot) => floor.has(...spot));
  const rater = new MountRater(question, site.antennas[0], (place) => place.floor === floor);
  const rateAll = (): void =>
    spots.forEach((spot) => rater.rate({ position: [...spot, position[2]], azimuthDeg, downtiltDeg }));
  const assessMs = await fastest(RUNS, () => assess(afresh(site), { maps: false }));
  const candidateMs = (await fastest(RUNS, rateAll)) / spots.length;
  return [
    ['One assessment', ms(assessMs), ''],
    ['  against the zones at 0.1 m', times(assessMs / zonesMs), 'at most 3×'],
    ['One candidate mount, rated in full', `${candidateMs.toFixed(1)} ms`, ''],
    ['  as a share of an assessment', `${((100 * candidateMs) / assessMs).toFixed(2)}%`, 'at most 10%'],
  ];
}
