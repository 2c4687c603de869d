import { expect } from 'vitest';
import { Kernel } from '../../src/field/kernel.ts';
import { LANE_OF_TIER } from '../../src/field/lanes.ts';
import { probe } from '../../src/field/probe.ts';
import { ZONE_LEVELS } from '../../src/rules/zones.ts';
import { faultyEdges, solidOf } from './mesh.ts';
import { pointIn, seeded } from './sites.ts';

const BLOCK_M = 1.5;

/** Blocks from a metre outside the zone's box, less those that hold none of the zone and are certainly far under its level. */
function blocksNear(kernel, zone, origin, solid, lane, least) {
  const indexOf = (metres, axis) => Math.floor((metres - zone.min[axis] + 1) / BLOCK_M);
  const crossed = new Set();
  for (let i = 0; i < zone.positions.length; i += 3)
    crossed.add(String(origin.map((from, axis) => indexOf(from + zone.positions[i + axis], axis))));
  const [columns, rows, layers] = zone.max.map((high, axis) => indexOf(high + 1, axis) + 1);
  return Array.from({ length: columns * rows * layers }).flatMap((_, n) => {
    const index = [n % columns, Math.floor(n / columns) % rows, Math.floor(n / columns / rows)];
    const min = index.map((count, axis) => zone.min[axis] - 1 + count * BLOCK_M);
    const block = { min, max: min.map((low) => low + BLOCK_M) };
    const isNear =
      crossed.has(String(index)) || kernel.narrow(1, block).high[lane] > least || solid.contains(min);
    return isNear ? [block] : [];
  });
}

/** Uniformly random points, less those that are neither near the threshold, by the kernel, nor inside the zone. */
function pointsNear(emitters, zone, origin, solid, { tier, times }) {
  const [random, kernel, lane] = [seeded(5), new Kernel(emitters), LANE_OF_TIER[tier]];
  const blocks = blocksNear(kernel, zone, origin, solid, lane, 0.8 * times);
  const kept = [];
  while (kept.length < 5000) {
    const points = blocks.flatMap((block) => Array.from({ length: 4 }, () => pointIn(block, random)));
    const sums = kernel.sum(points.flat())[lane];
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
    const points = pointsNear(emitters, zone, origin, solid, level);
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
