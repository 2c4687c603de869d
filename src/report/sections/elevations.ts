import { formatNumber, lengthIn } from '../../units/format.ts';
import { elevation } from '../drawing/elevation.ts';
import type { ReportData } from '../data.ts';
import { paragraph, type Section } from '../page/blocks.ts';
import { withReflection } from '../page/words.ts';
import { titled } from './figures.ts';

export function elevations(data: ReportData): Section | undefined {
  const { site, silhouettes, units, width } = data;
  if (!silhouettes || silhouettes.cellM === 0) return undefined;
  const [north, west] = [elevation(data, silhouettes, 0), elevation(data, silhouettes, 1)];
  return {
    title: 'Elevations',
    opening: north.height + 130,
    content: [
      paragraph(
        'Each zone is shown in outline, however near or far it lies along the line of sight, so a zone that seems to ' +
          'touch an area may pass beside it. These are point values, not body averages, ' +
          `${withReflection(site)}. They are sampled every ${formatNumber(lengthIn(silhouettes.cellM, units), 2)} ${units}, ` +
          'and a thinner zone may not show.',
      ),
      titled(['Looking north'], north, width),
      titled(['Looking west'], west, width),
    ],
  };
}
