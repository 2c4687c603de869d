import { operatorLabel } from '../../analysis/spot.ts';
import { coordinatesOf, coordinatesText } from '../../geo/frame.ts';
import { LEAST_DISTANCE_M } from '../../field/safe-distance.ts';
import { TIERS } from '../../rules/standard.ts';
import { formatSafeDistance } from '../../units/format.ts';
import { heightsAboveRoof } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import { note, type Section } from '../page/blocks.ts';
import { table, type Column } from '../page/table.ts';
import { capitalised, figureOf, withReflection } from '../page/words.ts';

/** Where each antenna is, how high it stands, and how far to keep from it. */
export function positions({ site, assessment, units, width }: ReportData): Section | undefined {
  if (site.antennas.length === 0) return undefined;
  const distances = new Map(assessment.distances.map((each) => [each.antenna, each]));
  const rows = site.antennas.map((antenna) => ({
    antenna,
    above: heightsAboveRoof(site, antenna),
    where: coordinatesOf(site, antenna.position),
    distance: distances.get(antenna.id),
  }));
  type Row = (typeof rows)[number];
  const height = (head: string, metresOf: (row: Row) => number | undefined): Column<Row> => ({
    head: `${head}, ${units}`,
    isFigure: true,
    cell(row) {
      const metres = metresOf(row);
      return metres === undefined ? undefined : figureOf(metres, units);
    },
  });
  const content = [
    note(
      `Heights and safe distances are from the antenna’s centre. A safe distance is for that antenna alone, ${withReflection({ reflection: site.reflection })}: ` +
        `beyond it no point in any direction is over the limit. It is never under ${formatSafeDistance(LEAST_DISTANCE_M, units)}. Other antennas add to the level.`,
    ),
    table(
      rows,
      [
        { head: 'Antenna', cell: ({ antenna }) => ({ text: antenna.id, bold: true }) },
        { head: 'Operator', cell: ({ antenna }) => operatorLabel(antenna.operator) },
        {
          head: `Centre: east, north,\nheight, ${units}`,
          isFigure: true,
          cell: ({ antenna: { position, assumed } }) =>
            `${position.map((metres) => figureOf(metres, units)).join(', ')}${assumed.includes('position') ? '*' : ''}`,
        },
        {
          head: 'Coordinates',
          isFigure: true,
          cell: ({ where }) => where && coordinatesText(where).replace(', ', '\n'),
        },
        height('Above the\nground', ({ antenna }) => antenna.position[2] - assessment.ground.z),
        height('Above the\nroof', ({ above }) => above?.centreM),
        height('Lower edge\nabove it', ({ above }) => above?.edgeM),
        ...TIERS.map((tier): Column<Row> => ({
          head: `${capitalised(tier)}\nsafe distance`,
          isFigure: true,
          cell: ({ distance }) => distance && formatSafeDistance(distance[`${tier}M`], units),
        })),
      ],
      width,
      7,
    ),
  ];
  return { title: 'Antennas and safe distances', opening: 170, content };
}
