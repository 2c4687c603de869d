// Where a barrier is no answer: the least change of power, tilt, azimuth or height that would do.
import { isOmnidirectional } from '../../antenna/kinds/index.ts';
import { groupBy } from '../../base/group.ts';
import { keyOf, nameOf, type OpenPlace } from '../../places/place.ts';
import { judge } from '../../rules/criterion.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Site } from '../../site/site.ts';
import { changesFor, withPower } from '../headroom/power-change.ts';
import { governingOf } from '../search/exposure-sampler.ts';
import { sumOf } from '../spot.ts';
import { findingOf, loadOf, Survey, type Worst } from '../survey.ts';
import { withMove, type Move } from './apply.ts';
import { overloadsOf, whyNoBarrier } from './keep-outs.ts';
import type { Remedy, RemedyChange, Unresolved } from './mitigation.ts';
import { remedyLine } from './wording.ts';

/** Chosen: a remedy leaves the level at no more than this share of what is allowed. */
const TARGET = 0.99;
/** Chosen: antennas are taken, the strongest first, until the rest use no more than this share of what is allowed. */
const LEFT_TO_OTHERS = 0.6;
const MOST_ROUNDS = 20;
const POWER_STEP_DB = 0.1;

/** Chosen: each change is tried every `stride` steps, as far as a mount can be expected to go, and then narrowed to one step. */
const MOVES = {
  tilt: { step: 0.5, stride: 4, most: [10, -10] },
  azimuth: { step: 1, stride: 10, most: [90, -90] },
  height: { step: 0.1, stride: 10, most: [10, -3] },
} as const;
/** Chosen: a lowered antenna keeps its foot this far above the floor. */
const LEAST_GAP_M = 0.3;

const NOT_FITTED = 'No barrier could be fitted round the part that is over the limit.';

interface Problem {
  overloads: Worst[];
  antennas: string[];
}

/** The remedies for some overloads. `all` is everything that is over a limit already, which a remedy is not blamed for. */
export function unresolvedAmong(
  survey: Survey,
  overloads: readonly Worst[],
  all: readonly Worst[],
): Unresolved[] {
  const { site } = survey;
  const overAlready = new Set(all.map(({ place }) => keyOf(place)));
  return problemsOf(survey, overloads).map((problem) => {
    const cut = powerCutFor(survey, problem);
    const ids = site.antennas.map(({ id }) => id).filter((id) => cut.antennas.includes(id));
    const changes: RemedyChange[][] = [
      [{ kind: 'power', changes: changesFor(site, ids, cut.factor) }],
      ...(['tilt', 'azimuth', 'height'] as const).map((kind) =>
        movesFor(survey, { ...problem, antennas: ids }, kind),
      ),
    ];
    const verified = (change: RemedyChange): Remedy | undefined => {
      const changed = change.kind === 'power' ? withPower(site, ids, cut.factor) : withMove(site, change);
      const outcome = outcomeOf(changed, problem, overAlready);
      return outcome && { ...change, text: remedyLine(site, change), ...outcome };
    };
    return {
      places: [...groupBy(problem.overloads, ({ place }) => place).values()].map(([worst]) => ({
        ...findingOf(worst),
        reason: whyNoBarrier(site, worst) ?? NOT_FITTED,
      })),
      remedies: changes.flatMap((some) => {
        // The lesser of two directions gives way to one that needs no more barrier.
        const sound: Remedy[] = [];
        for (const change of some) {
          const remedy = verified(change);
          if (remedy?.needsBarriers.length === 0) return remedy;
          if (remedy) sound.push(remedy);
        }
        return sound.slice(0, 1);
      }),
    };
  });
}

/** Each antenna's part of the level at a spot, as a share of what is allowed, the largest first. */
function partsAt(survey: Survey, { place, criterion, at }: Worst, factors?: number[]): [string, number][] {
  const sampler = survey.samplerFor(place, criterion);
  const shares = governingOf(sampler.sumsAt([at])[0], factors);
  return [...groupBy(shares.keys(), (i) => sampler.emitters[i].antenna)]
    .map(([antenna, some]): [string, number] => [
      antenna,
      sumOf(some.map((i) => shares[i])) / criterion.allowedShare,
    ])
    .sort((a, b) => b[1] - a[1]);
}

const restOf = (parts: [string, number][], antennas: readonly string[]): number =>
  sumOf(parts.filter(([antenna]) => !antennas.includes(antenna)).map(([, share]) => share));

function causesOf(parts: [string, number][], known: readonly string[] = []): string[] {
  const antennas = new Set(known);
  for (const [antenna] of parts) if (restOf(parts, [...antennas]) > LEFT_TO_OTHERS) antennas.add(antenna);
  return [...antennas];
}

