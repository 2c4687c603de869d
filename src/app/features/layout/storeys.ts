import { boxAround } from '../../../geometry/vectors.ts';
import { hasRoof } from '../../../scene/people.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';
import { reaches } from '../../core/edit/floors.ts';
import { rounded } from '../../core/edit/plane.ts';
import { type Item, cornersOfEntry, entriesOf, indexOfItem } from '../../core/state/items.ts';

/** Chosen: a usual storey, floor to floor. */
const USUAL_STOREY_M = 3;
/** Chosen: a balcony or a window belongs to a building this near it. */
const ON_FACADE_M = 1;

/** The height of a storey in the building beside an entry, and how many more of them lie above it. */
export function storeysAbove(site: Site, item: Item): { storeyM: number; count: number } {
  const corners = cornersOfEntry(entriesOf(site, item.list)[indexOfItem(site, item)]);
  const z = corners[0][2];
  const building = sceneOf(site)
    .structures.meeting(boxAround(corners), ON_FACADE_M)
    .find(
      (each) =>
        hasRoof(each) &&
        each.base <= z &&
        each.top > z &&
        corners.some((corner) => reaches(each, corner, ON_FACADE_M)),
    );
  if (!building) return { storeyM: USUAL_STOREY_M, count: 1 };
  const { base, top, storeys } = building;
  const storeyM = storeys ? rounded((top - base) / storeys) : USUAL_STOREY_M;
  return { storeyM, count: Math.max(1, Math.ceil((top - z) / storeyM - 0.01) - 1) };
}
