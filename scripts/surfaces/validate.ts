/** Scores `surfaces` against the full-wave cases: the project's own, or those in the folder given. */
import { table } from '../../src/cli/output.ts';
import { scoreOf } from '../fullwave/score.ts';
import { errorsAmongSurfaces, loadSurfaceCases, SCORED_FROM_WM2, type SurfaceCase } from './cases.ts';
import { isHeldOut } from './scenes.ts';

const METHODS = [
  ['surfaces', undefined],
  ['factor 1', 1],
  ['factor 2.56', 2.56],
] as const;

const cases = await loadSurfaceCases(process.argv.slice(2).find((word) => !word.startsWith('--')));
const sets: [string, SurfaceCase[]][] = [
  ['tuning', cases.filter(({ name }) => !isHeldOut(name))],
  // So that a constant can be tuned without seeing them.
  ['held out', process.argv.includes('--tuning') ? [] : cases.filter(({ name }) => isHeldOut(name))],
];

function cellsOf(errorsDb: number[]): string[] {
  const { under, lowestDb, medianDb, p95Db } = scoreOf(errorsDb);
  return [`${(100 * under).toFixed(1)}%`, ...[lowestDb, medianDb, p95Db].map((db) => db.toFixed(1))];
}

console.log(
  `Predicted over true, in dB, where the truth is at least ${SCORED_FROM_WM2} W/m². Under: below −1 dB.`,
);
for (const [method, factor] of METHODS) {
  const rows = sets.flatMap(([set, members]) => {
    const errors = members.map((each) => errorsAmongSurfaces(each, factor));
    const rowOf = (name: string, some: typeof errors): string[] => [
      name,
      ...cellsOf(some.flatMap(({ points }) => points)),
      ...cellsOf(some.flatMap(({ bodies }) => bodies)),
    ];
    const each = members.map(({ name }, n) => rowOf(`  ${name}`, [errors[n]]));
    return members.length > 0 ? [rowOf(`${set} (${members.length})`, errors), ...each] : [];
  });
  const headings = ['points', 'bodies'].flatMap((kind) => [`  ${kind}: under`, 'lowest', 'median', '95th']);
  console.log(`\n${table([[method, ...headings], ...rows])}`);
}
