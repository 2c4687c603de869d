// How near people come to each antenna, for a standard's exemption tests.
import { shapeOf } from '../antenna/shape.ts';
import { radiatorOf } from '../field/emitter.ts';
import { gapBetween, radFromDeg, type Vec3 } from '../geometry/vectors.ts';
import { isOpen, type Place } from '../places/place.ts';
import { placesOf } from '../places/places.ts';
import { exemptionOf as fccExemptionOf, type Exemption, type Separation } from '../rules/fcc/exemption.ts';
import { BODY_HEIGHT_M } from '../scene/people.ts';
import type { Antenna, Site, Transmitter } from '../site/site.ts';

/** The tests for a site's transmitters, at `distanceM` if given, or else as near as its places let anyone come. */
export function exemptionOf(site: Site, distanceM?: number, tests = fccExemptionOf): Exemption {
  const places = placesOf(site).places.filter(isOpen);
  return tests(site.antennas, (antenna, transmitter) =>
    distanceM === undefined
      ? separationOf(site, places, antenna, transmitter)
      : { distanceM, isGuessed: false },
  );
}

/** From an upright cylinder that holds the antenna at every tilt, to the nearest body's axis or named point. */
function separationOf(
  site: Site,
  places: Place[],
  antenna: Antenna,
  transmitter: Transmitter,
): Separation | undefined {
  if (places.length === 0) return undefined;
  const { size } = shapeOf(radiatorOf(site, antenna, transmitter));
  const tiltDeg = Math.max(Math.abs(antenna.downtiltDeg.from), Math.abs(antenna.downtiltDeg.to));
  const lean = Math.sin(radFromDeg(tiltDeg));
  const radiusM = (Math.hypot(size.widthM, size.depthM) + lean * size.heightM) / 2;
  const halfHeightM = (size.heightM + lean * size.depthM) / 2;
  const [x, y, z] = antenna.position;

  let distanceM = Infinity;
  for (const { extent, averaging } of places) {
    const tallM = averaging === 'body' ? BODY_HEIGHT_M : 0;
    const centre: Vec3 = [x, y, z - tallM / 2];
    if (gapBetween(extent.box, { min: centre, max: centre }) > distanceM + radiusM + halfHeightM + tallM)
      continue;
    const gapTo = (at: Vec3): number =>
      Math.hypot(
        Math.max(0, Math.hypot(at[0] - x, at[1] - y) - radiusM),
        Math.max(0, Math.abs(at[2] - centre[2]) - halfHeightM - tallM / 2),
      );
    distanceM = Math.min(distanceM, extent.leastOf(gapTo, centre));
  }
  const isGiven = (antenna.size.heightM ?? antenna.size.diameterM) !== undefined;
  return { distanceM, isGuessed: !isGiven };
}
