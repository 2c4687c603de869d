// The measures that make a site comply: locks, then barriers, then signs, and remedies for what those cannot mend.
import { groupBy } from '../../base/group.ts';
import { distanceBetween, offset, regionOf } from '../../geometry/region.ts';
import { standsOn } from '../../places/controls.ts';
import { Floor } from '../../places/floor.ts';
import { isFloor, isOpen, keyOf } from '../../places/place.ts';
import { placesOf } from '../../places/places.ts';
import { hasRoof, UNDERFOOT_M } from '../../scene/people.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { SiteBarrier, SiteSign } from '../../site/schema/controls.ts';
import type { Site } from '../../site/site.ts';
import { assessPlaces } from '../assess/place.ts';
import { surveyOf, type Survey, type Worst } from '../survey.ts';
import { placeLabel } from '../wording.ts';
import { withMeasures } from './apply.ts';
import { areWithin, CROWDED_M, enclosuresFor, type Enclosure } from './arrange.ts';
import type { ControlFindings } from './findings.ts';
import { keepOutsOn, landingsOf, overloadsOf, whyNoBarrier, type KeepOut } from './keep-outs.ts';
import { controlLayoutOf } from './layout.ts';
import type { Measures, Mitigation } from './mitigation.ts';
import { unresolvedAmong } from './remedies.ts';
import { reviewControls } from './review.ts';
import { measuresOf } from './wording.ts';

/** Chosen: zones are drawn at this share of the limit, and at its next power each time the search finds a spot outside. */
const CONTOUR_SHARE = 0.97;
const MOST_ROUNDS = 8;
/** Chosen: a building with an antenna this near it carries that antenna. */
const CARRIES_M = 2;

/** Chosen: with this many barriers on one public floor, closing the floor is worth a thought. */
const MANY_BARRIERS = 3;

const NONE: Measures = { barriers: [], signs: [], locks: [], withdrawn: { barriers: [], signs: [] } };

/** Proposes nothing for a site that needs nothing, so a second run changes nothing. */
export function mitigate(site: Site): Mitigation {
  const survey = surveyOf(site);
  const fenced = barriersFor(survey);
  const planned = surveyOf(withMeasures(site, fenced));
  const controls = controlsOn(planned);
  const signs: SiteSign[] = [];
  for (const { word, at } of controls.missingSigns) {
    for (const position of at) {
      const id = nextId('sign', [...(planned.site.signs ?? []), ...signs]);
      signs.push({ id, position, word, proposed: true });
    }
  }
  const left = overloadsOf(planned);
  const compliant = planned.places.length > 0 && left.length === 0;
  const measures = measuresOf({ ...controls, signs: [...controls.signs, ...signs] });
  const failing = left.length > 0 ? 'does-not-comply' : 'not-assessed';
  return {
    ...fenced,
    signs,
    compliant,
    standing: !compliant ? failing : measures.length > 0 ? 'complies-with-measures' : 'complies',
    measures,
    unresolved: unresolvedAmong(planned, [...left, ...overloadsOf(planned, landingsOf(planned))], left),
    notes: [
      ...fenced.barriers.flatMap((barrier) => consentFor(site, barrier) ?? []),
      ...simplerWays(controls, fenced.barriers),
      ...controls.callouts.filter(({ kind }) => kind === 'blocked-entrance').map(({ message }) => message),
    ],
  };
}

/** The floors that are over a limit with these measures in place, where a barrier can help. No power changes, so one survey serves. */
function overloadsWith(survey: Survey, measures: Measures): Worst[] {
  const floors = placesOf(withMeasures(survey.site, measures)).places.filter(isFloor).filter(isOpen);
  return overloadsOf(survey, floors).filter((each) => whyNoBarrier(survey.site, each) === undefined);
}

function barriersFor(survey: Survey): Measures {
  const { site } = survey;
  const keepOutsWith = (measures: Measures, share: number): KeepOut[] =>
    overloadsWith(survey, measures).flatMap((overload) => keepOutsOn(survey, overload, share));

  let measures = withLocks(survey, NONE);
  let keepOuts = keepOutsWith(measures, CONTOUR_SHARE);
  const withdrawn = crowdedBy(site, keepOuts);
  if (withdrawn.barriers.length > 0) {
    measures = { ...measures, withdrawn };
    keepOuts = keepOutsWith(measures, CONTOUR_SHARE);
  }
  const kept = withMeasures(site, measures).barriers ?? [];
  const base = measures;
  for (let round = 2, found = keepOuts; found.length > 0 && round <= MOST_ROUNDS; round++) {
    measures = withLocks(survey, { ...base, barriers: named(site, kept, enclosuresFor(site, keepOuts)) });
    found = keepOutsWith(measures, CONTOUR_SHARE ** round);
    keepOuts = [...keepOuts, ...found];
  }
  return measures;
}

