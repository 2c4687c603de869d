import { InputError } from '../../base/errors.ts';
import type { Coordinates } from '../frame.ts';
import { DATUMS } from './datums.ts';
import { DEGREES, gridOf } from './grids.ts';

/** From a file's easting and northing, or its longitude and latitude. */
export type ToCoordinates = (position: readonly number[]) => Coordinates;

/** Messages that the user answers by naming a reference system have these words. */
export const NAME_THE_SYSTEM = 'name the reference system';

const ADVICE = `Save the file in WGS 84, or ${NAME_THE_SYSTEM} by an EPSG code or a PROJ definition`;
/** The semi-major axis of WGS 84 and GRS 80. A datum on another ellipsoid is an older one, and needs a shift. */
const MODERN_AXIS_M = 6_378_137;

const fromDegrees: ToCoordinates = ([longitude, latitude]) => ({ latitude, longitude });

/** `system` is an EPSG code in any of its spellings, a PROJ definition, or the text of a .prj file. */
export async function conversionFrom(system: string): Promise<ToCoordinates> {
  const definition = definitionOf(system.trim());
  if (definition === DEGREES) return fromDegrees;
  const { default: proj4 } = await import('proj4');
  const name = /^\w+\["([^"]+)/.exec(definition)?.[1] ?? system.trim().slice(0, 80);
  let projection;
  try {
    projection = new proj4.Proj(definition);
  } catch {
    throw new InputError(`the reference system "${name}" is not known. ${ADVICE}`);
  }
  const { a, datum_params: shift } = projection as unknown as { a: number; datum_params?: unknown };
  if (Math.abs(a - MODERN_AXIS_M) > 2 && !shift) {
    throw new InputError(
      `the datum of the reference system "${name}" is not known, so buildings could land 100 m or more from their places. ${ADVICE} with +towgs84`,
    );
  }
  const { forward } = proj4(projection, new proj4.Proj(DEGREES));
  return ([x, y]) => {
    try {
      return fromDegrees(forward([x, y]));
    } catch {
      return fromDegrees([NaN, NaN]);
    }
  };
}

function definitionOf(system: string): string {
  if (system.includes('+proj=')) return system;
  if (system.includes('[')) return withDatumShift(horizontalPartOf(system));
  if (/CRS:?84h?$|^WGS.?84$/i.test(system)) return DEGREES;
  // 2056, EPSG:2056, EPSG:2056+5728, urn:ogc:def:crs:EPSG::2056 or https://www.opengis.net/def/crs/EPSG/0/2056.
  const code = /(?:^|EPSG(?:\/[\d.]+\/|:[\d.]*:|[: ]*))(\d{4,6})(?![\d.])/i.exec(system)?.[1];
  const definition = code && gridOf(Number(code));
  if (definition) return definition;
  const name = code ? `EPSG:${code}` : `"${system.slice(0, 80)}"`;
  throw new InputError(`the reference system ${name} is not known. ${ADVICE}`);
}

/** An Esri .prj file may have a height datum after the grid. */
const horizontalPartOf = (wkt: string): string => wkt.replace(/,\s*VERTCS\[.*$/s, '');

/** A .prj file mostly names its datum and leaves out the shift. */
function withDatumShift(wkt: string): string {
  const name = /DATUM\["([^"]+)/.exec(wkt)?.[1] ?? '';
  const datum = Object.values(DATUMS).find((each) => each.name.test(name));
  if (!datum || wkt.includes('TOWGS84')) return wkt;
  return wkt.replace(/SPHEROID\[(?:[^[\]]|\[[^\]]*\])*\]/, `$&,TOWGS84[${datum.toWgs84}]`);
}
