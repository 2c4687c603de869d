import { formatNumber, formatPercent } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { note, type Section } from '../page/blocks.ts';
import { BAD } from '../page/style.ts';
import { table } from '../page/table.ts';
import { densityIn } from '../page/words.ts';

export function measurements({ assessment, standard, width }: ReportData): Section | undefined {
  const rows = assessment.points.flatMap(({ measured, ...point }) =>
    measured ? [{ ...point, measured }] : [],
  );
  if (rows.length === 0) return undefined;
  const reading = (wm2: number, vm: number): string =>
    `${densityIn(standard, wm2)} (${formatNumber(vm)} V/m)`;
  return {
    title: 'Measurements',
    opening: 130,
    content: [
      table(
        rows,
        [
          { head: 'Point', cell: ({ id }) => id },
          {
            head: 'Predicted',
            isFigure: true,
            cell: ({ powerDensityWm2, fieldVm }) => reading(powerDensityWm2, fieldVm),
          },
          {
            head: 'Of its limit',
            isFigure: true,
            cell: ({ percent, access }) => formatPercent(percent[access]),
          },
          {
            head: 'Measured',
            isFigure: true,
            cell: ({ measured }) => reading(measured.powerDensityWm2, measured.fieldVm),
          },
          {
            head: 'Of its limit',
            isFigure: true,
            cell: ({ measured: { percent }, access }) =>
              Number.isFinite(percent[access]) ? formatPercent(percent[access]) : '–',
          },
          {
            head: 'Measured ÷ predicted',
            isFigure: true,
            cell: ({ measured: { ratio } }) =>
              Number.isFinite(ratio)
                ? { text: formatNumber(ratio), ...(ratio > 1 && { color: BAD, bold: true }) }
                : '–',
          },
        ],
        width,
      ),
      note(
        'A measured percentage takes the measurement to have the predicted mix of bands. A measurement is usually lower, ' +
          'because transmitters seldom run at full power. The verdict follows the prediction.' +
          (assessment.existing
            ? ' The ratio leaves the proposed antennas out of the prediction, as they were not there to be measured.'
            : ''),
      ),
    ],
  };
}
