// What the proposed antennas add, on a site that others may overload.
import type { Emitter } from '../../field/emitter.ts';
import type { Newcomer } from '../assessment.ts';
import { whereOver } from '../search/paired-sampler.ts';
import { RESPONSIBLE_PERCENT } from '../spot.ts';
import { findingOf, loadOf, overloaded, type Survey } from '../survey.ts';

const isProposed = ({ proposed }: Emitter): boolean => proposed;

export function newcomerOf(survey: Survey): Omit<Newcomer, 'putsOver'> | undefined {
  const groups = survey.groups();
  const adds = survey.worst(groups, ({ sampler }) => sampler.only(isProposed));
  if (!adds) return undefined;
  const over = groups
    .map((group) => ({ ...group, places: overloaded(group) }))
    .filter(({ places }) => places.length > 0);
  const there = survey.worst(over, ({ sampler, criterion }) =>
    whereOver(sampler.only(isProposed, 1), sampler, criterion.allowedShare),
  );
  return {
    antennas: [...new Set(survey.emitters.filter(isProposed).map(({ antenna }) => antenna))],
    adds: findingOf(adds),
    whereOver: there && findingOf(there),
    sharesResponsibility: there !== undefined && 100 * loadOf(there) > RESPONSIBLE_PERCENT,
  };
}
