import { expect, onTestFinished, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { isAbort } from '../../workers/engine.ts';
import { createNodeEngine } from '../../workers/node/engine.ts';
import { box, fileOf, source } from '../analysis/sites.ts';

const siteWith = (eirpW) =>
  siteFromFile(
    fileOf([source('a', [0, 0, 3], eirpW), source('b', [5, 0, 4], 90, { proposed: true })], {
      structures: [{ id: 'flats', outline: box(12, -5, 20, 5), top: 12 }],
    }),
  );

test('the pool gives the same assessment as one thread, with progress, and a newer one cancels an older', async () => {
  const engine = createNodeEngine(2);
  onTestFinished(() => engine.dispose());
  const shares = [];
  let newer;
  const older = engine.assess(siteWith(50), {
    channel: 'verdict',
    onProgress: () => {
      newer ??= engine.assess(siteWith(900), {
        maps: false,
        channel: 'verdict',
        onProgress: (share) => shares.push(share),
      });
    },
  });
  expect(isAbort(await older.catch((error) => error))).toBe(true);
  expect(await newer).toEqual(assess(siteWith(900), { maps: false }));
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});
