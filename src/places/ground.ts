import { withoutSlivers, type Region } from '../geometry/region.ts';
import { boxAround, grownInPlan } from '../geometry/vectors.ts';
import { criteriaOf } from '../rules/criteria.ts';
import { groundAccessOf } from '../scene/people.ts';
import type { Scene } from '../scene/scene.ts';
import { reflectionOf } from '../scene/viewpoint.ts';
import type { Site } from '../site/site.ts';
import { areasOn, uncovered } from './built-floor.ts';
import { Floor } from './floor.ts';
import { onFloor, type FloorPlace } from './place.ts';
import { SLIVER_M } from './roofs.ts';
import { clearOfHousings } from './standing-room.ts';

/** Chosen: as far as the outermost ring of the ground's table. */
const LEAST_REACH_M = 500;
/** Physics: a beam tilted 1° down meets the ground 57 antenna heights away. */
const REACH_PER_HEIGHT = 60;
/** Physics: a direct path and three images of its strength, all in phase, give 4² times its power density. */
const MOST_FROM_SURFACES = 16;
/** Chosen: no model is this many times above the far-field formula at the peak gain, once it is clear of the antenna. */
const MOST_OVER_FAR_FIELD = 4;

/** No limit is exceeded further than this from the nearest antenna: r = √(Σ weight · EIRP / 4π), with room to spare. */
function reachOfLimitsM(site: Site): number {
  const sums = criteriaOf(site).map((criterion) => {
    let sum = 0;
    for (const antenna of site.antennas) {
      for (const transmitter of antenna.transmitters) {
        const { mean, peak } = criterion.weightsOf(antenna, transmitter);
        sum += Math.max(mean, peak) * transmitter.eirpW * transmitter.duty * transmitter.powerReduction;
      }
    }
    return sum / criterion.allowedShare;
  });
  const reflection = site.surfaces ? MOST_FROM_SURFACES : site.reflection;
  return Math.sqrt((MOST_OVER_FAR_FIELD * reflection * Math.max(...sums)) / (4 * Math.PI));
}

/** The open ground that no area covers. It is called "ground", unless something else is. */
export function groundPlace(scene: Scene): FloorPlace | undefined {
  const { site, groundZ } = scene;
  const antennas = boxAround(site.antennas.map(({ position }) => position));
  const reachM = Math.max(
    LEAST_REACH_M,
    REACH_PER_HEIGHT * (antennas.max[2] - groundZ),
    reachOfLimitsM(site),
  );
  const { min, max } = grownInPlan(antennas, Math.ceil(reachM));
  const whole: Region = [
    [
      [
        [min[0], min[1]],
        [max[0], min[1]],
        [max[0], max[1]],
        [min[0], max[1]],
      ],
    ],
  ];
  const bare = uncovered(scene, whole, groundZ);
  const wide = areasOn(scene, whole, groundZ).length > 0 ? withoutSlivers(bare, SLIVER_M) : bare;
  const { region, meetsHousing } = clearOfHousings(scene, wide, groundZ);
  if (region.length === 0) return undefined;
  const taken = new Set(
    [site.areas, site.points, site.structures, site.routes ?? []].flat().map(({ id }) => id),
  );
  let id = taken.has('ground') ? 'open ground' : 'ground';
  while (taken.has(id)) id += '*';
  return onFloor(
    {
      id,
      kind: 'ground' as const,
      access: groundAccessOf(site),
      sensitive: false,
      viewpoint: reflectionOf(site),
      averaging: 'body' as const,
      meetsHousing,
    },
    new Floor(region, groundZ),
  );
}
