import { expect } from 'vitest';
import { Kernel } from '../../src/field/kernel.ts';
import { LANE_OF_TIER } from '../../src/field/lanes.ts';
import { probe } from '../../src/field/probe.ts';
import { ZONE_LEVELS } from '../../src/rules/zones.ts';
import { faultyEdges, solidOf } from './mesh.ts';
import { pointIn, seeded } from './sites.ts';

/** Uniformly random points, less those that are neither near the threshold, by the kernel, nor inside the zone. */
function pointsNear(emitters, zone, solid, { tier, times }) {
  const [random, kernel] = [seeded(5), new Kernel(emitters)];
  const box = { min: zone.min.map((value) => value - 1), max: zone.max.map((value) => value + 1) };
  const kept = [];
  while (kept.length < 5000) {
    const points = Array.from({ length: 50_000 }, () => pointIn(box, random));
    // Points that lie together are summed much sooner among surfaces.
    points.sort((a, b) => (a[0] >> 2) - (b[0] >> 2) || a[1] - b[1]);
    const sums = kernel.sum(points.flat())[LANE_OF_TIER[tier]];
    kept.push(...points.filter((point, i) => sums[i] > 0.8 * times || solid.contains(point)));
  }
  return kept;
}

/** Gives, for each of the first `levels` zones, the share of the points inside it that are under 80%. */
export async function expectNothingMissed(engine, emitters, levels = ZONE_LEVELS.length) {
  const { zones, origin } = await engine.zones(emitters, { cellM: 0.1 });
  return ZONE_LEVELS.slice(0, levels).map((level, index) => {
    const zone = zones[index];
    expect(faultyEdges(zone)).toBe(0);
    const solid = solidOf(zone, origin);
    const points = pointsNear(emitters, zone, solid, level);
    const shares = probe(emitters, points).map(
      (reading) => reading[`${level.tier}Percent`] / 100 / level.times,
    );
    const above = points.filter((_, i) => shares[i] >= 1.1);
    const missed = above.filter((point) => !solid.contains(point));
    expect(above.length).toBeGreaterThan(1000);
    expect(missed.length / above.length, level.id).toBeLessThanOrEqual(0.002);
    expect(Math.max(0, ...missed.map(solid.distanceTo)), level.id).toBeLessThanOrEqual(0.1);
    const inside = points.flatMap((point, i) => (solid.contains(point) ? [shares[i]] : []));
    return inside.filter((share) => share < 0.8).length / inside.length;
  });
}
