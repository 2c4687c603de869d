import { place, type Placement } from '../../analysis/placement/place.ts';
import { formatFactor, formatSpot, placementLine } from '../../analysis/wording.ts';
import { within } from '../../base/errors.ts';
import type { Range } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { loadSite } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { printResult, showProgress, table } from '../output.ts';
import { headingOf } from './findings.ts';

interface Options extends SiteOptions {
  antenna: string;
  area: string;
  height?: Range;
  azimuth?: Range;
  downtilt?: Range;
  count?: number;
}

export async function showPlacement(file: string, options: Options): Promise<void> {
  const site = await loadSite(file, options);
  const result = within({ file }, () =>
    place(site, options.antenna, options.area, {
      heightM: options.height,
      azimuthDeg: options.azimuth,
      downtiltDeg: options.downtilt,
      count: options.count,
      onProgress: (share) => showProgress('mounts', share),
    }),
  );
  showProgress('', 1);
  printResult(options, { ...result, map: undefined }, () =>
    [headingOf(site), placementLine(result), '', candidateTable(result)].join('\n'),
  );
}

function candidateTable({ candidates, overWithoutIt }: Placement): string {
  const rows = candidates.map((candidate) => [
    formatSpot(candidate.position),
    `${formatNumber(candidate.azimuthDeg, 5)}°`,
    `${formatNumber(candidate.downtiltDeg, 4)}°`,
    formatFactor(candidate.fivePercentFactor ?? candidate.factor),
    overWithoutIt ? '' : candidate.limitedBy,
  ]);
  const last = overWithoutIt ? ['Within 5%', ''] : ['Headroom', 'Limited by'];
  return table([['Position', 'Azimuth', 'Downtilt', ...last], ...rows]);
}
