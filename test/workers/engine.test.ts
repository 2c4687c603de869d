import { expect, onTestFinished, test } from 'vitest';
import { Kernel } from '../../src/field/kernel.ts';
import { Engine, isAbort } from '../../workers/engine.ts';
import { spawnThread } from '../../workers/node/engine.ts';
import { emittersOf, oneAntenna, seeded } from '../support/sites.ts';

/** A source whose public zone has this radius. */
const sphere = (radiusM) =>
  emittersOf(oneAntenna({ frequency: '5 GHz', eirp: `${40 * Math.PI * radiusM ** 2} W` }));

function start() {
  const threads = [];
  const engine = new Engine((onDeath) => threads[threads.push(spawnThread(onDeath)) - 1], 2);
  onTestFinished(() => engine.dispose());
  return { engine, threads };
}

test('a newer request cancels an older one that is under way', async () => {
  const { engine } = start();
  let newer;
  const shares = [];
  const onProgress = (share) => {
    shares.push(share);
    if (share > 0.35) newer ??= engine.zones(sphere(2));
  };
  expect(isAbort(await engine.zones(sphere(9), { cellM: 0.05, onProgress }).catch((error) => error))).toBe(
    true,
  );
  expect((await newer).zones[0].max[0]).toBeCloseTo(2, 1);
  expect(shares.at(-1)).toBeLessThan(0.5);
});

test('requests on different channels share the workers and keep their own emitters', async () => {
  const { engine } = start();
  const random = seeded(7);
  const points = Float64Array.from({ length: 3_000_000 }, () => 10 * random());
  const [zones, small, large] = await Promise.all([
    engine.zones(sphere(3)),
    engine.map(sphere(1), points, { channel: 'small' }),
    engine.map(sphere(5), points, { channel: 'large' }),
  ]);
  expect(zones.zones[0].max[0]).toBeCloseTo(3, 1);
  for (const [levels, radiusM] of [
    [small, 1],
    [large, 5],
  ]) {
    const alone = new Kernel(sphere(radiusM)).sum(points)[0];
    expect(levels.public.every((value, i) => value === alone[i])).toBe(true);
  }
});

test('a grid that takes several tasks gives 1/r² at each of its samples', async () => {
  const { engine } = start();
  const grid = {
    origin: [1, -3, 2],
    across: [0.01, 0, 0],
    along: [0, 0.006, 0.002],
    columns: 997,
    rows: 1000,
  };
  const levels = (await engine.map(sphere(5), grid)).public;
  const errors = levels.map((level, n) => {
    const [i, j] = [n % 997, Math.floor(n / 997)];
    return Math.abs((level * ((1 + 0.01 * i) ** 2 + (0.006 * j - 3) ** 2 + (2 + 0.002 * j) ** 2)) / 25 - 1);
  });
  expect(levels).toHaveLength(997_000);
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(0.01);
});

test('a worker that dies fails its request and is replaced', async () => {
  const { engine, threads } = start();
  const onProgress = (share) => share > 0.35 && threads[0].terminate();
  await expect(engine.zones(sphere(9), { cellM: 0.05, onProgress })).rejects.toThrow('A worker stopped');
  expect((await engine.zones(sphere(2))).zones[0].max[0]).toBeCloseTo(2, 1);
  expect(threads).toHaveLength(3);
});
