import { InputError } from '../base/errors.ts';
import { degFromRad, radFromDeg, type Vec2, type Vec3 } from '../geometry/vectors.ts';

/** Degrees in WGS 84: north and east are positive. */
export interface Coordinates {
  latitude: number;
  longitude: number;
}

/** WGS 84's defining semi-major axis and flattening. */
const EQUATORIAL_RADIUS_M = 6_378_137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
/** The ellipsoid's mean radius, (2a + b) / 3. It only turns chords into arcs, which differ by 1 mm at 10 km. */
const MEAN_RADIUS_M = EQUATORIAL_RADIUS_M * (1 - FLATTENING / 3);

/** A place on the ellipsoid and the directions there, in Earth-centred coordinates. */
function horizonAt({ latitude, longitude }: Coordinates): Record<'at' | 'east' | 'north' | 'up', Vec3> {
  const [sinLat, cosLat] = [Math.sin(radFromDeg(latitude)), Math.cos(radFromDeg(latitude))];
  const [sinLon, cosLon] = [Math.sin(radFromDeg(longitude)), Math.cos(radFromDeg(longitude))];
  // The radius of curvature across the meridian: N = a / √(1 − e² sin² φ).
  const n = EQUATORIAL_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat ** 2);
  return {
    at: [n * cosLat * cosLon, n * cosLat * sinLon, n * (1 - ECCENTRICITY_SQUARED) * sinLat],
    east: [-sinLon, cosLon, 0],
    north: [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    up: [cosLat * cosLon, cosLat * sinLon, sinLat],
  };
}

/**
 * Metres east and true north of `origin`. The frame keeps every bearing and distance from the origin, at sea level:
 * to a millimetre within 10 km, and to half a percent across the globe, so that a far place never seems near.
 */
export function xyFromCoordinates(origin: Coordinates, place: Coordinates): Vec2 {
  const { at, east, north } = horizonAt(origin);
  const chord = horizonAt(place).at.map((metres, i) => metres - at[i]);
  const along = (axis: Vec3): number => axis[0] * chord[0] + axis[1] * chord[1] + axis[2] * chord[2];
  const bearing = Math.atan2(along(east), along(north));
  const arcM = 2 * MEAN_RADIUS_M * Math.asin(Math.min(1, Math.hypot(...chord) / (2 * MEAN_RADIUS_M)));
  return [arcM * Math.sin(bearing), arcM * Math.cos(bearing)];
}

/** The inverse of `xyFromCoordinates`. A height after x and y is ignored. */
export function coordinatesFromXy(origin: Coordinates, [x, y]: readonly number[]): Coordinates {
  const { at, east, north, up } = horizonAt(origin);
  const angle = Math.hypot(x, y) / MEAN_RADIUS_M;
  const shrink = angle === 0 ? 1 : Math.sin(angle) / angle;
  const dropM = MEAN_RADIUS_M * (1 - Math.cos(angle));
  const [px, py, pz] = at.map((metres, i) => metres + shrink * (x * east[i] + y * north[i]) - dropM * up[i]);
  return {
    // On the ellipsoid, tan φ = z / ((1 − e²) p).
    latitude: degFromRad(Math.atan2(pz, (1 - ECCENTRICITY_SQUARED) * Math.hypot(px, py))),
    longitude: degFromRad(Math.atan2(py, px)),
  };
}

/** "46.199614° N, 6.142184° E". Six decimals are 0.11 m at most. */
export function coordinatesText({ latitude, longitude }: Coordinates): string {
  const part = (deg: number, sides: string): string =>
    `${Math.abs(deg).toFixed(6)}° ${sides[deg < 0 ? 1 : 0]}`;
  return `${part(latitude, 'NS')}, ${part(longitude, 'EW')}`;
}

/** Where a point of a site lies on the map, to a millimetre, or nothing if the site has no origin. */
export function coordinatesOf(
  { origin }: { origin?: Coordinates },
  point: readonly number[],
): Coordinates | undefined {
  if (!origin) return undefined;
  const { latitude, longitude } = coordinatesFromXy(origin, point);
  return { latitude: Number(latitude.toFixed(8)), longitude: Number(longitude.toFixed(8)) };
}

export function originForMap({ origin }: { origin?: Coordinates }): Coordinates {
  if (origin) return origin;
  throw new InputError(
    'the site has no "origin", so it cannot be put on a map: give the latitude and longitude of x = y = 0',
  );
}
