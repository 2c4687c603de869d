import { formatLength, formatNumber, formatPercent } from '../../units/format.ts';
import type { Subject } from '../findings.ts';
import { paragraph, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { figureOf, judged } from '../page/words.ts';

export function ground({ assessment, units, width }: Subject): Section {
  const { rings, heightM, z, reflection, centre } = assessment.ground;
  return {
    title: 'Level at the ground',
    opening: 175,
    content: [
      paragraph(
        `The highest point value ${formatLength(heightM, units, 1)} above flat ground at a height of ${formatLength(z, units)}, by distance from ` +
          `the middle of the antennas (east and north ${centre.map((metres) => figureOf(metres, units)).join(', ')} ${units}), with a reflection factor of ` +
          `${formatNumber(reflection)}. The verdict follows the areas and named points, not this table.`,
      ),
      table(
        rings,
        [
          {
            head: 'Distance',
            cell: ({ fromM, toM }) => `${figureOf(fromM, units, 0)} to ${formatLength(toM, units, 0)}`,
          },
          { head: 'Field, V/m', isFigure: true, cell: ({ fieldVm }) => formatNumber(fieldVm) },
          {
            head: 'Power density, mW/m²',
            isFigure: true,
            cell: ({ powerDensityWm2 }) => formatNumber(1000 * powerDensityWm2),
          },
          {
            head: 'Existing',
            isFigure: true,
            cell: ({ existingPercent: percent }) =>
              percent === undefined ? undefined : formatPercent(percent),
          },
          { head: 'Of the public limit', isFigure: true, cell: ({ percent }) => judged(percent.public) },
        ],
        width,
      ),
    ],
  };
}
