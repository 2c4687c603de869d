import { emittersFromSite, seenFrom, type Emitter } from '../field/emitter.ts';
import type { Extent } from '../places/extents/extent.ts';
import { isOpen, nameOf, type Averaging, type OpenPlace, type Place } from '../places/place.ts';
import { placesOf, type SitePlaces } from '../places/places.ts';
import { extraCriteriaOf, tierCriteriaOf } from '../rules/criteria.ts';
import { judge, type Criterion } from '../rules/criterion.ts';
import { TIERS, type PerTier } from '../rules/standard.ts';
import { onAir } from '../rules/stay.ts';
import { keyOfViewpoint, type Viewpoint } from '../scene/viewpoint.ts';
import type { Site } from '../site/site.ts';
import type { Finding, Level } from './assessment.ts';
import { ExposureSampler, meanAndPeakOf } from './search/exposure-sampler.ts';
import { highestIn, type Highest } from './search/highest.ts';
import type { SearchOptions } from './search/peaks.ts';
import type { Sampler } from './search/sampler.ts';

/** How a level is read somewhere. */
export type Outlook = Pick<Place, 'viewpoint' | 'averaging'>;

/** Places that one criterion governs and that see the same field, so that one search serves them all. */
export interface Group {
  criterion: Criterion;
  sampler: ExposureSampler;
  places: OpenPlace[];
}

/** The highest value in a group, and where. */
export interface Worst extends Highest {
  place: OpenPlace;
  criterion: Criterion;
}

/** A site made ready to be questioned: its places, its criteria, and a sampler for each pair of them. */
export class Survey {
  readonly site: Site;
  readonly tiers: PerTier<Criterion>;
  /** The criteria beside the standard's. */
  readonly extras: Criterion[];
  /** With the public limit in their first lane and the occupational in their second. */
  readonly emitters: Emitter[];
  readonly #seen = new Map<string, Emitter[]>();
  readonly #samplers = new Map<string, ExposureSampler>();
  readonly #placed: Site;
  readonly #notes = new Map<string, unknown>();

  /** `placed` gives the places, where they are those of a site that differs only in its powers. */
  constructor(site: Site, placed: Site = site) {
    this.site = site;
    this.#placed = placed;
    this.tiers = tierCriteriaOf(site);
    this.extras = extraCriteriaOf(site);
    this.emitters = emittersFromSite(site);
  }

  get layout(): SitePlaces {
    return placesOf(this.#placed);
  }

  get criteria(): Criterion[] {
    return [...TIERS.map((tier) => this.tiers[tier]), ...this.extras];
  }

  /** The places that get a verdict. */
  get places(): OpenPlace[] {
    return this.layout.places.filter(isOpen);
  }

  /** Something that several questions need, worked out by the first. */
  once<Value>(name: string, make: () => Value): Value {
    return remembered(this.#notes, name, make) as Value;
  }

  /** The same places with every transmitter at its full power, for the stay times. */
  get onAir(): Survey {
    return this.once('on air', () => new Survey(onAir(this.site), this.#placed));
  }

  seenFrom(viewpoint: Viewpoint): Emitter[] {
    return remembered(this.#seen, keyOfViewpoint(viewpoint), () =>
      seenFrom(this.site, this.emitters, viewpoint),
    );
  }

  /** It has every emitter, in the site's order. Those that the criterion does not count weigh nothing. */
  samplerFor({ viewpoint, averaging }: Outlook, criterion: Criterion): ExposureSampler {
    const { reflection, heightM } = criterion.method ?? {};
    const view = reflection === undefined ? viewpoint : { ...viewpoint, reflection, surfaces: false };
    const sampled: Averaging = averaging === 'body' && heightM !== undefined ? { heightM } : averaging;
    return remembered(this.#samplers, JSON.stringify([criterion.id, keyOfViewpoint(view), sampled]), () => {
      const own = remembered(this.#seen, `as ${criterion.id} counts them`, () =>
        meanAndPeakOf(emittersFromSite(this.site, [criterion, criterion]), 0),
      );
      return new ExposureSampler(seenFrom(this.site, own, view), sampled);
    });
  }

  /** Every pair of a place and a criterion that governs it. */
  groups(
    places: readonly OpenPlace[] = this.places,
    criteria: readonly Criterion[] = this.criteria,
  ): Group[] {
    const groups = new Map<ExposureSampler, Group>();
    for (const criterion of criteria) {
      for (const place of places.filter((each) => criterion.governs(each))) {
        const sampler = this.samplerFor(place, criterion);
        remembered(groups, sampler, () => ({ criterion, sampler, places: [] })).places.push(place);
      }
    }
    return [...groups.values()];
  }

  /** Where a place comes nearest to a limit that governs it, or goes furthest over. */
  worst(
    groups: readonly Group[] = this.groups(),
    samplerOf = (group: Group): Sampler => group.sampler,
  ): Worst | undefined {
    let worst: Worst | undefined;
    for (const group of groups) {
      const toBeat = (worst ? loadOf(worst) : 0) * group.criterion.allowedShare;
      const found = worstIn(group, samplerOf(group), { clearBelow: toBeat });
      if (found && (!worst || (!found.isUpperBound && found.level > toBeat))) worst = found;
    }
    return worst;
  }
}

const surveys = new WeakMap<Site, Survey>();

/** Made once for each site, so that every question about it shares its places and samplers. */
export function surveyOf(site: Site): Survey {
  if (!surveys.has(site)) surveys.set(site, new Survey(site));
  return surveys.get(site) as Survey;
}

/** The level as a share of what its criterion allows. */
export const loadOf = ({ level, criterion }: Worst): number => level / criterion.allowedShare;

export const levelOf = ({ level, at, isUpperBound }: Highest, { id, label, limitVm }: Criterion): Level => ({
  criterion: id,
  limit: label,
  percent: 100 * level,
  ...(limitVm !== undefined && { fieldVm: limitVm * Math.sqrt(level), limitVm }),
  at,
  ...(isUpperBound && { isUpperBound }),
});

export const findingOf = (worst: Worst): Finding => ({
  ...levelOf(worst, worst.criterion),
  place: nameOf(worst.place),
});

export const extentsOf = ({ places }: Pick<Group, 'places'>): Extent[] => places.map(({ extent }) => extent);

export function worstIn(
  group: Group,
  sampler: Sampler = group.sampler,
  options?: SearchOptions,
): Worst | undefined {
  const highest = highestIn(extentsOf(group), sampler, options);
  const place = group.places.find(({ extent }) => extent === highest?.extent);
  return highest && place && { ...highest, place, criterion: group.criterion };
}

/** The group's places that are over its limit. */
export function overloaded(
  { criterion, places, ...group }: Group,
  sampler: Sampler = group.sampler,
): OpenPlace[] {
  const isOver = (some: OpenPlace[]): boolean => {
    const highest = highestIn(extentsOf({ places: some }), sampler, { clearBelow: criterion.allowedShare });
    return highest !== undefined && !judge(criterion, highest.level);
  };
  return isOver(places) ? places.filter((place) => places.length === 1 || isOver([place])) : [];
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}
