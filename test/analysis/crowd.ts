// Brute force: a crowd of random people in each place, drawn from the site's own outlines and not from its places.
import { expect } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { governingOverBodies } from '../../src/field/body.ts';
import { emittersFromSite, seenFrom } from '../../src/field/emitter.ts';
import { Kernel } from '../../src/field/kernel.ts';
import { tiersFromLanes } from '../../src/field/lanes.ts';
import { probe } from '../../src/field/probe.ts';
import { contains } from '../../src/geometry/polygon.ts';
import { sceneOf } from '../../src/scene/scene.ts';
import { seeded } from '../support/sites.ts';
import { box } from './sites.ts';

const kernel = new Kernel();
const isIn = ({ outline, holes = [] }, [x, y]) =>
  contains(outline, x, y) && !holes.some((hole) => contains(hole, x, y));
const between = (a, b, share) => a.map((value, axis) => value + share * (b[axis] - value));

/** Spread over a footprint, along its edges and those of the structures, and round the antennas. */
function inPlan(site, footprint, count, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const near = ([x, y], metres) => [x + metres * (random() - 0.5), y + metres * (random() - 0.5)];
  const [xs, ys] = [0, 1].map((axis) => footprint.outline.map((corner) => corner[axis]));
  const [width, depth] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
  const rings = [footprint, footprint, ...site.structures].flatMap(({ outline, holes = [] }) => [
    outline,
    ...holes,
  ]);
  const draw = (length, make) => Array.from({ length }, make).filter((at) => isIn(footprint, at));
  const onEdge = (ring, n = Math.floor(random() * ring.length)) =>
    near(between(ring[n], ring.at(n - 1), random()), 0.15 * random());
  return {
    spread: draw(count, () => [Math.min(...xs) + width * random(), Math.min(...ys) + depth * random()]),
    extra: [
      ...draw(count, () => onEdge(pick(rings))),
      ...draw(count / 2, () => near(pick(site.antennas).position, 3 * random())),
    ],
    sampleM2: (width * depth) / count,
  };
}

function crowdIn(site, { id, kind }, count) {
  const random = seeded(count);
  const structure = site.structures.find((each) => each.id === id);
  const onFloor = (footprint, z, taken, viewpoint) => {
    const standing = site.structures.filter(({ base, top }) => base <= z && top > z);
    const { spread, extra, sampleM2 } = inPlan(site, footprint, count, random);
    const open = (spots) =>
      spots.filter((at) => ![...standing, ...taken].some((each) => isIn(each, at))).map((at) => [...at, z]);
    return { spread: open(spread), extra: open(extra), sampleM2, viewpoint };
  };
  const areasAt = (z) => site.areas.filter((area) => Math.abs(area.z - z) <= 0.3);
  if (kind === 'area') {
    const area = site.areas.find((each) => each.id === id);
    return onFloor(area, area.z, [], area);
  }
  if (kind === 'roof') return onFloor(structure, structure.top, areasAt(structure.top), site);
  if (kind === 'ground') return onFloor({ outline: box(-150, -150, 150, 150) }, 0, areasAt(0), site);
  if (kind === 'route') {
    const { path } = site.routes.find((each) => each.id === id);
    const spread = Array.from({ length: count }, (_, n) =>
      between(path[n % (path.length - 1)], path[1 + (n % (path.length - 1))], random()),
    );
    return { spread, extra: [], viewpoint: site };
  }
  const { base, top, storeys } = structure;
  const { reflection, surfaces } = site;
  // With surfaces, walls and roofs are 5 cm thick.
  const skinM = surfaces ? 0.05 : 0;
  const isIndoors = ([x, y]) =>
    [-skinM, skinM].every((dx) => [-skinM, skinM].every((dy) => isIn(structure, [x + dx, y + dy])));
  const height = () =>
    storeys
      ? base + (Math.floor(storeys * random() ** 0.5) * (top - base)) / storeys
      : base + (top - skinM - 2 - base) * Math.min(1, 1.1 * random() ** 0.4);
  const { spread, extra } = inPlan(site, structure, 2 * count, random);
  const shields = structure.wallLossDb || structure.roofLossDb ? [structure] : undefined;
  return {
    spread: [...spread, ...extra].filter(isIndoors).map((at) => [...at, height()]),
    extra: [],
    viewpoint: { reflection, surfaces, shields },
  };
}

/** No one in the crowd is over a place's maximum by 2%, the worst spot reads as stated, and areas over a limit agree. */
export function expectUnbeaten(site, count) {
  const { places, areas } = assess(site, { maps: false });
  const isClear = (feet) => !sceneOf(site).housingAt(feet);
  for (const place of places.filter(({ kind }) => kind !== 'point')) {
    const crowd = crowdIn(site, place, count);
    const { reflection, surfaces, shields } = crowd.viewpoint;
    const emitters = seenFrom(site, emittersFromSite(site), { reflection, surfaces, shields });
    const spread = crowd.spread.filter(isClear);
    const feet = [...spread, ...crowd.extra.filter(isClear)];
    const governing = tiersFromLanes(governingOverBodies(kernel.load(emitters), feet.flat()));
    const exactAt = (spots, tier) =>
      probe(emitters, spots, { body: true }).map((each) => each.governingPercent[tier]);
    const maxima = { public: place.maxPublicPercent, occupational: place.maxOccupationalPercent };
    const area = place.kind === 'area' && areas.find(({ id }) => id === place.id);
    if (!place.isUpperBound)
      expect(exactAt([place.at], place.access)[0] / maxima[place.access]).toBeCloseTo(1, 9);

    for (const [tier, levels] of Object.entries(governing)) {
      const name = `${place.kind} ${place.id}, ${tier}`;
      const best = [...feet.keys()].sort((a, b) => levels[b] - levels[a]).slice(0, 6);
      expect(best.length, name).toBeGreaterThan(0);
      expect(
        Math.max(
          ...exactAt(
            best.map((n) => feet[n]),
            tier,
          ),
        ),
        name,
      ).toBeLessThan(1.02 * maxima[tier]);
      if (!area) continue;
      const overM2 = tier === 'public' ? area.overPublicM2 : area.overOccupationalM2;
      const countedM2 = levels.slice(0, spread.length).filter((level) => level > 1).length * crowd.sampleM2;
      // Four standard deviations of a count of random spots.
      expect(Math.abs(overM2 - countedM2), name).toBeLessThan(
        4 * Math.sqrt(Math.max(overM2, crowd.sampleM2) * crowd.sampleM2),
      );
      expect(overM2 > 0, name).toBe(maxima[tier] > 100);
    }
  }
}
