import type { Content } from 'pdfmake/interfaces';
import type { CriterionPlace } from '../../analysis/assessment.ts';
import { operatorLabel, sumOf } from '../../analysis/spot.ts';
import { formatField } from '../../analysis/wording.ts';
import { degFromRad, signedDeg, type Vec3 } from '../../geometry/vectors.ts';
import { erpOf } from '../../rules/ch-nisv/operating-state.ts';
import { sourcesOf } from '../../rules/sources.ts';
import { formatPercent, formatPower } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { note } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { figureOf } from '../page/words.ts';

/** Chosen: further antennas, which add the least, share a line. */
const MOST_ROWS = 18;
/** Chosen: a spot this near an antenna in plan has no bearing worth giving. */
const BENEATH_M = 0.5;

/** In points: what a sheet needs below its heading, to stay on one page. */
export const roomForSheet = (parts: readonly unknown[]): number =>
  95 + 14 * Math.min(MOST_ROWS, parts.length);

/** Each antenna's part in the level at one spot, with the geometry that a checker needs to work it out again. */
export function sheetOf(
  { site, units, width }: ReportData,
  feet: Vec3,
  parts: NonNullable<CriterionPlace['antennas']>,
): Content {
  const total = sumOf(parts.map(({ percent }) => percent));
  const rows = parts
    .toSorted((a, b) => b.percent - a.percent)
    .map((part) => {
      const [antenna] = site.antennas.filter(({ id }) => id === part.antenna);
      const [east, north, up] = feet.map((metres, axis) => metres - antenna.position[axis]);
      return {
        ...part,
        antenna,
        acrossM: Math.hypot(east, north),
        up,
        bearingDeg: degFromRad(Math.atan2(east, north)),
      };
    });
  const rest = rows.slice(MOST_ROWS);
  return [
    table(
      rows.slice(0, MOST_ROWS),
      [
        { head: 'Antenna', cell: ({ antenna }) => antenna.id },
        { head: 'Operator', cell: ({ antenna }) => operatorLabel(antenna.operator) },
        {
          head: 'ERP',
          isFigure: true,
          cell: ({ antenna }) =>
            site.rules === 'ch-nisv' ? formatPower(sumOf(sourcesOf([antenna]).map(erpOf))) : undefined,
        },
        {
          head: `Distance in\nplan, ${units}`,
          isFigure: true,
          cell: ({ acrossM }) => figureOf(acrossM, units, 1),
        },
        {
          head: `Antenna above\nthe feet, ${units}`,
          isFigure: true,
          cell: ({ up }) => figureOf(-up, units, 1),
        },
        {
          head: 'Off its\nazimuth, °',
          isFigure: true,
          cell: ({ antenna, acrossM, bearingDeg }) =>
            acrossM < BENEATH_M
              ? undefined
              : String(Math.round(signedDeg(bearingDeg - antenna.azimuthDeg)) + 0),
        },
        {
          head: 'Field',
          isFigure: true,
          cell: ({ fieldVm }) =>
            fieldVm === undefined ? undefined : { text: formatField(fieldVm), bold: true },
        },
        {
          head: 'Share of\nthe total',
          isFigure: true,
          cell: ({ percent }) => formatPercent((100 * percent) / total || 0),
        },
      ],
      width,
      7,
    ),
    note(
      rest.length > 0
        ? `${rest.length} more antennas make up ${formatPercent((100 * sumOf(rest.map(({ percent }) => percent))) / total || 0)} of the total.`
        : '',
    ),
  ];
}
