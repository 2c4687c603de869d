import { emittersFromSite } from '../src/field/emitter.ts';
import type { Zones } from '../src/field/zones/surface.ts';
import { extraCriteriaOf } from '../src/rules/criteria.ts';
import type { Site } from '../src/site/site.ts';
import type { Engine, RequestOptions } from './engine.ts';

/** For each limit beside the standard's, by its id: where the point value is above it, as the first of the zones. */
export async function criterionZonesOf(
  engine: Engine,
  site: Site,
  options: RequestOptions = {},
): Promise<Map<string, Zones>> {
  const found = new Map<string, Zones>();
  for (const criterion of extraCriteriaOf(site))
    found.set(criterion.id, await engine.zones(emittersFromSite(site, [criterion, criterion]), options));
  return found;
}
