import { areaOf, offset, overlapOf, regionOf, type Region } from '../../geometry/region.ts';
import { builtFloorOf } from '../../places/built-floor.ts';
import { Prism } from '../../places/extents/prism.ts';
import { Floor } from '../../places/floor.ts';
import { isOpen, type FloorPlace, type OpenPlace } from '../../places/place.ts';
import { clearOfHousings, structuresOn } from '../../places/standing-room.ts';
import { judge } from '../../rules/criterion.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Area, Structure } from '../../site/site.ts';
import { formatPercent } from '../../units/format.ts';
import type { Check } from '../assessment.ts';
import { highestIn } from '../search/highest.ts';
import type { Survey } from '../survey.ts';

/** Chosen: plant rooms and cabinets seldom take more of a roof than this. */
const MUCH = 0.5;
/** Chosen: no one could stand in a wall or a parapet that is thinner than twice this, even if it were open. */
const WALL_M = 0.25;

const ADVICE =
  'Check its outline and heights. If it is right, give its "access", which is "none" if no one can be inside.';

export function floorChecks(survey: Survey): Check[] {
  const { site, layout } = survey;
  const scene = sceneOf(site);
  const heightless = site.areas
    .filter(({ lacksZ }) => lacksZ)
    .map(({ id }): Check => ({
      subject: id,
      message: `Area ${id} has no height, so it is taken to lie at z = 0. Give its "z", even if that is 0.`,
    }));

  // Floor under a structure is not lost where people are judged inside it or on top of it as a deck.
  const isSolid = (structure: Structure, z: number): boolean =>
    structure.kind !== 'building' && structure.access === undefined && !isDeck(survey, structure, z);
  const areas = new Map(site.areas.map((area) => [area.id, area]));
  const taken = layout.floors.filter(isOpen).flatMap((place) => {
    const { kind, id, structure, floor } = place;
    const whole = kind === 'ground' ? undefined : regionOf(structure ?? (areas.get(id) as Area));
    const standing =
      kind === 'area'
        ? builtFloorOf(scene, areas.get(id) as Area).standing
        : structuresOn(scene, whole ?? floor.region, floor.z);
    return standing
      .filter((each) => isSolid(each, floor.z))
      .flatMap((each) => checkOn(survey, place, whole, each) ?? []);
  });
  return [
    ...heightless,
    ...new Map(taken.map((check) => [check.subject, check])).values(),
    ...buriedRoofs(survey, isSolid),
  ];
}

const isDeck = ({ layout }: Survey, structure: Structure, z: number): boolean =>
  structure.top - z <= 0.51 && layout.floors.some((place) => place.structure === structure);

function checkOn(
  survey: Survey,
  place: FloorPlace & OpenPlace,
  whole: Region | undefined,
  structure: Structure,
): Check | undefined {
  const footprint = whole ? overlapOf(whole, regionOf(structure)) : regionOf(structure);
  const lead = `The ${structure.kind} ${structure.id} is solid, and takes away`;
  const share = whole ? areaOf(footprint) / areaOf(whole) : 0;
  const name =
    place.kind === 'area'
      ? `area ${place.id}`
      : place.kind === 'roof'
        ? `the roof of ${place.id}`
        : 'the ground';
  if (share > MUCH)
    return { subject: structure.id, message: `${lead} ${Math.round(100 * share)}% of ${name}. ${ADVICE}` };

  const { z } = place.floor;
  const { region } = clearOfHousings(sceneOf(survey.site), offset(footprint, -WALL_M), z);
  if (region.length === 0) return undefined;
  const criterion = survey.tiers[place.access];
  const levelIn = (floor: Floor): number =>
    highestIn([new Prism(floor)], survey.samplerFor(place, criterion), { clearBelow: criterion.allowedShare })
      ?.level ?? 0;
  const hidden = levelIn(new Floor(region, z));
  // Where the rest of the floor fails too, the structure hides nothing.
  if (
    judge(criterion, hidden) ||
    !judge(
      criterion,
      survey.once(`level on ${place.kind} ${place.id}`, () => levelIn(place.floor)),
    )
  )
    return undefined;
  return {
    subject: structure.id,
    message: `${lead} floor of ${name} that would reach ${formatPercent(100 * hidden)} of the ${criterion.label}. ${ADVICE}`,
  };
}

/** A roof that is wholly covered is no place at all, so the checks above do not meet it. */
function buriedRoofs(
  { site, layout }: Survey,
  isSolid: (structure: Structure, z: number) => boolean,
): Check[] {
  const scene = sceneOf(site);
  const judged = new Set(layout.floors.map(({ structure }) => structure));
  return site.structures
    .filter(
      (roof) =>
        roof.kind === 'building' &&
        !judged.has(roof) &&
        !scene.areas
          .meeting(new Floor(regionOf({ outline: roof.outline }), 0))
          .some(({ z }) => z >= roof.top - 0.3),
    )
    .flatMap((roof) =>
      structuresOn(scene, regionOf(roof), roof.top)
        .filter(
          (each) =>
            isSolid(each, roof.top) &&
            areaOf(overlapOf(regionOf(roof), regionOf(each))) > MUCH * areaOf(regionOf(roof)),
        )
        .map(({ id, kind }): Check => ({
          subject: id,
          message: `The ${kind} ${id} is solid, and takes away all of the roof of ${roof.id}. ${ADVICE}`,
        })),
    );
}
