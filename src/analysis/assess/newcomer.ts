// What the proposed antennas add, on a site that others may overload.
import type { Emitter } from '../../field/emitter.ts';
import type { Newcomer } from '../assessment.ts';
import { whereOver } from '../search/paired-sampler.ts';
import { operatorsOf, RESPONSIBLE_PERCENT } from '../spot.ts';
import { findingOf, loadOf, overloaded, type Survey, type Worst } from '../survey.ts';

const isProposed = ({ proposed }: Emitter): boolean => proposed;

export function newcomerOf(survey: Survey): Omit<Newcomer, 'putsOver'> | undefined {
  const groups = survey.groups();
  const adds = survey.worst(groups, ({ sampler }) => sampler.only(isProposed));
  if (!adds) return undefined;
  const over = groups
    .map((group) => ({ ...group, places: overloaded(group) }))
    .filter(({ places }) => places.length > 0);
  const shareOf = (counts: (emitter: Emitter) => boolean): Worst | undefined =>
    survey.worst(over, ({ sampler, criterion }) =>
      whereOver(sampler.only(counts, 1), sampler, criterion.allowedShare),
    );
  const there = shareOf(isProposed);
  const incumbents = operatorsOf(survey.emitters.filter(isProposed)).filter(
    (name) => name !== '' && survey.emitters.some(({ operator, proposed }) => operator === name && !proposed),
  );
  const wholes = incumbents.flatMap((name) => shareOf(({ operator }) => operator === name) ?? []);
  return {
    antennas: [...new Set(survey.emitters.filter(isProposed).map(({ antenna }) => antenna))],
    adds: findingOf(adds),
    whereOver: there && findingOf(there),
    operatorPercentWhereOver:
      wholes.length > 0 ? 100 * Math.max(...wholes.map(({ level }) => level)) : undefined,
    sharesResponsibility: [there, ...wholes].some((each) => each && 100 * loadOf(each) > RESPONSIBLE_PERCENT),
  };
}
