// Applying a headroom or a work plan as a user would, and assessing the result afresh.
import { expect } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { headroom } from '../../src/analysis/headroom/headroom.ts';
import { workplan } from '../../src/analysis/workplan/workplan.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { withFactors, withPlan, worstPercent } from './sites.ts';

const assessed = (file) => assess(siteFromFile(file), { maps: false });

function expectAtTheLimit(percent) {
  expect(percent).toBeGreaterThan(99);
  expect(percent).toBeLessThanOrEqual(100);
}

/** The other antennas are turned up or down until they alone reach this percentage. */
export function withRoomFor(file, antenna, percent) {
  const others = worstPercent(assessed(withFactors(file, (id) => Number(id !== antenna))));
  return withFactors(file, (id) => (id === antenna ? 1 : percent / others));
}

export function expectHeadroomLands(file, antenna) {
  const { factor } = headroom(siteFromFile(file), antenna);
  expectAtTheLimit(worstPercent(assessed(withFactors(file, (id) => (id === antenna ? factor : 1)))));
}

export async function expectPlanLands(file, id, access) {
  const plan = await workplan(siteFromFile(file), id, access);
  const places = assessed(withPlan(file, plan)).places.filter((place) => place.id === id);
  const percent = Math.max(
    ...places.map((each) => (access === 'public' ? each.maxPublicPercent : each.maxOccupationalPercent)),
  );
  expect(plan.beforePercent).toBeGreaterThan(100);
  expectAtTheLimit(percent);
  expect(plan.afterPercent).toBeCloseTo(percent, 0);
}
