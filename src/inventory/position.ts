import { coordinatesFromXy, coordinatesText, xyFromCoordinates, type Coordinates } from '../geo/frame.ts';
import type { Vec2 } from '../geometry/vectors.ts';
import { formatNumber } from '../units/format.ts';
import { unlessFaulty } from './attempt.ts';
import { coordinateFrom } from './coordinates.ts';
import type { Entry, Sheet } from './entry.ts';
import { metresAt } from './height.ts';

/** Where the antennas stand in plan. */
export interface Plan {
  /** One for each entry. */
  places: Vec2[];
  origin?: Coordinates;
  /** The table does not tell the antennas' places apart. */
  isOneMast: boolean;
}

const AXES = ['latitude', 'longitude'] as const;
/** Chosen: the antennas of one site lie within this of each other. */
const WIDEST_SITE_M = 1000;
/** Chosen: x and y beyond this are a national grid's, whose north is not true north. */
const LOCAL_FRAME_M = 10_000;
/** Chosen: a site spans less than this in degrees, and more in metres. */
const SPAN_OF_DEGREES = 0.05;

const writtenAt = (entry: Entry, axis: (typeof AXES)[number]): string =>
  entry
    .cells(axis)
    .map(({ text }) => text)
    .join(' ');

/** For where the antennas' places do not rest on them, so that a fault need not stop the import. */
const coordinatesIfSound = (entry: Entry): Coordinates | undefined =>
  unlessFaulty(() => ({
    latitude: coordinateFrom(writtenAt(entry, 'latitude'), 'latitude'),
    longitude: coordinateFrom(writtenAt(entry, 'longitude'), 'longitude'),
  }));

function coordinatesAt(entry: Entry): Coordinates | undefined {
  const [latitude, longitude] = AXES.map((axis) => {
    if (entry.text(axis) === undefined) entry.missing(axis);
    return entry.read(axis, () => coordinateFrom(writtenAt(entry, axis), axis));
  });
  return typeof latitude === 'number' && typeof longitude === 'number' ? { latitude, longitude } : undefined;
}

export function planOf(entries: Entry[], sheet: Sheet): Plan {
  const { supplied } = sheet.choices;
  const hasXy = supplied?.x || supplied?.y || entries.some((entry) => entry.has('x') || entry.has('y'));
  const isOnePlace =
    new Set(entries.map((entry) => AXES.map((axis) => writtenAt(entry, axis)).join())).size === 1;
  const plan = hasXy ? fromXy(entries, sheet, isOnePlace) : fromCoordinates(entries, sheet, isOnePlace);
  checkSpread(entries, plan.places);
  return plan;
}

function fromXy(entries: Entry[], sheet: Sheet, isOnePlace: boolean): Plan {
  const places = entries.map(
    (entry) =>
      (['x', 'y'] as const).map((field) => {
        const metres = metresAt(entry, field);
        if (metres === undefined) entry.missing(field, `the position (${field}) is missing`);
        return metres ?? 0;
      }) as Vec2,
  );
  checkNotDegrees(entries, places, sheet);
  const at = sheet.choices.origin ? -1 : entries.findIndex(coordinatesIfSound);
  const known =
    at >= 0 && Math.hypot(...places[at]) < LOCAL_FRAME_M ? coordinatesIfSound(entries[at]) : undefined;
  if (!known) return { places, isOneMast: false };
  // One latitude and longitude for all rows is the site's; otherwise each is its antenna's.
  const isSites = isOnePlace && entries.length > 1;
  const { latitude, longitude } = isSites
    ? known
    : coordinatesFromXy(
        known,
        places[at].map((metres) => -metres),
      );
  const origin = { latitude: Number(latitude.toFixed(8)), longitude: Number(longitude.toFixed(8)) };
  sheet.findings.note(`x = 0, y = 0 is taken to be at ${coordinatesText(origin)}`);
  return { places, origin, isOneMast: false };
}

