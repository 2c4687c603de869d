import type { Viewpoint } from '../scene/viewpoint.ts';
import type { Site } from '../site/site.ts';
import { ratioFromDb } from '../units/physics.ts';

/** What lies between the antennas and a place. Plain data, shared by all the emitters that are read there. */
export interface Propagation {
  /** On power density: a fixed reflection factor, less any attenuation. */
  factor: number;
}

export function propagationTo(_site: Site, { reflection, attenuationDb = 0 }: Viewpoint): Propagation {
  return { factor: reflection * ratioFromDb(-attenuationDb) };
}
