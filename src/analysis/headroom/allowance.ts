// The most power that some antennas may have: the least, over every position, of
//
//     factor = (limit − others) ÷ own
import { InputError } from '../../base/errors.ts';
import type { Emitter } from '../../field/emitter.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import type { PlaceKind } from '../../places/place.ts';
import type { Tier } from '../../rules/standard.ts';
import type { Site } from '../../site/site.ts';
import { named } from '../named.ts';
import { pairedSampler } from '../search/paired-sampler.ts';
import { RESPONSIBLE_PERCENT, sumOf } from '../spot.ts';
import { overloaded, Survey, worstIn, type Group, type Worst } from '../survey.ts';

/** Chosen: answers aim at this share of the limit, so that rounding or a fresh search cannot tip them over it. */
export const TARGET_SHARE = 0.998;
/** Chosen: where the others leave little of the limit, that margin takes no more than this share of what they leave. */
const MOST_GIVEN_UP = 0.005;
const MOST_ROUNDS = 20;
const SETTLED = 2e-4;

export interface Limit {
  kind: PlaceKind;
  /** For the floor behind a barrier: the floor that the barrier stands on. */
  within?: string;
  access: Tier;
  /** The limit that is reached, as in "public limit". */
  label: string;
  /** Where that limit is a field strength. */
  limitVm?: number;
  /** How much of it may be used: under 100 where a decision rule keeps room for the uncertainty. */
  allowedPercent: number;
  /** Where the feet are, or a named point itself. */
  at: Vec3;
  /** How much of the limit the other antennas use there. */
  othersPercent: number;
}

export interface Allowance {
  /** The most that the antenna's power can be multiplied by, with every place within its limits. */
  factor: number;
  /** The id of the place that reaches a limit first. */
  limitedBy: string;
  limit: Limit;
}

/** A site, split into some antennas and all the others. */
export interface Question {
  survey: Survey;
  isOwn: (emitter: Emitter) => boolean;
  /** Of the criteria that count those antennas: the places that the others leave within the limit, and the rest. */
  within: Group[];
  over: Group[];
}

/** `placed` gives the places, where they are not the site's own. The antennas are taken to be switched on. */
export function questionAbout(site: Site, antennaIds: readonly string[], placed?: Site): Question {
  const own = new Set(antennaIds.map((id) => named(site.antennas, id, 'antenna').id));
  const switchedOn = {
    ...site,
    antennas: site.antennas.map((each) => (own.has(each.id) ? { ...each, enabled: true } : each)),
  };
  const survey = new Survey(switchedOn, placed);
  const isOwn = ({ antenna }: Emitter): boolean => own.has(antenna);
  if (!survey.emitters.some((emitter) => isOwn(emitter) && emitter.powerW > 0)) {
    throw new InputError(`antenna "${[...own][0]}" sends no power, so there is nothing to multiply`);
  }
  if (survey.places.length === 0) {
    throw new InputError(
      'the site has no areas and no points, nor any route or structure that people can reach, so nothing limits the power',
    );
  }
  const groups = survey
    .groups()
    .filter(({ sampler }) =>
      sampler.emitters.some((each) => isOwn(each) && each.weights.some((weight) => weight > 0)),
    );
  const over = groups.map((group) => ({
    ...group,
    places: overloaded(
      group,
      group.sampler.only((each) => !isOwn(each)),
    ),
  }));
  const within = groups.map((group, n) => ({
    ...group,
    places: group.places.filter((place) => !over[n].places.includes(place)),
  }));
  const hasPlaces = ({ places }: Group): boolean => places.length > 0;
  return { survey, isOwn, within: within.filter(hasPlaces), over: over.filter(hasPlaces) };
}

