import type { AreaResult } from '../../analysis/assessment.ts';
import { sumOf } from '../../analysis/spot.ts';
import { formatM2 } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { formatPercent, formatSafeDistance, type LengthUnit } from '../../units/format.ts';
import type { Subject } from '../findings.ts';
import { operatorsIn } from '../page/words.ts';

/** What the findings ask of whoever is in charge of the site, the most pressing first. */
export function actionsOf({ assessment, restricted, units }: Subject): string[] {
  const { verdict, areas, points, ground, warnings } = assessment;
  const actions = [
    ...areas.filter(({ compliant }) => !compliant).map((area) => keepOut(area, units)),
    ...points
      .filter(({ compliant }) => !compliant)
      .map(
        ({ id, access, percent, responsible }) =>
          `Bring the level at “${id}” down from ${formatPercent(percent[access])} of the ${access} limit, or keep people away from it.${involving(responsible)}`,
      ),
    ...areas
      .filter(({ access, maxPublicPercent }) => access === 'occupational' && maxPublicPercent > 100)
      .map(
        ({ id, overPublicM2 }) =>
          `Keep the way to “${id}” locked, post a sign there, and admit only trained people: ${formatM2(overPublicM2, units)} of it is above the public limit.`,
      ),
  ];
  if (ground.rings.some(({ percent }) => percent.public > 100)) {
    actions.push(
      'Keep the public from the ground near the antennas where the public limit is exceeded. See “Level at the ground”.',
    );
  }
  if (verdict === 'nothing-to-assess') {
    actions.unshift(
      'Add the areas and points where people can be, and assess the site again. This report gives no verdict.',
    );
  } else if (actions.length === 0) {
    actions.push('No barrier or change of power is needed on the areas and points assessed.');
  }
  if (restricted.length > 0) {
    const names = listed([...new Set(restricted.map(({ antenna }) => antenna))], 6);
    actions.push(
      `Keep bystanders away from the equipment that is for occupational use only (${names}). See “Working safely”.`,
    );
  }
  if (warnings.length > 0)
    actions.push('Check the warnings under “Assumptions and limitations” before relying on these results.');
  actions.push('Assess the site again whenever an antenna, its power or the access to an area changes.');
  return actions;
}

const involving = (operators: string[]): string =>
  operators.length > 0 ? ` This concerns ${operatorsIn(operators)}.` : '';

function keepOut(area: AreaResult, units: LengthUnit): string {
  const { id, access, barriers, responsible } = area;
  const overM2 = access === 'public' ? area.overPublicM2 : area.overOccupationalM2;
  const lengthM = sumOf(barriers.filter(({ zone }) => zone === access).map((barrier) => barrier.lengthM));
  const means =
    lengthM > 0 ? `with ${formatSafeDistance(lengthM, units)} of barrier and its signs` : 'by closing it off';
  return (
    `Keep ${access === 'public' ? 'the public' : 'everyone'} out of the ${formatM2(overM2, units)} of “${id}” that is above ` +
    `the ${access} limit, ${means}, or else turn down or move the antennas.${involving(responsible)}`
  );
}
