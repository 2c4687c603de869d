import type { Vec2 } from '../../geometry/vectors.ts';
import { conventionsOf } from '../../rules/standard.ts';
import { formatLength, formatNumber, formatPercent, lengthIn } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { chart } from '../drawing/chart.ts';
import { stroke } from '../drawing/svg.ts';
import { paragraph, type Section } from '../page/blocks.ts';
import { INK, MUTED } from '../page/style.ts';
import { table } from '../page/table.ts';
import {
  allowedPercentOf,
  densityIn,
  figureOf,
  judged,
  percentOrNone,
  withReflection,
} from '../page/words.ts';

export function ground({
  assessment,
  groundCurve = [],
  standard,
  units,
  width,
}: ReportData): Section | undefined {
  const { rings, heightM, z, centre } = assessment.ground;
  if (!groundCurve.some(({ percent }) => percent > 0)) return undefined;
  const allowedPercent = allowedPercentOf(assessment);
  const pointsOf = (key: 'percent' | 'existingPercent'): Vec2[] =>
    groundCurve.flatMap((sample) => {
      const percent = sample[key];
      return percent === undefined ? [] : [[lengthIn(sample.distanceM, units), percent] as Vec2];
    });
  const curve = chart({
    width,
    height: 150,
    along: `Distance from the middle of the antennas, ${units}`,
    allowedPercent,
    curves: [
      { meaning: 'Of the public limit', style: stroke(INK, 1.2), points: pointsOf('percent') },
      {
        meaning: 'Without the proposed antennas',
        style: stroke(MUTED, 0.6, '2 1'),
        points: pointsOf('existingPercent'),
      },
    ].filter(({ points }) => points.length > 0),
  });
  // Australia's public reports, whose rings these are, give mW/m².
  const density = (wm2: number): string =>
    conventionsOf(standard).density === 'W/m²'
      ? `${formatNumber(1000 * wm2)} mW/m²`
      : densityIn(standard, wm2);
  return {
    title: 'Level at the ground',
    opening: curve.height + 195,
    content: [
      paragraph(
        `The highest point value ${formatLength(heightM, units, 1)} above flat ground at a height of ${formatLength(z, units)}, by distance from ` +
          `the middle of the antennas (east and north ${centre.map((metres) => figureOf(metres, units)).join(', ')} ${units}), ${withReflection(assessment.ground)}. ` +
          'The verdict on the open ground follows a standing person’s level, and is in the table of places.',
      ),
      curve.content,
      table(
        rings,
        [
          {
            head: 'Distance',
            cell: ({ fromM, toM }) => `${figureOf(fromM, units, 0)} to ${formatLength(toM, units, 0)}`,
          },
          { head: 'Field', isFigure: true, cell: ({ fieldVm }) => `${formatNumber(fieldVm)} V/m` },
          { head: 'Power density', isFigure: true, cell: ({ powerDensityWm2 }) => density(powerDensityWm2) },
          {
            head: 'Of the public limit',
            isFigure: true,
            cell: ({ percent }) => judged(formatPercent(percent.public), percent.public <= allowedPercent),
          },
          { head: 'Today', isFigure: true, cell: ({ existingPercent }) => percentOrNone(existingPercent) },
        ],
        width,
      ),
    ],
  };
}
