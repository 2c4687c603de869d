import { isOmnidirectional, KINDS } from '../antenna/kinds/index.ts';
import { shapeOf, type Shape } from '../antenna/shape.ts';
import { radiatorOf } from '../field/emitter.ts';
import type { Antenna, Site } from '../site/site.ts';

/** The antennas that count, which are the ones to draw. */
export const onAir = ({ antennas }: Site): Antenna[] =>
  antennas.filter(({ enabled, transmitters }) => enabled && transmitters.some((each) => each.enabled));

export const shapeOfAntenna = (site: Site, antenna: Antenna): Shape =>
  shapeOf(radiatorOf(site, antenna, antenna.transmitters[0]));

/** Whether it radiates more one way than another, seen from above. */
export function isAimed(site: Site, antenna: Antenna): boolean {
  const { kind } = shapeOfAntenna(site, antenna);
  return (
    KINDS[kind].aperture === 'circular' ||
    (!isOmnidirectional(kind) && antenna.transmitters.some(({ pattern }) => pattern.type !== 'gain'))
  );
}
