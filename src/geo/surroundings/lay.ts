// Writes neighbours into a site: a structure for each, and the record by which a later change finds them again.
import type { Vec2 } from '../../geometry/vectors.ts';
import type { StructureEntry } from '../../site/schema/layout.ts';
import type { ImportedBuilding } from '../../site/schema/position.ts';
import type { SiteFile } from '../../site/schema/site-file.ts';
import { STOREY_M } from '../buildings/source.ts';
import { groundZOf } from '../imported.ts';
import {
  antennasOver,
  drawnOver,
  impliedTopOf,
  likelyHostOf,
  SAME_BUILDING_SHARE,
  type Own,
} from './host.ts';
import type { Lifted } from './lift.ts';
import { isCorrected, type Neighbour } from './neighbour.ts';
import { toCentimetre, type Shape } from './shape.ts';
import { TOWN_HEIGHT_M } from './usual-heights.ts';

/** A part with no thickness, such as a glass roof, is given this much. */
const THINNEST_M = 0.3;
/** A top that comes out less than this above the ground is on some other datum. */
const LOWEST_TOP_M = 2;

const toMillimetre = (metres: number): number => Math.round(metres * 1000) / 1000 + 0;

/** Drops the keys that are undefined, as saving does. */
const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

export function lay(lifted: Lifted): SiteFile {
  const { file, own, settings } = lifted;
  const groundZ = groundZOf(own);
  const datumZ = datumZOf(lifted, groundZ);
  const structures: StructureEntry[] = [];
  const buildings = withFreeIds(lifted.neighbours, own).map((neighbour): ImportedBuilding => {
    const { id, facts, shape, corrections = {} } = neighbour;
    const span = spanOf(neighbour, lifted, groundZ, datumZ);
    const centre = neighbour.centre.map(toCentimetre) as Vec2;
    const written = { id, centre, areaM2: toCentimetre(neighbour.areaM2), ...span, ...facts };
    if (!shape) return written;
    if (!isCorrected(neighbour) && isDrawn(shape, span, own, id === settings.host))
      return { ...written, setAside: shape };

    const { storeys, sensitive } = facts;
    const entry = { id, kind: 'building', ...shape, ...span, storeys, sensitive, ...corrections };
    if ('top' in corrections) entry.assumed = undefined;
    // A corrected end stays where it is, though the other has moved past it.
    if (Number(entry.top) <= Number(entry.base)) {
      if ('top' in corrections) written.base = entry.base = Number(entry.top) - STOREY_M;
      else written.top = entry.top = Number(entry.base) + STOREY_M;
    }
    structures.push(entry);
    return written;
  });
  return {
    ...file,
    structures: [...(file.structures ?? []), ...plain(structures)],
    surroundings: plain({ ...settings, buildings }),
  };
}

/** The z of the file's datum: by the user's figure, or else such that the host's ground is the site's. */
function datumZOf({ neighbours, settings, own }: Lifted, groundZ: number): number | undefined {
  if (settings.elevation !== undefined) return -settings.elevation;
  const levelled = neighbours.flatMap(({ id, shape, facts: { groundLevel } }) =>
    shape && groundLevel !== undefined ? [{ id, shape, groundLevel }] : [],
  );
  const host = levelled.find(({ id }) => id === settings.host) ?? likelyHostOf(levelled, own);
  return host && groundZ - host.groundLevel;
}

type Span = Pick<ImportedBuilding, 'base' | 'top' | 'assumed'>;

function spanOf(
  { facts, shape }: Neighbour,
  { own, settings }: Lifted,
  groundZ: number,
  datumZ?: number,
): Span {
  const zOf = (level?: number): number | undefined =>
    level === undefined || datumZ === undefined ? undefined : datumZ + level;
  const foot = zOf(facts.groundLevel) ?? groundZ;
  const base = foot + (facts.minHeight ?? 0);
  const levelled = zOf(facts.topLevel);
  const known = levelled !== undefined && levelled >= foot + LOWEST_TOP_M ? levelled : undefined;
  if (facts.height !== undefined || known !== undefined) {
    const top = toMillimetre(known ?? foot + Math.max(THINNEST_M, facts.height ?? 0));
    return { base: toMillimetre(Math.min(base, top - THINNEST_M)), top };
  }
  const usual =
    foot + (facts.usualHeight ?? settings.assumedHeight ?? settings.commonHeight ?? TOWN_HEIGHT_M);
  const top = (shape && impliedTopOf(shape, own, foot)) ?? usual;
  return {
    base: toMillimetre(base),
    top: toMillimetre(top > base ? top : base + STOREY_M),
    assumed: ['top'],
  };
}

/** Whether one of the site's own buildings stands for this one. A tower on a drawn podium is another building. */
function isDrawn(shape: Shape, { top, assumed }: Span, own: Own, isHost: boolean): boolean {
  const drawn = drawnOver(shape, own);
  if (isHost) return drawn.share > 0;
  if (drawn.share < SAME_BUILDING_SHARE) return false;
  return assumed !== undefined || top <= drawn.top + STOREY_M || antennasOver(shape, own).length > 0;
}

/** Parts share their building's id, and a file may use one twice, or use one of the site's own. */
export function withFreeIds(neighbours: Neighbour[], { structures }: Pick<Own, 'structures'>): Neighbour[] {
  const taken = new Set(structures.map(({ id }) => id));
  const counts = new Map<string, number>();
  return neighbours.map((neighbour) => {
    let { id } = neighbour;
    while (taken.has(id)) {
      counts.set(neighbour.id, (counts.get(neighbour.id) ?? 1) + 1);
      id = `${neighbour.id} #${counts.get(neighbour.id)}`;
    }
    taken.add(id);
    return { ...neighbour, id };
  });
}
