import { InputError } from '../../base/errors.ts';
import type { Place, PlaceKind } from '../../places/place.ts';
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
  /** The highest level in the place, against the limit for `access`. */
  beforePercent: number;
  afterPercent: number;
  /** Watts into the antennas, given up and in all. */
  lostW: number;
  totalW: number;
  warnings: string[];
}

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
 * The least loss of watts that brings a place within a limit. Each spot is one linear constraint, and there are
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
  const criterionOf = (place: Place): Criterion => survey.tiers[access ?? judgedTierOf(place)];
  const { emitters } = survey;
  const transmitters = sourcesOf(site.antennas).map(({ transmitter }) => transmitter);
  const watts = transmitters.map(({ inputW }) => inputW);
  const { allowedShare } = criterionOf(places[0]);
  const target = TARGET_SHARE * allowedShare;

  const rows: number[][] = [];
  const worsts: { place: Place; level: number }[] = [];
  let factors = emitters.map(() => 1);
  for (let round = 0; ; round++) {
    const found = places.flatMap((place) => {
      const full = survey.samplerFor(place, criterionOf(place));
      const sampler = full.scaled(factors);
      const { peaks } = peaksIn([place.extent], sampler, { downTo: target });
      if (peaks.length === 0) return [];
      const worst = exactPeak(peaks, sampler);
      const spots = [worst, ...peaks].filter(({ level }) => level > target).map(({ at }) => at);
      return {
        place,
        level: worst.level,
        rows: (): number[][] => full.sumsAt(spots).map((sums) => governingOf(sums, factors)),
      };
    });
    if (found.length === 0) throw new InputError(`housings leave no room to stand in "${placeId}"`);
    const worst = found.reduce((a, b) => (b.level > a.level ? b : a));
    worsts.push(worst);
    if (round === 0 ? judge(criterionOf(worst.place), worst.level) : worst.level <= target * SETTLED) break;
    if (round === MOST_ROUNDS) {
      factors = factors.map((factor) => (factor * target) / worst.level);
      worsts.push({ ...worst, level: target });
      break;
    }
    rows.push(...found.flatMap((each) => each.rows()));
    factors = (await leastLoss(watts, rows, target)).map((factor, i) =>
      emitters[i].powerW === 0 ? 1 : factor,
    );
  }

  const reductions = emitters.map(({ antenna, transmitter, operator }, i): Reduction => ({
    antenna,
    transmitter,
    factor: factors[i],
    operator,
    ...powerChangeOf(transmitters[i], factors[i]),
  }));
  const [{ place, level }] = worsts;
  return {
    area: placeId.trim(),
    kind: place.kind,
    access: access ?? judgedTierOf(place),
    reductions: reductions.filter(({ factor }) => factor < 1),
    beforePercent: 100 * level,
    afterPercent: 100 * worsts[worsts.length - 1].level,
    lostW: sumOf(watts.map((each, i) => each * (1 - factors[i]))),
    totalW: sumOf(watts),
    warnings: warningsOf(survey),
  };
}
