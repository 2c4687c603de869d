// Every change to a site's imported buildings. Each gives a new site file, and leaves the old one as it was.
import { InputError } from '../../base/errors.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceBetween } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { MOST_ENTRIES } from '../../site/schema/fields.ts';
import type { SiteFile } from '../../site/schema/site-file.ts';
import { coordinatesFromXy, xyFromCoordinates, type Coordinates } from '../frame.ts';
import { lay, withFreeIds } from './lay.ts';
import { lift, type Lifted } from './lift.ts';
import { isCorrected, type Neighbour, type Settings } from './neighbour.ts';
import type { Found } from './search.ts';
import { moved, toCentimetre } from './shape.ts';

/** Chosen: two maps put the same building's centre this near, and agree on its area within this ratio. */
const SAME_PLACE_M = 4;
const SAME_AREA_RATIO = 1.3;
/** Chosen: an id that turns up further away than this belongs to another building in another data set. */
const SAME_ID_M = 15;

export type Adjustment = Pick<Settings, 'shift' | 'host' | 'elevation' | 'assumedHeight' | 'attribution'>;

const movedBy = (neighbours: Neighbour[], to: (corner: Vec2) => Vec2): Neighbour[] =>
  neighbours.map((each) => ({
    ...each,
    centre: to(each.centre),
    shape: each.shape && moved(each.shape, to),
  }));

/** The same import under other settings. The buildings follow the origin and the shift. */
function adjusted(lifted: Lifted, change: Partial<Settings>): Lifted {
  const settings = { ...lifted.settings, ...change };
  settings.shift &&= settings.shift.map(toCentimetre) as Vec2;
  const { origin: from, shift: [dx0, dy0] = [0, 0] } = lifted.settings;
  const { origin: to, shift: [dx, dy] = [0, 0] } = settings;
  const neighbours = movedBy(lifted.neighbours, ([x0, y0]) => {
    const mapped: Vec2 = [x0 - dx0, y0 - dy0];
    const isMoved = from && to && (from.latitude !== to.latitude || from.longitude !== to.longitude);
    const [x, y] = isMoved ? xyFromCoordinates(to, coordinatesFromXy(from, mapped)) : mapped;
    return [x + dx, y + dy];
  });
  return { ...lifted, settings, neighbours };
}

/** Slides the import, chooses its host, or sets a height. A key that is undefined goes back to its default. */
export function withAdjustment(file: SiteFile, change: Adjustment): SiteFile {
  const lifted = lift(file);
  const { host } = change;
  if (host !== undefined && !lifted.neighbours.some(({ id, shape }) => id === host && shape))
    throw new InputError(`no imported building has the id "${host}"`, { at: 'host' });
  return lay(adjusted(lifted, { origin: lifted.own.origin ?? lifted.settings.origin, ...change }));
}

/** The imported buildings keep their places on the map, so they move in the site. */
export const withOrigin = (file: SiteFile, origin: Coordinates): SiteFile =>
  file.surroundings ? withAdjustment({ ...file, origin }, {}) : { ...file, origin };

export const withoutSurroundings = (file: SiteFile): SiteFile => lift(file).file;

/** Puts a file's buildings in place of any earlier import, and carries the user's corrections over to them. */
export function withSurroundings(file: SiteFile, found: Found, change: Adjustment = {}): SiteFile {
  const { origin, attribution, commonHeight } = found;
  const lifted = lift({ ...file, origin });
  const { host, ...rest } = change;
  const before = adjusted(lifted, { origin, ...rest });
  const [dx, dy] = before.settings.shift ?? [0, 0];
  const fresh = withFreeIds(
    movedBy(found.neighbours, ([x, y]) => [x + dx, y + dy]),
    before.own,
  );
  const index = new BoxIndex(fresh, ({ centre }) => ({ min: centre, max: centre }));
  const heirs = new Map<Neighbour, Neighbour>();
  const orphans: Neighbour[] = [];
  let heirOfHost;
  for (const old of before.neighbours) {
    const isHost = old.id === before.settings.host;
    if (old.shape && !isCorrected(old) && !isHost) continue;
    const heir = sameAs(
      old,
      index.near(old.centre, SAME_ID_M).filter((each) => !heirs.has(each)),
    );
    if (heir) heirs.set(heir, old);
    else if (isCorrected(old)) orphans.push(old);
    if (isHost) heirOfHost = heir?.id;
  }
  const neighbours = [...fresh.map((each) => inherit(each, heirs.get(each))), ...orphans];
  if (neighbours.length + before.own.structures.length > MOST_ENTRIES)
    throw new InputError(`the site would have more than ${MOST_ENTRIES} structures: use a smaller radius`);

  const credits = [attribution, orphans.length > 0 ? lifted.settings.attribution : undefined];
  // A credit that the user typed holds for as long as the file is the same.
  const isSameFile = found.file === lifted.settings.file;
  const settings: Settings = {
    ...before.settings,
    file: found.file,
    attribution:
      change.attribution ??
      (isSameFile ? lifted.settings.attribution : undefined) ??
      ([...new Set(credits.flatMap((credit) => credit?.split('; ') ?? []))].join('; ') || undefined),
    commonHeight,
    host: heirOfHost,
  };
  const result = lay({ ...before, settings, neighbours });
  return host === undefined ? result : withAdjustment(result, { host });
}

function sameAs(old: Neighbour, candidates: Neighbour[]): Neighbour | undefined {
  const awayM = ({ centre }: Neighbour): number => distanceBetween(centre, old.centre);
  const isAlike = (each: Neighbour): boolean =>
    awayM(each) <= SAME_PLACE_M && Math.abs(Math.log(each.areaM2 / old.areaM2)) <= Math.log(SAME_AREA_RATIO);
  // A bare number may be no more than a row's place in its file.
  const isLasting = !/^(building )?\d{1,5}( #\d+)?$/.test(old.id);
  return (
    candidates.find((each) => each.id === old.id && (isLasting || isAlike(each))) ??
    candidates.filter(isAlike).sort((a, b) => awayM(a) - awayM(b))[0]
  );
}

function inherit(fresh: Neighbour, old?: Neighbour): Neighbour {
  if (!old) return fresh;
  const { shape, isRedrawn, corrections } = old;
  return { ...fresh, isRedrawn, corrections, shape: isRedrawn || !shape ? shape : fresh.shape };
}
