// Antennas of `scripts/fullwave/designs.ts`, put among surfaces. Lengths are in metres, with the floor at z = 0.
import type { Material } from '../../src/site/site.ts';

export interface Scene {
  name: string;
  /** Its free-space fixture gives the pattern and the size, which is all that a user would have. */
  design: string;
  /** Of the antenna's centre, which is at x = y = 0. */
  heightM: number;
  azimuthDeg?: number;
  /** An endless floor. With neither this nor a `roof`, nothing lies below. */
  floor?: Material;
  /** A square of wire grid about x = y = 0, with nothing beyond its edges. */
  roof?: { sideM: number };
  /** An endless wall, this far to the north. NEC has one ground plane, so there is then no floor. */
  wall?: { distanceM: number; material: Material };
  /** A wall of wire grid that stands on a metal floor, this far to the north. */
  screen?: { distanceM: number; westM: number; eastM: number; heightM: number };
}

// prettier-ignore
export const SCENES: Scene[] = [
  { name: 'flat-yagi-170-metal', design: 'yagi-170-flat', heightM: 3, floor: 'metal' },
  { name: 'flat-yagi-450-wet', design: 'yagi-450-flat', heightM: 2.5, floor: 'wet-soil' },
  { name: 'flat-yagi-2400-concrete', design: 'yagi-2400-flat', heightM: 1.5, floor: 'concrete' },

  { name: 'omni-150-wet', design: 'omni-150-four', heightM: 5, floor: 'wet-soil' },
  { name: 'panel-450-screen', design: 'panel-450-pair', heightM: 1.4, floor: 'metal', screen: { distanceM: 2.5, westM: -1.2, eastM: 1.2, heightM: 2.2 } },
  { name: 'omni-220-screen', design: 'omni-220-pair', heightM: 2.4, floor: 'metal', screen: { distanceM: 3, westM: -1, eastM: 4, heightM: 3 } },

  { name: 'slant-panel-750-concrete', design: 'panel-750-slant', heightM: 2.6, floor: 'concrete' },
  { name: 'panel-700-concrete-wall', design: 'panel-700-short', heightM: 1.8, azimuthDeg: 35, wall: { distanceM: 3, material: 'concrete' } },
  { name: 'panel-620-soil', design: 'panel-620-wide', heightM: 3, floor: 'soil' },

  { name: 'flat-yagi-170-screen', design: 'yagi-170-flat', heightM: 2.2, azimuthDeg: 25, floor: 'metal', screen: { distanceM: 5, westM: -1, eastM: 5, heightM: 3.5 } },
  { name: 'yagi-150-roof-edge', design: 'yagi-150-three', heightM: 2, roof: { sideM: 6 } },
  { name: 'flat-yagi-450-brick-wall', design: 'yagi-450-flat', heightM: 1.6, azimuthDeg: -20, wall: { distanceM: 4, material: 'brick' } },
];

/** Every third scene is kept out of all tuning, and scored on its own. */
export const isHeldOut = (name: string): boolean =>
  SCENES.findIndex((scene) => scene.name === name) % 3 === 2;
