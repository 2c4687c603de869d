import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FIXTURES, POWER_W } from '../../scripts/fullwave/cases.ts';
import { densityPerWatt } from '../../src/antenna/evaluate.ts';
import { loadSite } from '../../src/cli/load-site.ts';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { modelFor } from '../../src/field/model-store.ts';
import { Kernel } from '../../src/field/kernel.ts';
import { dbFromRatio } from '../../src/units/physics.ts';
import { cases } from './gate.ts';

// The accuracy gate scores the models, but zones and assessments read their tables.
test.for(cases)('the tables follow the model wherever there is a truth around $name', async (each) => {
  const [emitter] = emittersFromSite(await loadSite(join(FIXTURES, each.name, 'site.json')));
  const points = [...each.points, ...each.close, ...each.below].map(({ at }) => at);
  const [shares] = new Kernel([emitter]).sum(points.flat());
  const model = modelFor(emitter);
  const errorsDb = points.map((at, i) =>
    dbFromRatio(shares[i] / emitter.weights[0] / (POWER_W * densityPerWatt(model, ...at))),
  );
  expect(Math.min(...errorsDb)).toBeGreaterThan(-0.5);
  expect(errorsDb.filter((db) => db < -0.1).length / errorsDb.length).toBeLessThan(0.01);
});
