import { InputError } from '../../base/errors.ts';
import { isOpen, type Place, type PlaceKind } from '../../places/place.ts';
import { judge, type Criterion } from '../../rules/criterion.ts';
import { sourcesOf } from '../../rules/sources.ts';
import type { Tier } from '../../rules/standard.ts';
import type { Site } from '../../site/site.ts';
import { TARGET_SHARE } from '../headroom/allowance.ts';
import { warningsOf } from '../headroom/headroom.ts';
import { powerChangeOf, type TransmitterChange } from '../headroom/power-change.ts';
import { named } from '../named.ts';
import { governingOf } from '../search/exposure-sampler.ts';
import { exactPeak } from '../search/highest.ts';
import { peaksIn } from '../search/peaks.ts';
import { sumOf } from '../spot.ts';
import { surveyOf, type Survey } from '../survey.ts';
import { judgedTierOf } from '../tiers.ts';
import { leastLoss } from './least-loss.ts';

export interface Reduction extends TransmitterChange {
  operator: string;
  /** What its power is to be multiplied by. 0 is off. */
  factor: number;
}

export interface Workplan {
  /** The id of the place. */
  area: string;
  kind: PlaceKind;
  access: Tier;
  /** Only the transmitters that must come down. */
  reductions: Reduction[];
  /** What the percentages are of: the limit for `access`, or another that governs the place and is further exceeded. */
  limit: string;
  /** Where that limit is a field strength. */
  limitVm?: number;
  /** How much of it may be used: under 100 where a decision rule keeps room for the uncertainty. */
  allowedPercent: number;
  /** The highest level in the place. */
  beforePercent: number;
  afterPercent: number;
  /** Watts into the antennas, given up and in all. */
  lostW: number;
  totalW: number;
  warnings: string[];
}

/** The worst of one place against one limit, and the constraints from its peaks. */
interface Found {
  place: Place;
  criterion: Criterion;
  load: number;
  rows(): number[][];
}

const worstOf = (found: Found[]): Found => found.reduce((a, b) => (b.load > a.load ? b : a));

const MOST_ROUNDS = 60;
/** Chosen: the plan stands once no spot is further above the target than this. */
const SETTLED = 1.0005;

/**
 * What an id stands for. An area takes in the open floor behind its barriers. A structure's id stands for its inside and
 * its roof together, unless something drawn has that id too, or a `kind` is given.
 */
export function placesNamed({ layout }: Survey, id: string, kind?: PlaceKind): Place[] {
  const all = [...layout.places, ...layout.floors].filter(
    (place) => kind === undefined || place.kind === kind,
  );
  const first = named(all, id, 'area');
  const isStructure = first.structure !== undefined && first.within === undefined;
  const same = layout.places.filter(
    (place) =>
      (place.kind === first.kind ||
        (isStructure && kind === undefined && place.structure === first.structure)) &&
      (place.id === first.id || (place.within === first.id && place.access !== 'none')),
  );
  const open = same.filter(({ access }) => access !== 'none');
  return open.length > 0 ? open : same.length > 0 ? same : [first];
}

/**
 * The least loss of watts that brings a place within the limit for `access`, or else within all its own limits. Each spot is one linear constraint, and there are
 * endlessly many, so the program starts with the worst and takes in the peaks that each solution leaves too high.
 */
export async function workplan(
  site: Site,
  placeId: string,
  access?: Tier,
  kind?: PlaceKind,
): Promise<Workplan> {
  const survey = surveyOf(site);
  const places = placesNamed(survey, placeId, kind);
  const duties = places.flatMap((place) => {
    const extras = access
      ? []
      : survey.extras.filter((criterion) => isOpen(place) && criterion.governs(place));
    return [survey.tiers[access ?? judgedTierOf(place)], ...extras].map((criterion) => ({
      place,
      criterion,
    }));
  });
  const { emitters } = survey;
  const transmitters = sourcesOf(site.antennas).map(({ transmitter }) => transmitter);
  const watts = transmitters.map(({ inputW }) => inputW);

  // A load is a level as a share of what its limit allows, so every row has the same right-hand side.
  const findWith = (factors: number[]): Found[] =>
    duties.flatMap(({ place, criterion }) => {
      const { allowedShare } = criterion;
      const target = TARGET_SHARE * allowedShare;
      const full = survey.samplerFor(place, criterion);
      const sampler = full.scaled(factors);
      const { peaks } = peaksIn([place.extent], sampler, { downTo: target });
      if (peaks.length === 0) return [];
      const worst = exactPeak(peaks, sampler);
      const spots = [worst, ...peaks].filter(({ level }) => level > target).map(({ at }) => at);
      const rows = (): number[][] =>
        full.sumsAt(spots).map((sums) => governingOf(sums, factors).map((share) => share / allowedShare));
      return { place, criterion, load: worst.level / allowedShare, rows };
    });

  let factors = emitters.map(() => 1);
  let found = findWith(factors);
  if (found.length === 0) throw new InputError(`housings leave no room to stand in "${placeId}"`);
  const before = worstOf(found);
  const { place, criterion } = before;
  const rows: number[][] = [];
  const isWithin = judge(criterion, before.load * criterion.allowedShare);
  for (
    let round = 0;
    !isWithin && round < MOST_ROUNDS && worstOf(found).load > TARGET_SHARE * SETTLED;
    round++
  ) {
    rows.push(...found.flatMap((each) => each.rows()));
    factors = (await leastLoss(watts, rows, TARGET_SHARE)).map((factor, i) =>
      emitters[i].powerW === 0 ? 1 : factor,
    );
    found = findWith(factors);
  }
  // If the rounds have run out, what is still over is shared evenly.
  const { load } = worstOf(found);
  const even = isWithin || load <= TARGET_SHARE * SETTLED ? 1 : TARGET_SHARE / load;
  factors = factors.map((factor) => factor * even);
  const after = worstOf(found.filter((each) => each.criterion === criterion));
  const allowedPercent = 100 * criterion.allowedShare;

  const reductions = emitters.map(({ antenna, transmitter, operator }, i): Reduction => ({
    antenna,
    transmitter,
    factor: factors[i],
    operator,
    ...powerChangeOf(transmitters[i], factors[i]),
  }));
  return {
    area: placeId.trim(),
    kind: place.kind,
    access: access ?? judgedTierOf(place),
    reductions: reductions.filter(({ factor }) => factor < 1),
    limit: criterion.label,
    limitVm: criterion.limitVm,
    allowedPercent,
    beforePercent: allowedPercent * before.load,
    afterPercent: allowedPercent * after.load * even,
    lostW: sumOf(watts.map((each, i) => each * (1 - factors[i]))),
    totalW: sumOf(watts),
    warnings: warningsOf(survey),
  };
}