function fromCoordinates(entries: Entry[], { choices, findings }: Sheet, isOneMast: boolean): Plan {
  const coordinates = entries.map(isOneMast ? coordinatesIfSound : coordinatesAt);
  const first = coordinates.find(Boolean);
  const origin = first && (choices.origin ?? first);
  const places = coordinates.map((each): Vec2 =>
    origin && each
      ? (xyFromCoordinates(origin, each).map((metres) => Number(metres.toFixed(3)) + 0) as Vec2)
      : [0, 0],
  );
  if (isOneMast && !(origin && entries.length === 1))
    findings.note(
      `${origin ? 'every row has the same position (latitude and longitude)' : 'the position (x and y) is missing'}, so every antenna is put on one mast at x = ${places[0][0]}, y = ${places[0][1]}: move each to its place`,
    );
  if (origin)
    findings.note(`positions are in metres east and north of the site's origin, ${coordinatesText(origin)}`);
  else if (isOneMast && entries[0].has('latitude'))
    findings.note('the latitude and longitude cannot be read, so the site is not put on the map');
  const nearestM = places.reduce((least, place) => Math.min(least, Math.hypot(...place)), Infinity);
  if (nearestM > WIDEST_SITE_M)
    findings.problem({
      cause: 'value',
      message: `the antennas are ${formatNumber(nearestM / 1000)} km from the origin of the site that would receive them: correct either, or import into a new site`,
    });
  return { places, origin, isOneMast };
}

/** A lost sign or digit takes an antenna out of the site, and its field with it. */
function checkSpread(entries: Entry[], places: Vec2[]): void {
  const middle = [0, 1].map(
    (axis) => places.map((place) => place[axis]).sort((a, b) => a - b)[(places.length - 1) >> 1],
  );
  const offsets = places.map(([x, y]) => Math.hypot(x - middle[0], y - middle[1]));
  const usual = places[offsets.indexOf(offsets.reduce((a, b) => Math.min(a, b)))];
  const distances = places.map(([x, y]) => Math.hypot(x - usual[0], y - usual[1]));
  const furthestKm = formatNumber(distances.reduce((a, b) => Math.max(a, b)) / 1000);
  entries.forEach((entry, i) => {
    if (distances[i] > WIDEST_SITE_M)
      entry.note(
        `far from the other antennas, at a distance of up to ${furthestKm} km: check the position for a lost sign or digit, or import each site alone`,
      );
  });
}

/** Map programs call longitude X and latitude Y. Read as metres, all antennas would stand in one spot. */
function checkNotDegrees(entries: Entry[], places: Vec2[], { columns, findings }: Sheet): void {
  const [x, y] = (['x', 'y'] as const).map((field) => columns.get(field)?.[0]);
  if (!x || !y || (x.unit && x.unit !== '°')) return;
  const span = Math.max(
    ...[0, 1].map((axis) =>
      places.reduce((most, place) => Math.max(most, Math.abs(place[axis] - places[0][axis])), 0),
    ),
  );
  const isFine = entries.some(
    (entry) => /[.,]\d{4,}$/.test(entry.text('x') ?? '') || /[.,]\d{4,}$/.test(entry.text('y') ?? ''),
  );
  const isInRange = places.every(
    (place) => Math.abs(place[0]) <= 180 && Math.abs(place[1]) <= 180 && Math.hypot(...place) > 1,
  );
  if (x.unit !== '°' && !(isFine && isInRange && span < SPAN_OF_DEGREES)) return;
  const message = `"${x.header}" and "${y.header}" look like degrees of longitude and latitude, not metres`;
  if (span === 0 && x.unit !== '°') findings.note(`${message}, but are read as metres`);
  else {
    const reading = {
      purpose: 'read them as degrees',
      columns: { longitude: [x.index], latitude: [y.index] },
    };
    findings.problem({
      cause: 'column',
      message: `${message}: if they are metres, give them that unit`,
      reading,
    });
  }
}
