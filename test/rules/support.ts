import { emittersFromSite } from '../../src/field/emitter.ts';
import { exactFieldOf } from '../../src/field/reference.ts';

/** A criterion's share at a point, by its prescribed method, from the exact field of each transmitter. */
export function shareAt(site, criterion, point) {
  const { heightM: _, ...method } = criterion.method ?? {};
  return emittersFromSite({ ...site, ...method }).reduce((sum, emitter) => {
    const antenna = site.antennas.find(({ id }) => id === emitter.antenna);
    const { mean } = criterion.weightsOf(antenna, antenna.transmitters[emitter.transmitter]);
    return sum + mean * exactFieldOf(emitter).densityWm2(point);
  }, 0);
}

export const fieldVmAt = (site, criterion, point) =>
  criterion.limitVm * Math.sqrt(shareAt(site, criterion, point));

/** The EIRP that gives this field strength at 100 m: E = √(29.98·EIRP) / d. */
export const eirpFor = (vm) => `${(100 * vm) ** 2 / 29.9792} W`;
