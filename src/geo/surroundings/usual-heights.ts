// The heights assumed for outlines that have none. They lean high, since too low a building hides floors in the beam.
import { BoxIndex } from '../../geometry/box-index.ts';
import { boundsOf, placesIn } from '../../geometry/polygon.ts';
import type { SourceBuilding } from '../buildings/source.ts';
import { floorAreaOf, isOver, type Shape } from './shape.ts';

/** Chosen: five floors, where the file has too few heights to go by. */
export const TOWN_HEIGHT_M = 15;
const FEWEST_KNOWN = 5;
/** Chosen: three in four of the known buildings are no higher than the assumed height. */
const QUANTILE = 0.75;
/** Chosen: never less than a house of two floors and a roof. */
const HOUSE_HEIGHT_M = 9;
/** Chosen: garages, sheds and kiosks, and outlines too small to hold a stair. */
export const LOW_HEIGHT_M = 4;
const SMALL_M2 = 15;

export interface Outlined {
  source: SourceBuilding;
  shape: Shape;
}

/** The height of most of the buildings, in whole metres. */
export function commonHeightOf(buildings: Outlined[]): number {
  const known = buildings
    .flatMap(({ source: { height, isLow, isPart } }) => (height && !isLow && !isPart ? [height] : []))
    .sort((a, b) => a - b);
  if (known.length < FEWEST_KNOWN) return TOWN_HEIGHT_M;
  return Math.max(HOUSE_HEIGHT_M, Math.ceil(known[Math.ceil(QUANTILE * known.length) - 1]));
}

/** For each building that is not like most: a part takes the height of its building, and an outbuilding is low. */
export function usualHeightsOf(buildings: Outlined[]): (number | undefined)[] {
  const wholes = new BoxIndex(
    buildings.filter(({ source }) => source.height && !source.isPart),
    ({ shape }) => boundsOf(shape.outline),
  );
  return buildings.map(({ source, shape }) => {
    if (source.height) return undefined;
    if (!source.isPart) return source.isLow || floorAreaOf(shape) < SMALL_M2 ? LOW_HEIGHT_M : undefined;
    const places = placesIn(shape.outline);
    const middle = places[Math.floor(places.length / 2)];
    return wholes.near(middle).find((whole) => isOver(whole.shape, middle))?.source.height;
  });
}
