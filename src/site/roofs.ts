import type { Vec2 } from '../geometry/vectors.ts';
import { contains, placesIn } from '../geometry/polygon.ts';
import type { Site, Structure } from './site.ts';
import { UNDERFOOT_M } from './whereabouts.ts';

export const hasRoof = ({ kind }: Pick<Structure, 'kind'>): boolean =>
  kind === 'building' || kind === 'penthouse';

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
