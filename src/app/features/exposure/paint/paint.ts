// The heat map of a whole site as one mesh: floors, roofs, the ground, and the walls of whatever people are inside.
import type { ExposureSampler } from '../../../../analysis/search/exposure-sampler.ts';
import { sumOf } from '../../../../analysis/spot.ts';
import { surveyOf, type Survey } from '../../../../analysis/survey.ts';
import { tierRatioOf } from '../../../../analysis/tiers.ts';
import { groupBy } from '../../../../base/group.ts';
import type { Vec2, Vec3 } from '../../../../geometry/vectors.ts';
import { isFloor, isOpen, type Place } from '../../../../places/place.ts';
import type { Criterion } from '../../../../rules/criterion.ts';
import { UNDERFOOT_M } from '../../../../scene/people.ts';
import type { Site } from '../../../../site/site.ts';
import {
  bandValueOf,
  criterionBandValueOf,
  criterionSharesOf,
  LOW_SHARES,
} from '../../../core/exposure/levels.ts';
import type { Cell } from './cells.ts';
import { refine, type Effort, type Quantity } from './refine.ts';
import { facadeSheets, floorSheet, topStoreySheets, type Sheet } from './sheets.ts';

/** Triangles, with a band value at each corner. */
export interface Paint {
  /** The id of the criterion that it shows. Without one, it shows the standard's two limits. */
  criterionId?: string;
  origin: Vec3;
  /** From `origin`, which keeps single precision good on map coordinates. */
  positions: Float32Array;
  values: Float32Array;
}

export interface PaintOptions {
  criterionId?: string;
  /** Coarse and quick. */
  isDraft?: boolean;
  /** As in a lesson, which is about the floor that it draws. */
  areasOnly?: boolean;
  /** Only where the public limit is exceeded, to lie over the paint of another limit. */
  overOnly?: boolean;
}

/** Tuned: a town takes about a second, and a draft of a roof follows a drag. With surfaces a sample costs ten times as much. */
const EFFORTS = {
  factor: {
    final: { coarseness: 1, faintCoarseness: 1, mostCells: 60_000 },
    draft: { coarseness: 4, faintCoarseness: 1, mostCells: 4000 },
  },
  surfaces: {
    final: { coarseness: 1, faintCoarseness: 3, mostCells: 30_000 },
    draft: { coarseness: 4, faintCoarseness: 4, mostCells: 2000 },
  },
} satisfies Record<string, Record<string, Effort>>;
/** Chosen: a level may read high by this share of the lowest band's. */
const TOLERANCE = 0.05;

/** The standard's limits are shown on every floor, open or not. Any other limit is shown only where it holds. */
function placesFor({ layout, places }: Survey, extra?: Criterion): Place[] {
  if (extra)
    return places.filter((place) => extra.governs(place) && (isFloor(place) || place.kind === 'inside'));
  return [...layout.floors, ...layout.places.filter((place) => place.kind === 'inside' && isOpen(place))];
}

function sheetsOf(place: Place, { averaging }: ExposureSampler, all: Place[], extra?: Criterion): Sheet[] {
  if (isFloor(place)) return [floorSheet(place.floor)];
  const { structure } = place;
  if (!structure) return [];
  const facades = facadeSheets(place, structure, averaging);
  if (!extra) return facades;
  const onTop = all.filter(isFloor).filter(({ floor }) => Math.abs(floor.z - structure.top) <= UNDERFOOT_M);
  const painted = onTop.map(({ floor }) => floor.region);
  return [...facades, ...topStoreySheets(place, structure, painted)];
}

function ofCriterion(sampler: ExposureSampler, criterion: Criterion): Quantity {
  const shares = criterionSharesOf(criterion);
  const tolerance = TOLERANCE * shares[0];
  return {
    sampler,
    lowest: shares[0],
    tolerance,
    bandValuesAt: (feet) =>
      sampler.levels(feet, tolerance).map((level) => criterionBandValueOf(level, shares)),
  };
}

function ofStandard(survey: Survey, sampler: ExposureSampler, place: Place, overOnly = false): Quantity {
  const { allowedShare } = survey.tiers.public;
  const tolerance = TOLERANCE * LOW_SHARES[0] * allowedShare;
  const ofAllowed = (level: number): number => level / allowedShare;
  const ratio = tierRatioOf(survey);
  const occupational = survey.samplerFor(place, survey.tiers.occupational);
  const onOwnKernel = occupational.with(occupational.emitters, 1);
  function bandValuesAt(feet: Vec3[]): Float32Array {
    const levels = sampler.levels(feet, tolerance).map(ofAllowed);
    if (ratio !== undefined) return levels.map((level) => bandValueOf(level, level * ratio));
    // The bands under the public limit do not depend on the occupational one.
    const over = feet.filter((_, n) => levels[n] > 1);
    const theirs = over.length > 0 ? onOwnKernel.levels(over, tolerance).map(ofAllowed) : [];
    let next = 0;
    return levels.map((level) => bandValueOf(level, level > 1 ? theirs[next++] : 0));
  }
  return { sampler, lowest: (overOnly ? 1 : LOW_SHARES[0]) * allowedShare, tolerance, bandValuesAt };
}

function meshOf(cells: Cell[], origin: Vec3): Pick<Paint, 'positions' | 'values'> {
  const count = 3 * sumOf(cells.flatMap(({ pieces }) => pieces.map(({ length }) => length - 2)));
  const [positions, values] = [new Float32Array(3 * count), new Float32Array(count)];
  let next = 0;
  const add = (cell: Cell, corner: Vec2): void => {
    const at = cell.sheet.shownAt(corner);
    for (let axis = 0; axis < 3; axis++) positions[3 * next + axis] = at[axis] - origin[axis];
    values[next++] = cell.valueAt(corner);
  };
  for (const cell of cells) {
    for (const piece of cell.pieces) {
      for (let n = 2; n < piece.length; n++) for (const k of [0, n - 1, n]) add(cell, piece[k]);
    }
  }
  return { positions, values };
}

/** Each place is read from its own viewpoint, by the samplers that its verdict uses. */
export function paint(site: Site, options: PaintOptions = {}): Paint {
  const { criterionId, isDraft, areasOnly, overOnly } = options;
  const survey = surveyOf(site);
  const extra = survey.extras.find(({ id }) => id === criterionId);
  const all = placesFor(survey, extra).filter(
    ({ kind }) => survey.emitters.length > 0 && (!areasOnly || kind === 'area'),
  );
  const groups = groupBy(all, (place) => survey.samplerFor(place, extra ?? survey.tiers.public));
  const cells = [...groups].flatMap(([sampler, places]) => {
    const quantity = extra ? ofCriterion(sampler, extra) : ofStandard(survey, sampler, places[0], overOnly);
    const bounds = sampler.boundsOver(
      places.map(({ extent }) => extent.box),
      quantity.tolerance,
    );
    const sheets = places
      .filter((_, n) => bounds[n].high > quantity.lowest)
      .flatMap((place) => sheetsOf(place, sampler, all, extra));
    const hasImages = places[0].viewpoint.surfaces && extra?.method?.reflection === undefined;
    return refine(sheets, quantity, EFFORTS[hasImages ? 'surfaces' : 'factor'][isDraft ? 'draft' : 'final']);
  });
  const origin = site.antennas[0]?.position ?? [0, 0, 0];
  return { criterionId: extra?.id, origin, ...meshOf(cells, origin) };
}
