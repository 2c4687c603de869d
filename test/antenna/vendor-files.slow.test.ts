import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildModel } from '../../src/antenna/models.ts';
import { MODEL_NAMES } from '../../src/antenna/radiator.ts';
import { shapeOf } from '../../src/antenna/shape.ts';
import { loadSite } from '../../src/cli/load-site.ts';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { modelFor } from '../../src/field/model-store.ts';
import { tablesOf } from '../../src/field/tables.ts';
import { embeddedFrom } from '../../src/site/embed.ts';
import { needsShared, shared } from '../support/shared.ts';
import { emittersOf } from '../support/sites.ts';
import { dbiAt, steps } from './radiators.ts';

function radiatorsOfFiles() {
  return readdirSync(shared('patterns/msi')).map((file) => {
    const files = { [file]: embeddedFrom(readFileSync(shared(`patterns/msi/${file}`))) };
    const transmitters = [{ frequency: '1800 MHz', power: '1 W', pattern: { file } }];
    const [{ radiator }] = emittersOf({
      version: 1,
      files,
      antennas: [{ id: 'a', position: [0, 0, 0], transmitters }],
    });
    return { file, radiator };
  });
}

test('every vendor file gives finite tables under every model, with a size and without', (context) => {
  needsShared(context);
  for (const { file, radiator } of radiatorsOfFiles()) {
    for (const size of [{}, { heightM: 1.2 * shapeOf(radiator).size.heightM }]) {
      for (const model of MODEL_NAMES) {
        const { terms } = tablesOf({
          key: JSON.stringify([file, size, model]),
          radiator: { ...radiator, size, model },
        });
        expect(
          terms.every(({ peak }) => peak > 0 && peak < Infinity),
          `${file}, ${model}`,
        ).toBe(true);
      }
    }
  }
});

test('far away, auto is nowhere below a vendor file, front or rear, and within 0.6 dB of its peak', (context) => {
  needsShared(context);
  for (const { file, radiator } of radiatorsOfFiles()) {
    const [auto, formula] = ['auto', 'far-field'].map((model) => buildModel({ ...radiator, model }));
    const metres = Math.max(1.01 * auto.farFieldM, 0.5);
    const rows = steps(-180, 178, 2).flatMap((azimuth) =>
      steps(-89, 89, 1).map((down) => [auto, formula].map((model) => dbiAt(model, azimuth, down, metres))),
    );
    expect(Math.min(...rows.map(([ours, plain]) => ours - plain)), file).toBeGreaterThanOrEqual(0);
    expect(Math.max(...rows.map(([ours]) => ours)) - radiator.pattern.gainDbi, file).toBeLessThan(0.6);

    const [{ horizontal, vertical, gainDbi }] = radiator.pattern.beams;
    // A two-way antenna's vertical cut is taken through its lobes at the sides.
    const behind = /bidir/.test(file) ? horizontal.anglesDeg[horizontal.lossDb.indexOf(0)] + 180 : 180;
    const short = vertical.anglesDeg.flatMap((deg, i) =>
      deg > 90 && deg < 270
        ? [
            gainDbi -
              vertical.lossDb[i] -
              Math.max(
                ...[behind, behind + 180]
                  .slice(0, behind === 180 ? 1 : 2)
                  .map((azimuth) => dbiAt(auto, azimuth, 180 - deg, metres)),
              ),
          ]
        : [],
    );
    expect(Math.max(...short), file).toBeLessThanOrEqual(0);
  }
});

test('the busy rooftop needs no fallback and no estimate', async (context) => {
  needsShared(context);
  const emitters = emittersFromSite(await loadSite(shared('sites/rooftop/site.json')));
  expect(emitters.flatMap((emitter) => modelFor(emitter).warnings)).toEqual([]);
});