const allowanceOf = (factor: number, { place, criterion, at }: Worst, othersShare: number): Allowance => ({
  factor,
  limitedBy: place.id,
  limit: {
    kind: place.kind,
    within: place.within,
    access: place.access,
    label: criterion.label,
    limitVm: criterion.limitVm,
    allowedPercent: 100 * criterion.allowedShare,
    at,
    othersPercent: 100 * othersShare,
  },
});

/** The place that the others alone take furthest over a limit, if they do so anywhere. */
export function overWithout({ survey, isOwn, over }: Question): Allowance | undefined {
  const worst = survey.worst(over, ({ sampler }) => sampler.only((each) => !isOwn(each)));
  return worst && allowanceOf(0, worst, worst.level);
}

/** At one position, the least factor over the sums that must hold there. `leastRoom` is a share of the limit. */
function allowanceAt({ survey, isOwn }: Question, worst: Worst, leastRoom = 0): Allowance {
  const sampler = survey.samplerFor(worst.place, worst.criterion);
  const { allowedShare } = worst.criterion;
  const allowances = sampler.sumsAt([worst.at])[0].map((shares) => {
    const own = sumOf(shares.filter((_, i) => isOwn(sampler.emitters[i])));
    const others = sumOf(shares.filter((_, i) => !isOwn(sampler.emitters[i])));
    const room = Math.max(leastRoom * allowedShare, allowedShare - others);
    const margin = Math.min((1 - TARGET_SHARE) * allowedShare, MOST_GIVEN_UP * room);
    return allowanceOf((room - margin) / Math.max(own, 1e-300), worst, others);
  });
  return leastOf(allowances) as Allowance;
}

const leastOf = (allowances: (Allowance | undefined)[]): Allowance | undefined =>
  allowances.reduce((a, b) => (b && (!a || b.factor < a.factor) ? b : a), undefined);

/**
 * In the places that the others leave within their limits, by Dinkelbach's method: turn the antennas to the best factor
 * so far, find the worst spot, and take that spot's factor if it is less.
 */
function allowanceWithin(question: Question): Allowance | undefined {
  const { survey, isOwn, within } = question;
  const alone = survey.worst(within, ({ sampler }) => sampler.only(isOwn));
  if (!alone) return undefined;
  let least = allowanceAt(question, alone);
  for (const group of within.filter(({ sampler }) => !sampler.emitters.every(isOwn))) {
    const { sampler, criterion } = group;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { factor } = least;
      const turned = sampler.scaled(sampler.emitters.map((each) => (isOwn(each) ? factor : 1)));
      const worst = worstIn(group, turned, { clearBelow: TARGET_SHARE * criterion.allowedShare });
      const found = worst && !worst.isUpperBound ? allowanceAt(question, worst) : least;
      if (found.factor >= factor * (1 - SETTLED)) break;
      least = found;
    }
  }
  return least;
}

/** What may be added at a position in a place that is over its limit anyway: what the others leave, or 5% if that is more. */
export const roomWhereOver = (allowedShare: number, others: number): number =>
  Math.max((RESPONSIBLE_PERCENT / 100) * allowedShare, allowedShare - others);

function allowanceWhereOver(question: Question): Allowance | undefined {
  const { survey, isOwn, over } = question;
  const worst = survey.worst(over, ({ sampler, criterion: { allowedShare } }) =>
    pairedSampler(
      sampler.only(isOwn, 1),
      sampler.only((each) => !isOwn(each)),
      (others) => allowedShare / roomWhereOver(allowedShare, others),
    ),
  );
  return worst && allowanceAt(question, worst, RESPONSIBLE_PERCENT / 100);
}

/**
 * The most power at which the antennas put no place over a limit, and add at most 5% of it where the others already
 * exceed it. Where the others exceed none, this is the headroom itself.
 */
export function fivePercentAllowance(question: Question): Allowance {
  const least = leastOf([allowanceWithin(question), allowanceWhereOver(question)]);
  if (!least)
    throw new InputError('housings leave no room to stand in any place, so nothing limits the power');
  return least;
}
