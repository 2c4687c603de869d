import { InputError } from '../base/errors.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { didYouMean } from '../base/suggest.ts';
import { listed } from '../formats/listed.ts';
import { withReflection, type Emitter } from '../field/emitter.ts';
import type { Site } from '../site/site.ts';
import type { Tier } from '../rules/standard.ts';
import { floorOf, type Floor } from './floor.ts';
import { Gauge } from './gauge.ts';
import { exactPeak } from './highest.ts';
import { peaksOn } from './search.ts';
import { seenFrom } from './spot.ts';

/** Answers aim this far under the limit, so that rounding or a fresh search cannot tip them over it. */
export const MARGIN = 0.998;

/** An area or a named point, as somewhere that a limit must hold. */
export interface Place {
  kind: 'area' | 'point';
  id: string;
  access: Tier;
  /** An area's floor, or a point's position. */
  where: Floor | Vec3;
  /** The emitters with this place's reflection and attenuation. */
  seen(emitters: readonly Emitter[]): Emitter[];
  warnings: string[];
}

export function placesOf({ areas, points, structures }: Site): Place[] {
  return [
    ...areas.map((area): Place => {
      const { floor, warnings } = floorOf(area, structures);
      const seen: Place['seen'] = (emitters) => withReflection(emitters, area.reflection);
      return { kind: 'area', id: area.id, access: area.access, where: floor, seen, warnings };
    }),
    ...points.map((point): Place => {
      const seen: Place['seen'] = (emitters) => seenFrom(emitters, point);
      return { kind: 'point', id: point.id, access: point.access, where: point.position, seen, warnings: [] };
    }),
  ];
}

/** Where the emitters' level is highest in the place, against the limit for its access. */
export function worstIn({ where, access, seen }: Place, emitters: readonly Emitter[]): Vec3 {
  if (Array.isArray(where)) return where;
  const gauge = new Gauge(seen(emitters), where.z);
  return [...exactPeak(where, gauge, access, peaksOn(where, gauge, access)).at, where.z];
}

export const scaled = (emitters: readonly Emitter[], factors: readonly number[]): Emitter[] =>
  emitters.map((emitter, i) => ({ ...emitter, powerW: emitter.powerW * factors[i] }));

/** The antenna or area that the user named. */
export function named<Item extends { id: string }>(items: readonly Item[], id: string, what: string): Item {
  const found = items.find((item) => item.id === id.trim());
  if (found) return found;
  const ids = items.map((item) => item.id);
  const hint = didYouMean(id, ids) ?? `the site has ${listed(ids, 12) || `no ${what}s`}`;
  throw new InputError(`there is no ${what} "${id}": ${hint}`);
}
