import { place, type Placement } from '../../analysis/placement/place.ts';
import { formatAllowed, formatFactor, placementLine } from '../../analysis/power-wording.ts';
import { formatSpot, placeTitle } from '../../analysis/wording.ts';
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
  const rows = candidates.map((candidate) => {
    const allowance = candidate.fivePercent ?? candidate;
    return [
      formatSpot(candidate.position),
      `${formatNumber(candidate.azimuthDeg, 5)}°`,
      `${formatNumber(candidate.downtiltDeg, 4)}°`,
      formatFactor(allowance.factor),
      formatAllowed(allowance.transmitters),
      placeTitle({ ...allowance.limit, id: allowance.limitedBy }),
    ];
  });
  return table([
    ['Position', 'Azimuth', 'Downtilt', overWithoutIt ? 'Within 5%' : 'Headroom', 'Power', 'Limited by'],
    ...rows,
  ]);
}
