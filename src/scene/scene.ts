import { groundZOf } from '../geo/imported.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { boundsOf, contains } from '../geometry/polygon.ts';
import type { Vec2, Vec3 } from '../geometry/vectors.ts';
import type { Area, Site, Structure } from '../site/site.ts';
import { Housing } from './housing.ts';
import { BODY_HEIGHT_M, clearanceOf, UNDERFOOT_M } from './people.ts';

/** An area's edge belongs to it: that is where its highest level often is. */
const NUDGES_M = [0, -0.002, 0.002];
/** A structure whose base is this near a surface stands on it. */
export const STANDS_WITHIN_M = 0.1;
/** Two heights this near are one. */
export const FLUSH_M = 0.01;

/** An outline, less its courtyards and openings. */
export interface Footprint {
  outline: Vec2[];
  holes?: Vec2[][];
}

export const covers = ({ outline, holes = [] }: Footprint, x: number, y: number): boolean =>
  contains(outline, x, y) && !holes.some((hole) => contains(hole, x, y));

/** Whether the structure takes up a floor at this height. */
export const standsAt = ({ base, top }: Structure, z: number): boolean =>
  base <= z + STANDS_WITHIN_M && top > z + FLUSH_M;

const indexes = new WeakMap<readonly Footprint[], BoxIndex<Footprint>>();

/** Kept for as long as the list is, so that dragging an antenna indexes nothing again. */
function indexOf<Item extends Footprint>(items: readonly Item[]): BoxIndex<Item> {
  if (!indexes.has(items))
    indexes.set(items, new BoxIndex<Footprint>(items, ({ outline }) => boundsOf(outline)));
  return indexes.get(items) as BoxIndex<Item>;
}

/** The ground, the structures and the housings: the one answer to "what is underfoot, and what is around me?" */
export class Scene {
  readonly site: Site;
  readonly structures: BoxIndex<Structure>;
  readonly areas: BoxIndex<Area>;
  readonly clearanceM: number;
  /** The ground is level. */
  readonly groundZ: number;
  #housings?: BoxIndex<Housing>;

  constructor(site: Site) {
    const { structures, areas } = site;
    this.site = site;
    this.structures = indexOf(structures);
    this.areas = indexOf(areas);
    this.clearanceM = clearanceOf(site);
    this.groundZ = groundZOf(site);
  }

  /** An antenna that is switched off is still in the way, unless it is also only proposed. */
  get housings(): BoxIndex<Housing> {
    const { site } = this;
    return (this.#housings ??= new BoxIndex(
      site.antennas
        .filter(({ enabled, proposed }) => enabled || !proposed)
        .map((each) => new Housing(site, each)),
      ({ box }) => box,
    ));
  }

  /** The areas on which someone at this point would be standing. */
  areasAt([x, y, z]: Vec3): Area[] {
    return this.areas
      .near([x, y], NUDGES_M[2])
      .filter(
        (area) =>
          z >= area.z - UNDERFOOT_M &&
          z <= area.z + BODY_HEIGHT_M &&
          NUDGES_M.some((dx) => NUDGES_M.some((dy) => covers(area, x + dx, y + dy))),
      );
  }

  /** The structures over or under a point in plan. */
  structuresAt(x: number, y: number): Structure[] {
    return this.structures.near([x, y]).filter((structure) => covers(structure, x, y));
  }

  /** The structures that the point is inside. One on a roof is not inside it. */
  structuresAround([x, y, z]: Vec3): Structure[] {
    return this.structuresAt(x, y).filter(({ base, top }) => z >= base - FLUSH_M && z < top - FLUSH_M);
  }

  /** The height of the highest roof or area at or below a point, or else of the ground. */
  floorUnder([x, y, z]: Vec3): number {
    const roofs = this.structuresAt(x, y).filter(({ kind }) => kind !== 'parapet');
    const areas = this.areas.near([x, y]).filter((area) => covers(area, x, y));
    const levels = [...roofs.map(({ top }) => top), ...areas.map((area) => area.z)];
    return Math.max(this.groundZ, ...levels.filter((level) => level <= z));
  }

  /** Whether a structure stands where a body would. An area inside one, such as a platform or a room, is open. */
  isWalled(feet: Vec3): boolean {
    const [x, y, z] = feet;
    const isOnArea = this.areasAt(feet).length > 0;
    return this.structuresAt(x, y).some(({ base, top }) => {
      const isAround = isOnArea && base < z - BODY_HEIGHT_M;
      return !isAround && top > z + UNDERFOOT_M && base < z + BODY_HEIGHT_M;
    });
  }

  /** The housing, if any, that a body with its feet here would be inside the clearance of. */
  housingAt(feet: Vec3): Housing | undefined {
    const [x, y, z] = feet;
    return this.housings.near(feet, 1.01 * this.clearanceM).find((housing) => {
      const outlines = housing.keepOut(z, this.clearanceM);
      return outlines.length > 0 && outlines.every((outline) => contains(outline, x, y));
    });
  }

  /** Whether no one can stand with their feet here, for a structure or a housing. */
  isBlocked(feet: Vec3): boolean {
    return this.isWalled(feet) || this.housingAt(feet) !== undefined;
  }
}

const scenes = new WeakMap<Site, Scene>();

/** Built once for each site. */
export function sceneOf(site: Site): Scene {
  if (!scenes.has(site)) scenes.set(site, new Scene(site));
  return scenes.get(site) as Scene;
}
