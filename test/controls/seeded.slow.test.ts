import { expect, test } from 'vitest';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { probe } from '../../src/field/probe.ts';
import { boundsOf, contains } from '../../src/geometry/polygon.ts';
import { overlapOf, pointAlong, sidesOf } from '../../src/geometry/region.ts';
import { sceneOf } from '../../src/scene/scene.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { loadSiteFile } from '../../src/cli/load-site.ts';
import { needsShared, shared } from '../support/shared.ts';
import { pointIn, seeded } from '../support/sites.ts';
import { assessed, mitigated, seededRoof, shrunk } from './support.ts';

/** Where people are likeliest to be over a limit: 1 cm outside each barrier. And some spots anywhere. */
function spotsOn(outline, barriers, random) {
  const beside = barriers.flatMap((barrier) =>
    sidesOf(barrier.outline).flatMap(([a, b]) => {
      const scale = 0.01 / Math.hypot(b[0] - a[0], b[1] - a[1]);
      return Array.from({ length: 12 }, () => pointAlong([a, b], random())).map(([x, y]) => [
        x + scale * (b[1] - a[1]),
        y - scale * (b[0] - a[0]),
      ]);
    }),
  );
  return [...beside, ...Array.from({ length: 250 }, () => pointIn(boundsOf(outline), random))].filter((at) =>
    contains(outline, ...at),
  );
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
  'on seeded roof %i, no one is over the limit for where they can stand',
  (seed) => {
    const before = seededRoof(seed);
    const { file, barriers, compliant } = mitigated(before);
    expect(compliant).toBe(true);
    expect(barriers.every(({ outline }) => outline.length <= 8)).toBe(true);
    const locked = barriers.filter(({ access }) => access === 'none');
    for (const [n, a] of locked.entries())
      for (const b of locked.slice(n + 1)) expect(overlapOf([[a.outline]], [[b.outline]])).toEqual([]);

    const site = siteFromFile(file);
    const open = before.areas[0]?.access ?? before.structures[0].roofAccess;
    const feet = spotsOn(before.structures[0].outline, barriers, seeded(seed))
      .map((at) => [...at, 20])
      .filter(
        (at) => !sceneOf(site).isBlocked(at) && !locked.some(({ outline }) => contains(outline, ...at)),
      );
    // On one roof the zone leaves little but a corner.
    expect(feet.length).toBeGreaterThan(seed === 3 ? 0 : 20);
    const over = probe(emittersFromSite(site), feet, { body: true }).filter(
      ({ governingPercent }, n) =>
        governingPercent[
          barriers.some(({ outline }) => contains(outline, ...feet[n])) ? 'occupational' : open
        ] > 100,
    );
    expect(over).toEqual([]);
    expect(mitigated(file).file).toEqual(file);
  },
);

test('the busy roof needs at most six barriers, and fails again when any one is shrunk', async (context) => {
  needsShared(context);
  const { file, barriers } = mitigated(await loadSiteFile(shared('sites/rooftop/site.json')));
  expect(barriers.length).toBeLessThanOrEqual(6);
  expect(assessed(file)).toMatchObject({
    standing: 'complies-with-measures',
    existing: { compliant: false },
    controls: { callouts: [] },
  });
  for (const [n, barrier] of barriers.entries()) {
    const { standing, controls } = assessed({ ...file, barriers: barriers.with(n, shrunk(barrier, 0.6)) });
    expect(standing).toBe('does-not-comply');
    expect(controls.callouts[0]).toMatchObject({ kind: 'barrier-too-small', subject: barrier.id });
  }
});

test('the example roof has its lock and its signs, and needs nothing more', async () => {
  const file = await loadSiteFile('scenes/rooftop.json');
  expect(assessed(file)).toMatchObject({ standing: 'complies', checks: [], controls: { callouts: [] } });
  expect(mitigated(file).file).toEqual(file);
});
