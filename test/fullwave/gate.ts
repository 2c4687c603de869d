import { loadCases } from '../../scripts/fullwave/cases.ts';
import { errorsOf, pooled, scoreOf } from '../../scripts/fullwave/score.ts';

export const cases = await loadCases();
export const inSet = (name) => cases.filter(({ set }) => set === name);
export const named = (name) => cases.filter((each) => each.name === name);

export const errorsOver = (some, change = (radiator) => radiator) =>
  pooled(some.map((each) => errorsOf(each, change(each.radiator))));

/** The figures that miss their targets. `lowestDb` is a floor, and the others are ceilings. */
export function missesOf(errorsDb, targets) {
  const score = scoreOf(errorsDb);
  const isMet = (name) => (name === 'lowestDb' ? score[name] >= targets[name] : score[name] <= targets[name]);
  return Object.keys(targets).flatMap((name) => (isMet(name) ? [] : [`${name} ${score[name]}`]));
}