/** Where an unlocked entrance puts a place over a limit, each that lets more people in than the site states is locked. */
function withLocks(survey: Survey, measures: Measures): Measures {
  const site = withMeasures(survey.site, measures);
  const locks = [...new Set(controlLayoutOf(site).opened.map(({ entrance }) => entrance))];
  if (locks.length === 0) return measures;
  const locked = { ...measures, locks: [...measures.locks, ...locks] };
  const stated = new Map(
    placesOf(withMeasures(survey.site, locked)).places.map((place) => [keyOf(place), place.access]),
  );
  const opened = placesOf(site)
    .places.filter(isOpen)
    .filter((place) => place.access !== stated.get(keyOf(place)));
  return overloadsOf(survey, opened).length > 0 ? locked : measures;
}

/** A proposed barrier that a new one would crowd is drawn afresh, and its proposed signs with it. */
function crowdedBy({ barriers = [], signs = [] }: Site, keepOuts: readonly KeepOut[]): Measures['withdrawn'] {
  const crowded = barriers.filter(
    (barrier) =>
      barrier.proposed &&
      keepOuts.some(
        (each) => standsOn(barrier, each) && areWithin(regionOf(barrier), each.region, CROWDED_M),
      ),
  );
  const reaches = crowded.map((barrier) => new Floor(offset(regionOf(barrier), CROWDED_M / 2), barrier.z));
  const isOnOne = ({ proposed, position: [x, y, z] }: SiteSign): boolean =>
    proposed && reaches.some((reach) => standsOn(reach, { z }) && reach.has(x, y));
  return { barriers: crowded.map(({ id }) => id), signs: signs.filter(isOnOne).map(({ id }) => id) };
}

function nextId(noun: string, taken: readonly { id: string }[]): string {
  const ids = new Set(taken.map(({ id }) => id));
  let number = 1;
  while (ids.has(`${noun} ${number}`)) number++;
  return `${noun} ${number}`;
}

/** From west to east. A barrier's id also names the floor behind it, so it is unlike every other place's. */
function named(site: Site, kept: readonly SiteBarrier[], enclosures: Enclosure[]): SiteBarrier[] {
  const taken: { id: string }[] = [
    ...kept,
    ...site.areas,
    ...site.structures,
    ...site.points,
    ...(site.routes ?? []),
  ];
  const westOf = ({ outline }: Enclosure): number => Math.min(...outline.map(([x]) => x));
  return enclosures
    .sort((a, b) => westOf(a) - westOf(b))
    .map((enclosure) => {
      const barrier = { id: nextId('barrier', taken), ...enclosure, proposed: true };
      taken.push(barrier);
      return barrier;
    });
}

/** By the assessment's own steps, so that it finds no sign missing afterwards. */
export function controlsOn(survey: Survey): ControlFindings {
  const signed = survey.layout.places.filter(
    ({ kind, access, within }) =>
      kind !== 'inside' && kind !== 'point' && (access === 'occupational' || within !== undefined),
  );
  const findings = assessPlaces(survey, signed, { maps: false, brief: false });
  const places = findings.flatMap(({ place }) => place ?? []);
  const floors = findings.flatMap(({ floor }) => floor ?? []);
  return reviewControls(survey.site, controlLayoutOf(survey.site), places, floors).controls;
}

/** One lock can be cheaper than many barriers, but whether the public may be shut out is not for a program to say. */
function simplerWays({ barriers }: ControlFindings, added: readonly SiteBarrier[]): string[] {
  const forWorkers = barriers.filter(
    ({ id, access, on }) =>
      access === 'occupational' &&
      on.length > 0 &&
      on[0].kind !== 'ground' &&
      added.some((each) => each.id === id),
  );
  return [...groupBy(forWorkers, ({ on }) => placeLabel(on[0]))]
    .filter(([, some]) => some.length >= MANY_BARRIERS)
    .map(
      ([floor, some]) =>
        `If only trained workers could reach ${floor}, signs would do in place of ${some.length} barriers.`,
    );
}

function consentFor(site: Site, { id, outline, z }: SiteBarrier): string | undefined {
  const scene = sceneOf(site);
  const middle = [0, 1].map(
    (axis) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length,
  );
  const under = scene
    .structuresAt(middle[0], middle[1])
    .filter((each) => hasRoof(each) && each.top <= z + UNDERFOOT_M);
  if (under.length === 0)
    return standsOn({ z: scene.groundZ }, { z })
      ? `Check that the ground under ${id} is yours to fence.`
      : undefined;
  const carries = under.some(({ outline: walls }) => {
    const footprint = new Floor(regionOf({ outline: walls }), z);
    return site.antennas.some(
      ({ position: [x, y] }) => distanceBetween(footprint.nearest([x, y]), [x, y]) <= CARRIES_M,
    );
  });
  return carries
    ? undefined
    : `The roof of ${under[0].id} carries no antenna, so ${id} needs its owner's consent.`;
}
