import { expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { loadSite } from '../../src/cli/load-site.ts';
import { emittersFromSite, withReflection } from '../../src/field/emitter.ts';
import { probe } from '../../src/field/probe.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { ANTENNAS } from '../support/antennas.ts';
import { needsShared, shared } from '../support/shared.ts';
import { box, deck, fileOf, randomFile, randomSurvey } from './sites.ts';

function expectUnbeaten(site, count) {
  const { areas } = assess(site, { maps: false });
  site.areas.forEach((area, i) => {
    const result = areas[i];
    const survey = randomSurvey(site, area, count);
    const [reading] = probe(withReflection(emittersFromSite(site), area.reflection), [result.at], {
      body: true,
    });
    const found = {
      public: [result.maxPublicPercent, result.overPublicM2],
      occupational: [result.maxOccupationalPercent, result.overOccupationalM2],
    };
    expect(reading.governingPercent[area.access]).toBe(found[area.access][0]);
    for (const [tier, [percent, overM2]] of Object.entries(found)) {
      expect(survey[tier].percent, `${area.id}, ${tier}`).toBeLessThan(1.02 * percent);
      // Four standard deviations of a count of random spots.
      const spreadM2 = 4 * Math.sqrt(Math.max(overM2, survey.sampleM2) * survey.sampleM2);
      expect(Math.abs(overM2 - survey[tier].overM2), `${area.id}, ${tier}`).toBeLessThan(spreadM2);
      expect(overM2 > 0).toBe(percent > 100);
    }
  });
}

test.each([
  [1, 'sc6', 'auto'],
  [4, 'fcc', 'auto'],
  [5, 'fcc', 'auto'],
  [12, 'icnirp-2020', 'auto'],
  [13, 'eu', 'auto'],
  [10, 'fcc', 'far-field'],
  [35, 'fcc', 'oet65'],
])(
  'no random spot beats the maxima of random site %d under %s with the %s model',
  (seed, standard, model) => {
    expectUnbeaten(siteFromFile(randomFile(seed, { standard, model })), 8000);
  },
);

test('nor those of a busy rooftop', async (context) => {
  needsShared(context);
  expectUnbeaten(await loadSite(shared('sites/rooftop/site.json')), 8000);
});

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
