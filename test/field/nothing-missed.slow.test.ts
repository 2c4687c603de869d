import { afterAll, describe, expect, test } from 'vitest';
import { loadSiteFile } from '../../src/cli/load-site.ts';
import { createNodeEngine } from '../../workers/node/engine.ts';
import { needsShared, shared } from '../support/shared.ts';
import { emittersOf } from '../support/sites.ts';
import { expectNothingMissed } from '../support/zones.ts';

const engine = createNodeEngine(2);
afterAll(() => engine.dispose());

const mostAdded = async (path, changes) =>
  Math.max(...(await expectNothingMissed(engine, emittersOf({ ...(await loadSiteFile(path)), ...changes }))));

describe.each([1, 'surfaces'])(
  'at a 0.1 m cell with reflection %s, nothing is missed and little is added',
  (reflection) => {
    test('on the three-operator scene', async () => {
      expect(await mostAdded('scenes/rooftop.json', { reflection })).toBeLessThanOrEqual(0.05);
    });

    test('on a roof with vendor patterns', async (context) => {
      needsShared(context);
      expect(await mostAdded(shared('sites/rooftop/site.json'), { reflection })).toBeLessThanOrEqual(0.05);
    });
  },
);

test('nothing is missed under oet65 either, whose steps are enclosed whole', async () => {
  const file = await loadSiteFile('scenes/rooftop.json');
  await expectNothingMissed(engine, emittersOf({ ...file, model: 'oet65', reflection: 1 }));
});
