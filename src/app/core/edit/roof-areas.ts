import { placesIn } from '../../../geometry/polygon.ts';
import type { Structure } from '../../../site/site.ts';
import { areasAt } from '../../../site/whereabouts.ts';
import type { Operation } from './arrange.ts';
import { freeId } from './ids.ts';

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
