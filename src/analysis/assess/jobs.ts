// An assessment as a list of independent jobs, so that one thread or many can do it, and stop between any two.
import { modelWarnings } from '../../field/warnings.ts';
import { hasAssumedHeight } from '../../geo/imported.ts';
import { isOpen, type Place } from '../../places/place.ts';
import { standardOf } from '../../rules/catalogue.ts';
import type { Site } from '../../site/site.ts';
import type { Assessment, Check, GroundResult, GroundRing, Newcomer, SafeDistances } from '../assessment.ts';
import { checksOf } from '../checks/checks.ts';
import { controlLayoutOf, type ControlLayout } from '../controls/layout.ts';
import { exemptionOf } from '../exemption.ts';
import { operatorsOf } from '../spot.ts';
import { Survey, surveyOf } from '../survey.ts';
import { isOfStructure } from './clearing.ts';
import { distancesOf } from './distances.ts';
import { heightsThatMatter } from './heights.ts';
import { newcomerOf } from './newcomer.ts';
import { assessPlaces, type PlaceFindings } from './place.ts';
import { groundOf, RING_COUNT, ringOf } from './rings.ts';
import { hasProposedAntennas, hasProposedControls, withoutProposals } from './variants.ts';

/** Places are given by their indexes in the layout. */
export type Job =
  | { type: 'places'; indexes: number[]; maps: boolean }
  | { type: 'existing places'; indexes: number[] }
  | { type: 'ring'; index: number }
  | { type: 'distances'; antennas: string[] }
  | { type: 'general' | 'newcomer' | 'heights' };

/** What is known of the site as a whole. */
export interface General {
  operators: string[];
  ground: Omit<GroundResult, 'rings'>;
  checks: Check[];
  controls: ControlLayout;
  exemption?: NonNullable<Assessment['fcc']>['exemption'];
  /** Whether a housing's clearance takes room from any place. */
  restsOnClearance: boolean;
  warnings: string[];
}

/** What a job gives. Lists from several jobs are joined in the jobs' order. */
export interface Part {
  places?: PlaceFindings[];
  existing?: PlaceFindings[];
  rings?: GroundRing[];
  distances?: SafeDistances[];
  general?: General;
  newcomer?: Omit<Newcomer, 'putsOver'>;
  heightsThatMatter?: string[];
}

/** Tuned: so many take about as long as one busy roof. */
const PER_JOB = { structures: 40, points: 400, antennas: 10 };

const inBatches = <Item>(items: Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));

/** The indexes of the places that get figures: those that are open, and the closed floor behind barriers. */
function batchesOf({ layout: { places } }: Survey): number[][] {
  const indexesOf = (keep: (place: Place) => boolean): number[] =>
    [...places.keys()].filter(
      (n) => (isOpen(places[n]) || places[n].within !== undefined) && keep(places[n]),
    );
  const structures = indexesOf(isOfStructure);
  const batches = Math.max(Math.min(structures.length, 4), Math.ceil(structures.length / PER_JOB.structures));
  return [
    ...inBatches(
      indexesOf((place) => place.kind !== 'point' && !isOfStructure(place)),
      1,
    ),
    // Neighbours in the list are alike in cost, so they are dealt out in turn, starting one further on each round.
    ...Array.from({ length: batches }, (_, batch) =>
      structures.filter((_index, n) => (n + Math.floor(n / batches)) % batches === batch),
    ),
    ...inBatches(
      indexesOf(({ kind }) => kind === 'point'),
      PER_JOB.points,
    ),
  ];
}

const existingOf = (survey: Survey): Survey =>
  survey.once('existing', () => new Survey(withoutProposals(survey.site)));

export function jobsOf(site: Site, maps: boolean): Job[] {
  const survey = surveyOf(site);
  const antennas = [...new Set(survey.emitters.map(({ antenna }) => antenna))];
  const hasProposals = hasProposedAntennas(site) || hasProposedControls(site);
  const when = (condition: boolean, type: 'newcomer' | 'heights'): Job[] => (condition ? [{ type }] : []);
  return [
    ...when(hasProposedAntennas(site), 'newcomer'),
    ...when(site.structures.some(hasAssumedHeight), 'heights'),
    { type: 'general' },
    ...batchesOf(survey).map((indexes): Job => ({ type: 'places', indexes, maps })),
    ...(hasProposals ? batchesOf(existingOf(survey)) : []).map((indexes): Job => ({
      type: 'existing places',
      indexes,
    })),
    ...Array.from({ length: RING_COUNT }, (_, index): Job => ({ type: 'ring', index })),
    ...inBatches(antennas, Math.max(PER_JOB.antennas, Math.ceil(antennas.length / 4))).map((some): Job => ({
      type: 'distances',
      antennas: some,
    })),
  ];
}

export function doJob(site: Site, job: Job): Part {
  const survey = surveyOf(site);
  const placesIn = ({ layout }: Survey, indexes: number[]): Place[] => indexes.map((n) => layout.places[n]);
  switch (job.type) {
    case 'places':
      return {
        places: assessPlaces(survey, placesIn(survey, job.indexes), { maps: job.maps, brief: false }),
      };
    case 'existing places':
      return {
        existing: assessPlaces(existingOf(survey), placesIn(existingOf(survey), job.indexes), {
          maps: false,
          brief: true,
        }),
      };
    case 'ring':
      return { rings: [ringOf(survey, job.index)] };
    case 'distances':
      return { distances: distancesOf(survey, job.antennas) };
    case 'general':
      return { general: generalOf(survey) };
    case 'newcomer':
      return { newcomer: newcomerOf(survey) };
    case 'heights':
      return { heightsThatMatter: heightsThatMatter(survey) };
  }
}

function generalOf(survey: Survey): General {
  const { site, emitters, layout } = survey;
  const tests = standardOf(site.standard).exemptionOf;
  return {
    operators: operatorsOf(emitters),
    ground: groundOf(survey),
    checks: checksOf(survey),
    controls: controlLayoutOf(site),
    exemption: tests && exemptionOf(site, undefined, tests),
    restsOnClearance: layout.places.some(({ meetsHousing }) => meetsHousing),
    warnings: [...site.warnings, ...modelWarnings(emitters), ...layout.warnings],
  };
}
