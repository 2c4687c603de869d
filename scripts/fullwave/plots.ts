import { scaleLinear, scaleLog } from 'd3-scale';
import { line } from 'd3-shape';
import { MODEL_NAMES, type ModelName } from '../../src/antenna/radiator.ts';
import { SETS, type Case } from './cases.ts';
import { IEC_PANEL } from './published.ts';
import { onBoresight, quantileOf, type Errors } from './score.ts';

const COLOURS: Record<ModelName, string> = { auto: '#0b5cad', 'far-field': '#c2571a', oet65: '#6b7280' };
const WIDTH = 760;

const text = (x: number, y: number, words: string, more = ''): string =>
  `<text x="${x.toFixed(0)}" y="${y.toFixed(0)}" ${more}>${words}</text>`;
const stroke = (points: [number, number][], colour: string, width = 1): string =>
  `<path d="${line().digits(1)(points)}" fill="none" stroke="${colour}" stroke-width="${width}"/>`;
const dot = (x: number, y: number, colour: string): string =>
  `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="3.5" fill="${colour}"/>`;
const MIDDLE = 'text-anchor="middle"';
const END = 'text-anchor="end"';
const GRID = '#e2e4e8';

function svgOf(title: string, height: number, parts: string[]): string {
  const open = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">`;
  return [
    open,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}

/** One row an antenna and one panel a model: the median error, with a bar from the 2nd to the 95th percentile. */
export function errorPlot(cases: Case[], errors: Record<ModelName, Errors[]>): string {
  const rows: (string | number)[] = SETS.flatMap((name) => [
    name,
    ...cases.flatMap(({ set }, i) => (set === name ? [i] : [])),
  ]);
  const y = (row: number): number => 44 + 15 * row;
  const [top, bottom] = [y(0), y(rows.length)];
  const labels = rows.map((row, i) =>
    typeof row === 'string'
      ? text(8, y(i) + 4, row, 'font-weight="bold"')
      : text(166, y(i) + 4, cases[row].name, END),
  );
  const panels = MODEL_NAMES.flatMap((model, panel) => {
    const x = scaleLinear([-30, 20], [176 + 196 * panel, 356 + 196 * panel]).clamp(true);
    return [
      text(x(-5), 24, model, `${MIDDLE} font-weight="bold" fill="${COLOURS[model]}"`),
      `<rect x="${x(-30)}" y="${top}" width="${(x(-1) - x(-30)).toFixed(1)}" height="${bottom - top}" fill="#fbeeea"/>`,
      ...[-20, -10, 0, 10].flatMap((db) => [
        stroke(
          [
            [x(db), top],
            [x(db), bottom],
          ],
          db === 0 ? '#444' : GRID,
        ),
        text(x(db), bottom + 16, `${db}`.replace('-', '−'), MIDDLE),
      ]),
      ...rows.flatMap((row, i) => {
        if (typeof row === 'string') return [];
        const [low, median, high] = [0.02, 0.5, 0.95].map((share) =>
          x(quantileOf(errors[model][row].points, share)),
        );
        return [
          stroke(
            [
              [low, y(i)],
              [high, y(i)],
            ],
            COLOURS[model],
            2,
          ),
          dot(median, y(i), COLOURS[model]),
        ];
      }),
    ];
  });
  const caption =
    'Predicted over full-wave, dB: median, and 2nd to 95th percentile. Shaded: more than 1 dB too low.';
  return svgOf('Error at points, by antenna and model', bottom + 50, [
    ...labels,
    ...panels,
    text(WIDTH / 2, bottom + 38, caption, MIDDLE),
  ]);
}

export function iecPlot(): string {
  const x = scaleLog([0.4, 60], [60, WIDTH - 20]);
  const y = scaleLog([0.05, 2500], [320, 20]);
  const distances = Array.from({ length: 160 }, (_, i) => 0.4 * 150 ** (i / 159));
  return svgOf('The IEC 62232 reference panel on boresight', 370, [
    ...[0.5, 1, 2, 5, 10, 20, 50].flatMap((metres) => [
      stroke(
        [
          [x(metres), 20],
          [x(metres), 320],
        ],
        GRID,
      ),
      text(x(metres), 336, `${metres}`, MIDDLE),
    ]),
    ...[0.1, 1, 10, 100, 1000].flatMap((wm2) => [
      stroke(
        [
          [60, y(wm2)],
          [WIDTH - 20, y(wm2)],
        ],
        GRID,
      ),
      text(54, y(wm2) + 4, `${wm2}`, END),
    ]),
    ...MODEL_NAMES.flatMap((model, i) => [
      stroke(
        onBoresight(IEC_PANEL, model, distances).map((wm2, j) => [x(distances[j]), y(wm2)]),
        COLOURS[model],
        2,
      ),
      stroke(
        [
          [610, 40 + 18 * i],
          [630, 40 + 18 * i],
        ],
        COLOURS[model],
        2,
      ),
      text(638, 44 + 18 * i, model),
    ]),
    ...IEC_PANEL.distancesM.map((metres, i) => dot(x(metres), y(IEC_PANEL.wm2[i]), 'black')),
    dot(620, 94, 'black'),
    text(638, 98, 'full wave'),
    text(400, 358, 'Distance on boresight, m', MIDDLE),
    text(8, 14, 'W/m²'),
  ]);
}
