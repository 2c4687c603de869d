import { isOmnidirectional, KINDS } from '../antenna/kinds/index.ts';
import { shapeOf, type Shape } from '../antenna/shape.ts';
import { radiatorOf } from '../field/emitter.ts';
import { Housing } from '../scene/housing.ts';
import { sceneOf } from '../scene/scene.ts';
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

/** Its centre and its lower edge above the roof or floor under it. Absent where only the ground is there. */
export function heightsAboveRoof(
  site: Site,
  antenna: Antenna,
): { centreM: number; edgeM: number } | undefined {
  const scene = sceneOf(site);
  const [roofZ, z] = [scene.floorUnder(antenna.position), antenna.position[2]];
  if (roofZ === scene.groundZ) return undefined;
  return { centreM: z - roofZ, edgeM: new Housing(site, antenna).box.min[2] - roofZ };
}
