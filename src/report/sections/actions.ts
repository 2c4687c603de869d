import type { PlaceResult } from '../../analysis/assessment.ts';
import { measuresOf } from '../../analysis/controls/wording.ts';
import { formatM2, levelLine, placeLabel } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { hasAssumedHeight } from '../../geo/imported.ts';
import { keyOf } from '../../places/place.ts';
import { isShield } from '../../scene/viewpoint.ts';
import type { ReportData } from '../data.ts';
import { counted, sentences } from '../page/words.ts';
import { shownInSummary } from './basis.ts';

const MOST_PLACES = 6;
const MOST_NAMED = 6;

/** What the findings ask of whoever is in charge of the site, the most pressing first. */
export function actionsOf(data: ReportData): string[] {
  const { assessment, restricted, units } = data;
  const { verdict, places, floors, heightsThatMatter = [], warnings } = assessment;
  const over = places.filter(({ compliant }) => !compliant);
  const controlled = [...places, ...floors.filter(({ access }) => access === 'none')].filter(
    ({ access, maxPublicPercent }) => access !== 'public' && maxPublicPercent > 100,
  );
  const namesOf = (access: string): string =>
    listed(controlled.filter((place) => place.access === access).map(placeLabel), MOST_NAMED);
  const pressing = [
    ...over.slice(0, MOST_PLACES).map((place) => mend(data, place)),
    over.length > MOST_PLACES &&
      `Do the same for the ${counted(over.length - MOST_PLACES, 'other place')} over a limit.`,
    ...measuresOf(assessment.controls, units),
    ...assessment.controls.callouts.map(({ message }) => message),
    namesOf('occupational') &&
      `Keep every way to ${namesOf('occupational')} locked and signed, and admit only trained people: the public limit is exceeded there.`,
    namesOf('none') && `Let no one onto ${namesOf('none')} until the transmitters are turned down or off.`,
    measurementLine(data),
    heightsThatMatter.length > 0 &&
      `Find the real height of ${listed(heightsThatMatter, MOST_NAMED)}: the assumed one could change the verdict.`,
  ].filter(Boolean);
  const shown = shownInSummary(data);
  return [
    verdict === 'nothing-to-assess' &&
      'Add the buildings, areas, routes and points where people can be, and assess the site again. This report gives no verdict.',
    verdict === 'compliant' &&
      pressing.length === 0 &&
      'No barrier or change of power is needed in the places assessed.',
    ...pressing,
    restricted.length > 0 &&
      `Keep bystanders away from the equipment that is for occupational use only (${listed([...new Set(restricted.map(({ antenna }) => antenna))], MOST_NAMED)}). See “Working safely”.`,
    warnings.some((warning) => !shown.has(warning)) &&
      'Check the warnings under “Assumptions and limitations” before relying on these results.',
    'Assess the site again whenever an antenna, its power, a building nearby or the access to a place changes.',
  ].filter((action): action is string => Boolean(action));
}

function measurementLine({ assessment: { criteria = [] } }: ReportData): string | false {
  const near = criteria.flatMap(({ places }) =>
    places.filter((place) => place.compliant && place.needsMeasurement),
  );
  return (
    near.length > 0 &&
    `Expect an acceptance measurement at ${listed([...new Set(near.map(placeLabel))], MOST_NAMED)}, where the field is above 80% of its limit.`
  );
}

function mend({ site, assessment, measures, units }: ReportData, place: PlaceResult): string {
  const { kind, access, worst } = place;
  const [name, key] = [placeLabel(place), keyOf(place)];
  if (kind === 'route' && worst.criterion === access)
    return `Have the operators turn down as “Routes” lists before anyone uses ${name}, which reaches ${levelLine(worst)}.`;
  const floor = [...assessment.areas, ...assessment.floors].find((each) => keyOf(each) === key);
  const isUnresolved = measures.unresolved.some(({ places }) =>
    places.some((each) => keyOf(each.place) === key),
  );
  const structure = site.structures.find(
    ({ id }) => id === place.id && (kind === 'inside' || kind === 'roof'),
  );
  if (isUnresolved || !floor || worst.criterion !== access) {
    return sentences(
      `Bring ${name} down from ${levelLine(worst)}.`,
      structure && hasAssumedHeight(structure) && 'Its height is assumed, so check that first.',
      structure && kind === 'inside' && !isShield(structure) && 'No loss is credited for its walls or roof.',
      isUnresolved && 'A barrier is no answer there: “Measures” gives the least changes that would do.',
    );
  }
  const overM2 = access === 'public' ? floor.overPublicM2 : floor.overOccupationalM2;
  return sentences(
    `Keep ${access === 'public' ? 'the public' : 'everyone'} out of the ${formatM2(overM2, units)} of ${name} that is above the ${access} limit, or else turn down or move the antennas.`,
    Boolean(measures.suggested?.barriers.length) && 'Barriers for it are drawn under “Measures”.',
  );
}
