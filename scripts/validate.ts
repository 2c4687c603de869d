/** Scores the three models against full-wave and published results. `--plots` also redraws the manual's figures. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { MODEL_NAMES, type ModelName } from '../src/antenna/radiator.ts';
import { table } from '../src/cli/output.ts';
import { dbFromRatio } from '../src/units/physics.ts';
import { loadCases, SETS, type SampleName } from './fullwave/cases.ts';
import { errorPlot, iecPlot } from './fullwave/plots.ts';
import { EARTH_STATION, IEC_PANEL, type Published } from './fullwave/published.ts';
import {
  asDatasheet,
  errorsOf,
  onBoresight,
  pooled,
  scoreOf,
  withoutSize,
  type Errors,
} from './fullwave/score.ts';

const signed = (db: number): string => `${db < 0 ? '' : '+'}${db.toFixed(1)}`;

function cellsOf(errorsDb: number[]): string[] {
  if (errorsDb.length === 0) return ['', '', '', ''];
  const { under, lowestDb, medianDb, p95Db } = scoreOf(errorsDb);
  return [`${(100 * under).toFixed(2)}%`, ...[lowestDb, medianDb, p95Db].map(signed)];
}

const cases = await loadCases();

function printScores(title: string, errors: Errors[], samples: SampleName[], byAntenna: boolean): void {
  const headings = samples.flatMap((sample) => [`  ${sample}: under`, 'lowest', 'median', '95th']);
  const rowOf = (name: string, each: Errors): string[] => [
    name,
    ...samples.flatMap((sample) => cellsOf(each[sample])),
  ];
  const rows = SETS.flatMap((set) => {
    const members = cases.flatMap((each, i) => (each.set === set ? [i] : []));
    const each = byAntenna ? members.map((i) => rowOf(`  ${cases[i].name}`, errors[i])) : [];
    return [rowOf(`${set} (${members.length})`, pooled(members.map((i) => errors[i]))), ...each];
  });
  console.log(`${table([[title, ...headings], ...rows])}\n`);
}

function printPublished(title: string, published: Published): void {
  const { distancesM, wm2 } = published;
  const rows = MODEL_NAMES.map((model) => [
    model,
    ...onBoresight(published, model, distancesM).map(
      (value, i) => `${value.toFixed(1)} (${signed(dbFromRatio(value / wm2[i]))})`,
    ),
  ]);
  console.log(
    `${table([[title, ...distancesM.map((metres) => `${metres} m`)], ['published', ...wm2.map(String)], ...rows])}\n`,
  );
}

console.log(
  'Errors are predicted over true, in dB, where the truth is at least 0.5 W/m². "Under" is below −1 dB.\n',
);
const errors = Object.fromEntries(
  MODEL_NAMES.map((model) => [model, cases.map((each) => errorsOf(each, { ...each.radiator, model }))]),
) as Record<ModelName, Errors[]>;
const AWAY: SampleName[] = ['points', 'bodies'];
for (const model of MODEL_NAMES) printScores(model, errors[model], AWAY, true);
printScores('auto, close to the housing', errors.auto, ['close', 'closeBodies'], true);
printScores('auto, below the housing', errors.auto, ['below', 'belowBodies'], true);
for (const [title, change] of [
  ['auto, from datasheet values', asDatasheet],
  ['auto, with no size', withoutSize],
] as const) {
  const changed = cases.map((each) => errorsOf(each, change(each.radiator)));
  printScores(title, changed, AWAY, true);
}
printPublished('IEC 62232 panel, W/m²', IEC_PANEL);
printPublished('Earth station, W/m²', EARTH_STATION);

if (process.argv.includes('--plots')) {
  mkdirSync('docs/images', { recursive: true });
  writeFileSync('docs/images/validation-errors.svg', errorPlot(cases, errors));
  writeFileSync('docs/images/validation-iec-panel.svg', iecPlot());
}
