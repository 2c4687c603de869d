import type { Vec2 } from '../../base/geometry.ts';
import { contains } from '../../base/polygon.ts';
import type { Site, Structure } from '../../site/site.ts';
import { areasAt, UNDERFOOT_M } from '../../site/whereabouts.ts';
import type { Operation } from './arrange.ts';
import { hasRoof, placesIn } from './floors.ts';
import { freeId } from './ids.ts';

const overlaps = (a: readonly Vec2[], b: readonly Vec2[]): boolean =>
  placesIn(a).some(([x, y]) => contains(b, x, y)) || placesIn(b).some(([x, y]) => contains(a, x, y));

/** The buildings and penthouses with no area on any part of their roof, which no verdict therefore covers. */
export const bareRoofsOf = ({ structures, areas }: Site): Structure[] =>
  structures.filter(
    (structure) =>
      hasRoof(structure) &&
      !areas.some(
        ({ outline, z }) =>
          Math.abs(z - structure.top) <= UNDERFOOT_M && overlaps(structure.outline, outline),
      ),
  );

/** The area is public, unless the structure stands wholly on floors that only workers can reach. */
export const addRoofArea =
  ({ id, outline, base, top }: Structure): Operation =>
  (draft, site) => {
    const isControlled = placesIn(outline).every((at) => {
      const around = areasAt(site, [...at, base]);
      return around.length > 0 && around.every(({ access }) => access === 'occupational');
    });
    (draft.areas ??= []).push({
      id: freeId(site.areas, `${id} roof`),
      outline: structuredClone(outline),
      z: top,
      access: isControlled ? 'occupational' : 'public',
    });
  };
