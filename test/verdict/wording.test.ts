import { expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { headroom } from '../../src/analysis/headroom/headroom.ts';
import { allowanceLine, formatChange, headroomLine, workplanLine } from '../../src/analysis/power-wording.ts';
import { buildingNamer, verdictLine } from '../../src/analysis/wording.ts';
import { workplan } from '../../src/analysis/workplan/workplan.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, fileOf, source } from '../analysis/sites.ts';

/** One named point, 1 m from the antennas: 4π·10 W of EIRP puts it at the public limit. */
const siteOf = (antennas, more = {}) =>
  siteFromFile(
    fileOf(antennas, {
      areas: [],
      points: [{ id: 'desk', position: [1, 0, 50] }],
      groundAccess: 'none',
      ...more,
    }),
  );
const at = (id, eirpW) => source(id, [0, 0, 50], eirpW);

test('the watts that fit count every radio', () => {
  const transmitters = [{ frequency: '2 GHz', power: '10 W', count: 4, pattern: { gain: '0 dBi' } }];
  const result = headroom(siteOf([{ ...at('new', 0), transmitters }]), 'new');
  expect(allowanceLine(result)).toMatch(/is 125 W in all, or ×3\.13 .* the public limit at point desk\.$/);
  expect(formatChange(result.transmitters[0])).toBe('4 × 10 W → 4 × 31.3 W');
});

test('where others overload the site, the answer leads with the watts at 5%', () => {
  const line = headroomLine(headroom(siteOf([at('old', 200), at('new', 1)]), 'new'));
  expect(line).toMatch(
    /^Antenna new may have up to ×6\.2\d its power: 6\.2\d W EIRP\. .*its 5% share of the public/,
  );
  expect(line).toMatch(/the others reach 160% of the public limit/);
});

test('a level under 100% that fails for its uncertainty says why, and so do its remedies', async () => {
  const site = siteOf([at('old', 113)], { uncertainty: {} });
  const allowed = /With uncertainty, only \d\d(\.\d)?% of a limit is allowed\./;
  expect(verdictLine(assess(site))).toMatch(/^Not compliant: desk reaches 90\.0% of the public limit\./);
  expect(verdictLine(assess(site))).toMatch(allowed);
  expect(headroomLine(headroom(site, 'old'))).toMatch(allowed);
  expect(workplanLine(await workplan(site, 'desk'))).toMatch(allowed);
});

test('a tower with no route never gets a bare "Compliant"', () => {
  const structures = [{ id: 'tower', kind: 'tower', outline: box(-0.5, -0.5, -0.3, 0.5), top: 50 }];
  expect(verdictLine(assess(siteOf([at('old', 1)], { structures })))).toMatch(
    /^Compliant.*The climb is not assessed/,
  );
});

test('imported buildings go by their names, and namesakes keep their ids too', () => {
  const buildings = [
    { id: 'w1', name: 'School' },
    { id: 'w2', name: 'Wing' },
    { id: 'w3', name: 'Wing' },
    { id: 'w4' },
  ];
  const named = buildingNamer({ surroundings: { buildings } });
  expect(buildings.map(({ id }) => named({ id, kind: 'inside' }).id)).toEqual([
    'School',
    'Wing (w2)',
    'Wing (w3)',
    'w4',
  ]);
  expect(named({ id: 'w1', kind: 'area' }).id).toBe('w1');
});
