import type { Content } from 'pdfmake/interfaces';
import { operatorLabel } from '../../analysis/spot.ts';
import { coordinatesOf, coordinatesText } from '../../geo/frame.ts';
import { LEAST_DISTANCE_M } from '../../field/safe-distance.ts';
import { TIERS } from '../../rules/standard.ts';
import { formatSafeDistance } from '../../units/format.ts';
import { heightsAboveRoof } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import { heading, note } from '../page/blocks.ts';
import { table, type Column } from '../page/table.ts';
import { capitalised, figureOf, inBothUnits, withReflection } from '../page/words.ts';

/** Where each antenna is, how high it stands, and how far to keep from it. */
export function positions({ site, assessment, units }: ReportData, width: number): Content[] {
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
  return [
    heading('Positions and safe distances', 120),
    note(
      `A safe distance is from the antenna’s centre, for that antenna alone, ${withReflection({ reflection: site.reflection })}: ` +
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
        { head: 'Coordinates', isFigure: true, cell: ({ where }) => where && coordinatesText(where) },
        height('Centre above\nthe ground', ({ antenna }) => antenna.position[2] - assessment.ground.z),
        height('Centre above\nthe roof', ({ above }) => above?.centreM),
        height('Lower edge above\nthe roof', ({ above }) => above?.edgeM),
        ...TIERS.map(
          (tier): Column<Row> => ({
            head: `${capitalised(tier)}\nsafe distance`,
            isFigure: true,
            cell: ({ distance }) => distance && inBothUnits(distance[`${tier}M`], units),
          }),
        ),
      ],
      width,
      7,
    ),
  ];
}