/** Overloads that share a cause, or a place, are one problem. The worst comes first. */
function problemsOf(survey: Survey, overloads: readonly Worst[]): Problem[] {
  const worstFirst = (a: Worst, b: Worst): number => loadOf(b) - loadOf(a);
  let problems: Problem[] = [];
  for (const overload of overloads) {
    const antennas = causesOf(partsAt(survey, overload));
    const linked = problems.filter(
      (each) =>
        each.antennas.some((id) => antennas.includes(id)) ||
        each.overloads.some(({ place }) => place === overload.place),
    );
    problems = [
      ...problems.filter((each) => !linked.includes(each)),
      {
        overloads: [overload, ...linked.flatMap((each) => each.overloads)].sort(worstFirst),
        antennas: [...new Set([...antennas, ...linked.flatMap((each) => each.antennas)])],
      },
    ];
  }
  return problems.sort((a, b) => worstFirst(a.overloads[0], b.overloads[0]));
}

const placesIn = ({ overloads }: Problem): OpenPlace[] => [...new Set(overloads.map(({ place }) => place))];

/** One factor for all the antennas. Each round mends the worst spot that is left: factor = (target − others) / theirs. */
function powerCutFor(survey: Survey, problem: Problem): { antennas: string[]; factor: number } {
  const groups = survey.groups(placesIn(problem));
  const spots = [partsAt(survey, problem.overloads[0])];
  let { antennas } = problem;
  for (let round = 0; ; round++) {
    antennas = spots.reduce((known, parts) => causesOf(parts, known), antennas);
    const least = Math.min(
      ...spots.map(
        (parts) => (TARGET - restOf(parts, antennas)) / (restOf(parts, []) - restOf(parts, antennas)),
      ),
    );
    const factor = 10 ** ((POWER_STEP_DB * Math.floor((10 * Math.log10(least)) / POWER_STEP_DB)) / 10);
    const factors = survey.emitters.map(({ antenna }) => (antennas.includes(antenna) ? factor : 1));
    const worst = survey.worst(groups, ({ sampler }) => sampler.scaled(factors));
    if (!worst || loadOf(worst) <= (1 + TARGET) / 2 || round === MOST_ROUNDS) return { antennas, factor };
    spots.push(partsAt(survey, worst, factors));
  }
}

/** The least move that clears the places in each direction, the lesser first. */
function movesFor({ site }: Survey, problem: Problem, kind: Move['kind']): Move[] {
  const { step, stride, most } = MOVES[kind];
  const { antennas } = problem;
  const moved = site.antennas.filter(({ id }) => antennas.includes(id));
  // An antenna that radiates alike all round is neither turned nor tilted.
  if (kind !== 'height' && moved.every((each) => each.kind && isOmnidirectional(each.kind))) return [];
  const places = placesIn(problem);
  const watched = [...problem.overloads];
  const moveOf = (steps: number): Move => ({ kind, antennas, by: Number((steps * step).toFixed(1)) });
  const clears = (steps: number): boolean => {
    const survey = new Survey(withMove(site, moveOf(steps)), site);
    const isOver = ({ place, criterion: { id }, at }: Worst): boolean =>
      survey.criteria.some(
        (each) =>
          each.id === id && survey.samplerFor(place, each).exact([at])[0] > TARGET * each.allowedShare,
      );
    if (watched.some(isOver)) return false;
    const worst = survey.worst(survey.groups(places));
    if (!worst || loadOf(worst) <= TARGET) return true;
    watched.unshift(worst);
    return false;
  };
  const roomBelowM = Math.min(
    ...moved.map(({ position, size }) => {
      const footZ = position[2] - (size.heightM ?? size.diameterM ?? 2) / 2;
      return footZ - sceneOf(site).floorUnder(position) - LEAST_GAP_M;
    }),
  );

  return most
    .flatMap((limit) => {
      const sign = Math.sign(limit);
      const last = Math.floor(
        (kind === 'height' && limit < 0 ? Math.min(-limit, roomBelowM) : Math.abs(limit)) / step + 1e-9,
      );
      for (let fails = 0; fails < last; fails += stride) {
        let passes = Math.min(last, fails + stride);
        if (!clears(sign * passes)) continue;
        while (passes - fails > 1) {
          const middle = Math.floor((fails + passes) / 2);
          if (clears(sign * middle)) passes = middle;
          else fails = middle;
        }
        return moveOf(sign * passes);
      }
      return [];
    })
    .sort((a, b) => Math.abs(a.by) - Math.abs(b.by));
}

/** The whole changed site, searched afresh. Undefined if the change fails, or only moves the trouble to another such place. */
function outcomeOf(
  changed: Site,
  problem: Problem,
  overAlready: Set<string>,
): Pick<Remedy, 'after' | 'needsBarriers'> | undefined {
  const survey = new Survey(changed);
  const keys = new Set(placesIn(problem).map(keyOf));
  // A housing that has moved changes the floor round it.
  const afresh = placesIn(problem).map(
    (old) => survey.places.find((place) => keyOf(place) === keyOf(old)) ?? old,
  );
  const after = survey.worst(survey.groups(afresh));
  if (!after || !judge(after.criterion, after.level)) return undefined;
  const others = survey.places.filter((place) => !keys.has(keyOf(place)) && !overAlready.has(keyOf(place)));
  const caused = overloadsOf(survey, others);
  if (caused.some((each) => whyNoBarrier(changed, each) !== undefined)) return undefined;
  return {
    after: findingOf(after),
    needsBarriers: [...new Set(caused.map(({ place }) => place))].map(nameOf),
  };
}
