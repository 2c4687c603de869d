import { assess } from '../src/analysis/assess.ts';
import { floorOf } from '../src/analysis/floor.ts';
import { cellCentres, gridOver } from '../src/analysis/grid.ts';
import { questionAbout } from '../src/analysis/headroom.ts';
import { MountRater } from '../src/analysis/mount-rater.ts';
import type { Site } from '../src/site/site.ts';

export interface AnalysisTimes {
  /** As the command does it: everything but the maps. */
  assessMs: number;
  /** One mount rated in full against every area and point, once the other antennas are surveyed. */
  candidateMs: number;
}

const RUNS = 3;
const MOUNTS = 60;

function bestMs(work: () => void): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** On one thread, with the gain tables built. The mounts are the first antenna's, spread over the first area. */
export function timeAnalysis(site: Site): AnalysisTimes {
  const [{ id, position, azimuthDeg, downtiltDeg }] = site.antennas;
  const { floor } = floorOf(site.areas[0], site.structures);
  const spots = cellCentres(gridOver(floor, MOUNTS)).filter((spot) => floor.has(...spot));
  const rater = new MountRater(questionAbout(site, id), 0.05);
  const rateAll = (): void =>
    spots.forEach((spot) => rater.rate({ position: [...spot, position[2]], azimuthDeg, downtiltDeg }));
  return {
    assessMs: bestMs(() => assess(site, { maps: false })),
    candidateMs: bestMs(rateAll) / spots.length,
  };
}
