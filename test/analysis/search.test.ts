import { expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { probe } from '../../src/field/probe.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { ANTENNAS } from '../support/antennas.ts';
import { expectUnbeaten } from './crowd.ts';
import { box, deck, fileOf, randomTown } from './sites.ts';

test.each([
  [1, 'sc6', 'auto', 1],
  [12, 'icnirp-2020', 'auto', 'surfaces'],
  [35, 'fcc', 'oet65', 2.56],
])(
  'no random person beats the maxima of town %d under %s, with the %s model and reflection %s',
  (seed, standard, model, reflection) => {
    expectUnbeaten(siteFromFile(randomTown(seed, { standard, model, reflection })), 1500);
  },
);

test('a pencil beam that clips the edge of a far terrace is found', () => {
  const dish = { id: 'dish', position: [0, 0, 1], azimuthDeg: 45, ...ANTENNAS.dish };
  const site = siteFromFile(fileOf([dish], { areas: [deck({ outline: box(100, -400, 900, 100.5) })] }));
  const [onAxis] = probe(emittersFromSite(site), [[100.01, 100.01, 0]], { body: true });
  expect(assess(site, { maps: false }).areas[0].maxPublicPercent).toBeGreaterThan(
    0.999 * onAxis.publicPercent,
  );
});

test("the kernel's high reading beside a step in Bulletin 65 does not hide the peak before it", () => {
  const dish = { id: 'dish', position: [0, 0, 7], azimuthDeg: 90, downtiltDeg: 7.4, ...ANTENNAS.dish };
  const site = siteFromFile(
    fileOf([dish], { model: 'oet65', areas: [deck({ outline: box(32, -9, 60, 11) })] }),
  );
  const line = Array.from({ length: 560 }, (_, i) => [32 + i / 20, 0, 0]);
  const highest = Math.max(
    ...probe(emittersFromSite(site), line, { body: true }).map((each) => each.publicPercent),
  );
  expect(assess(site, { maps: false }).areas[0].maxPublicPercent).toBeGreaterThan(highest / 1.02);
});
