import { listed } from '../../formats/listed.ts';
import { isShield } from '../../scene/viewpoint.ts';
import type { Site } from '../../site/site.ts';
import { formatDensity } from '../../units/format.ts';
import type { Assessment, PlaceResult, PointResult } from '../assessment.ts';
import { clearanceLine, placeLabel } from '../wording.ts';
import { fullPowerLine, heightsLine, idleCriteriaLine, unclimbedLine } from './basis.ts';

const MOST_NAMED = 12;
const NOTHING_TO_ASSESS =
  'The site has no areas and no points, nor any route or structure that people can reach, so nothing was assessed. Add the places where people can be.';

/** The field that closes each kind of place that is judged without being drawn. */
const CLOSED_BY = {
  inside: '"access" on the structure',
  roof: '"roofAccess" on the structure',
  ground: '"groundAccess" on the site',
};

/** The assessment's own warnings. */
export function warningsOn(site: Site, result: Assessment, restsOnClearance: boolean): string[] {
  const { verdict, places, points, operators, heightsThatMatter } = result;
  const isBound = places.filter(({ kind, spot }) => kind !== 'point' && spot?.isBound);
  return [
    verdict === 'nothing-to-assess' && NOTHING_TO_ASSESS,
    verdict === 'nothing-to-assess' &&
      result.ground.rings[0].percent.public > 100 &&
      'The public limit is exceeded at ground level.',
    operators.length === 0 && 'No transmitter is switched on, so every level is zero.',
    unshieldedWarning(site, places),
    ...undrawnWarnings(places),
    unclimbedLine(site),
    idleCriteriaLine(result),
    restsOnClearance && clearanceLine(site),
    isBound.length > 0 &&
      `The worst spot is so close to an antenna that its level is a bound, which errs high: ${listed(isBound.map(placeLabel), MOST_NAMED)}.`,
    Boolean(result.withoutPowerReduction?.over.length) && fullPowerLine(result),
    Boolean(heightsThatMatter?.length) && heightsLine(site, result),
    ...points.map(measuredWarning),
  ].filter((warning) => typeof warning === 'string');
}

/** A site that drew too little can fail where its author did not look. */
function undrawnWarnings(places: PlaceResult[]): string[] {
  return Object.entries(CLOSED_BY).flatMap(([kind, field]) => {
    const over = places.filter(
      (place) => place.kind === kind && place.within === undefined && !place.compliant,
    );
    if (over.length === 0) return [];
    return (
      `People are taken to be able to reach ${listed(over.map(placeLabel), MOST_NAMED)}, where a limit is exceeded. ` +
      `If they cannot, set ${field} to "none", or to "occupational" if only trained workers can.`
    );
  });
}

/** Rooms under antennas often fail only because their roof is taken to be transparent. */
function unshieldedWarning({ structures }: Site, places: PlaceResult[]): string | undefined {
  const bare = new Set(structures.filter((structure) => !isShield(structure)).map(({ id }) => id));
  const over = places.filter(({ kind, id, compliant }) => kind === 'inside' && !compliant && bare.has(id));
  if (over.length === 0) return undefined;
  return (
    `No loss in walls or roof is credited for ${listed(over.map(placeLabel), MOST_NAMED)}. ` +
    'If you know what they are made of, state "roofLoss" or "wallLoss" on the structure. Windows give none.'
  );
}

function measuredWarning({ id, measured, access, compliant }: PointResult): string | undefined {
  if (!measured || measured.powerDensityWm2 === 0 || measured.ratio <= 1) return undefined;
  const predictedWm2 = measured.powerDensityWm2 / measured.ratio || 0;
  const over = compliant && measured.percent[access] > 100 ? ', and above the limit' : '';
  return (
    `Point ${id}: the measured ${formatDensity(measured.powerDensityWm2)} is above the predicted ` +
    `${formatDensity(predictedWm2)} from the existing antennas${over}. ` +
    'The verdict follows the prediction, so look for a missing source.'
  );
}
