import type {
  AreaLevels,
  Assessment,
  CriterionResult,
  FloorResult,
  PlaceResult,
  PointResult,
} from '../../analysis/assessment.ts';
import { responsibleByPlace } from '../../analysis/responsible.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import {
  CATEGORIES,
  formatField,
  formatM2,
  formatSpot,
  newcomerLine,
  placeTitle,
  stretchLine,
  verdictLine,
} from '../../analysis/wording.ts';
import { groupBy } from '../../base/group.ts';
import { listed } from '../../formats/listed.ts';
import type { Site } from '../../site/site.ts';
import {
  formatDensity,
  formatLength,
  formatNumber,
  formatPercent,
  formatSafeDistance,
} from '../../units/format.ts';
import { barrierTable } from '../controls/findings.ts';
import { headingOf } from '../heading.ts';
import { oneLine, table } from '../output.ts';

export { headingOf };

/** Of the places that comply and that no one drew, so many are listed. */
const MOST_LISTED = 8;
const MOST_DISTANCES = 30;

/** One site's assessment, for people. */
export function describeAssessment(site: Site, result: Assessment): string {
  const { areas, points, existing, newcomer, fcc, criteria = [] } = result;
  const floors = [...areas, ...result.floors.filter(({ within }) => within !== undefined)];
  const isAssessed = result.verdict !== 'nothing-to-assess';
  const category = fcc && isAssessed ? CATEGORIES[fcc.category] : undefined;
  const before =
    existing && `Without what is proposed, the site ${existing.compliant ? 'complies' : 'does not comply'}.`;
  return paragraphs('\n\n', [
    paragraphs('\n', [
      headingOf(site),
      oneLine(verdictLine(result)),
      isAssessed && result.coverage,
      before,
      newcomer && oneLine(newcomerLine(newcomer)),
    ]),
    bullets('Proposed measures:', result.controls.measures),
    bullets(
      'Controls that fall short:',
      result.controls.callouts.map(({ message }) => message),
    ),
    bullets(
      'Check the model:',
      result.checks.map(({ message }) => message),
    ),
    bullets(
      'It rests on:',
      result.basis.map(({ text }) => text),
    ),
    floors.length > 0 && areaTable(floors),
    points.length > 0 && pointTable(points),
    placeTable(
      result.places.filter(({ kind, within }) => kind !== 'area' && kind !== 'point' && within === undefined),
    ),
    ...result.places.map(({ id, stretches = [] }) =>
      bullets(
        `Route ${id}:`,
        stretches.map((stretch) => stretchLine(stretch)),
      ),
    ),
    ...criteria.map((criterion) => criterionTable(criterion, result)),
    responsibility(result),
    barrierTable(result.controls.barriers),
    distanceTable(site, result),
    groundTable(result),
    paragraphs('\n', [
      category && `FCC ${category.name}, ${category.level}. ${category.measures}`,
      fcc?.exemption.reason,
    ]),
  ]);
}

const paragraphs = (gap: string, texts: (string | false | undefined)[]): string =>
  texts.filter(Boolean).join(gap);

const bullets = (title: string, lines: string[]): string =>
  lines.length > 0 ? [oneLine(title), ...lines.map((line) => `  ${oneLine(line)}`)].join('\n') : '';

/** Those that fail, the worst few of the rest, and a line for how many are left. */
function worstOf<Place extends { compliant: boolean; kind: string }>(
  places: Place[],
): { shown: Place[]; more: string | false } {
  const shown = places.filter(
    ({ compliant, kind }, rank) => !compliant || kind === 'route' || rank < MOST_LISTED,
  );
  return {
    shown,
    more: places.length > shown.length && `and ${places.length - shown.length} more within the limit`,
  };
}

const spotOf = ({ at, storey, isUpperBound }: Pick<PlaceResult, 'at' | 'storey' | 'isUpperBound'>): string =>
  isUpperBound ? '' : `${storey === undefined ? '' : `storey ${storey}: `}${formatSpot(at)}`;

function placeTable(places: PlaceResult[]): string {
  const { shown, more } = worstOf(places);
  const rows = shown.map((place) => [
    placeTitle(place),
    place.access,
    verdictOf(place),
    ...[place.maxPublicPercent, place.maxOccupationalPercent].map((percent) =>
      `${place.isUpperBound ? '<' : ''}${formatPercent(percent)}`.replace('<<', '<'),
    ),
    spotOf(place),
  ]);
  return paragraphs('\n', [
    rows.length > 0 &&
      table([['Place', 'Access', 'Verdict', 'Public', 'Occupational', 'Worst spot'], ...rows], 3),
    more,
  ]);
}

function criterionTable(
  { id, label, limitVm, places }: CriterionResult,
  { installations }: Assessment,
): string {
  const { shown, more } = worstOf(places);
  const installation = installations?.find((each) => each.id === id);
  const rows = shown.map((place) => [
    placeTitle(place),
    `${verdictOf(place)}${place.compliant && place.needsMeasurement ? ', measure' : ''}`,
    `${place.isUpperBound ? '<' : ''}${place.fieldVm === undefined ? formatPercent(place.percent) : formatField(place.fieldVm)}`,
    spotOf(place),
  ]);
  return paragraphs('\n', [
    `Against the ${label}${limitVm === undefined ? '' : ` of ${formatNumber(limitVm)} V/m`}:`,
    installation &&
      `Antennas ${listed(installation.antennas, 12)}. Objection radius ${formatLength(installation.objectionRadiusM, 'm', 0)}.`,
    rows.length > 0
      ? table([['Place', 'Verdict', 'Level', 'Worst spot'], ...rows], 2)
      : 'No place is held to it.',
    more,
  ]);
}

/** Alike antennas share a row. */
function distanceTable({ reflection }: Site, { distances }: Assessment): string {
  const alike = [
    ...groupBy(
      distances,
      ({ publicM, occupationalM }) => `${formatSafeDistance(publicM)}|${formatSafeDistance(occupationalM)}`,
    ),
  ];
  const rows = alike
    .sort(([, [a]], [, [b]]) => b.publicM - a.publicM)
    .slice(0, MOST_DISTANCES)
    .map(([both, some]) => [
      listed(
        some.map(({ antenna }) => antenna),
        4,
      ),
      ...both.split('|'),
    ]);
  const title = `Safe distance from each antenna alone, ${reflection === 1 ? 'in free space' : `with reflection ×${reflection}`}:`;
  return rows.length > 0 ? `${title}\n${table([['Antenna', 'Public', 'Occupational'], ...rows], 1)}` : '';
}

const verdictOf = ({ compliant }: { compliant: boolean }): string => (compliant ? 'within' : 'OVER');

function areaTable(areas: FloorResult[]): string {
  const cells = (levels: AreaLevels): string[] => [
    verdictOf(levels),
    formatPercent(levels.maxPublicPercent),
    formatPercent(levels.maxOccupationalPercent),
    formatM2(levels.overPublicM2),
    formatM2(levels.overOccupationalM2),
    formatSpot(levels.at),
  ];
  const rows = areas.flatMap((area) => [
    [
      placeTitle(area),
      area.access,
      ...cells(area).with(0, area.access === 'none' ? 'closed' : verdictOf(area)),
    ],
    // A barrier on another floor changes nothing here.
    ...(area.existing && cells(area.existing).join() !== cells(area).join()
      ? [['  existing only', '', ...cells(area.existing)]]
      : []),
  ]);
  const head = [
    'Area',
    'Access',
    'Verdict',
    'Public',
    'Occupational',
    'Over public',
    'Over occupational',
    'Worst spot',
  ];
  return table([head, ...rows], 3);
}

function pointTable(points: PointResult[]): string {
  const cells = (level: Pick<PointResult, 'compliant' | 'percent'>): string[] => [
    verdictOf(level),
    formatPercent(level.percent.public),
    formatPercent(level.percent.occupational),
  ];
  const rows = points.flatMap((point) => [
    [
      point.id,
      point.access,
      ...cells(point),
      formatDensity(point.powerDensityWm2),
      point.measured ? formatDensity(point.measured.powerDensityWm2) : '',
    ],
    ...(point.existing ? [['  existing only', '', ...cells(point.existing)]] : []),
  ]);
  const measured = points.some((point) => point.measured) ? 'Measured' : '';
  return table([['Point', 'Access', 'Verdict', 'Public', 'Occupational', 'Predicted', measured], ...rows], 3);
}

function responsibility(result: Assessment): string {
  const lines = responsibleByPlace(result).map(({ shares, ...place }) => {
    const parts = shares.map(
      ({ operator, percent }) => `${operatorLabel(operator)} (${formatPercent(percent)})`,
    );
    return `  ${placeTitle(place)}: ${parts.join(', ')}`;
  });
  return lines.length > 0
    ? ['Responsible, above 5% of the limit where it is exceeded:', ...lines].join('\n')
    : '';
}

function groundTable({ ground }: Assessment): string {
  const rows = ground.rings.map((ring) => [
    `${ring.fromM}–${ring.toM} m`,
    formatNumber(ring.fieldVm),
    formatNumber(1000 * ring.powerDensityWm2),
    formatPercent(ring.percent.public),
    ring.existingPercent === undefined ? '' : formatPercent(ring.existingPercent),
  ]);
  const head = [
    'Distance',
    'V/m',
    'mW/m²',
    'Public',
    ground.rings[0].existingPercent !== undefined ? 'Existing only' : '',
  ];
  const title = `Highest level ${ground.heightM} m above ground at z = ${formatLength(ground.z)}, ${ground.surfaces ? 'with reflections from surfaces' : `reflection ×${ground.reflection}`}:`;
  return `${title}\n${table([head, ...rows])}`;
}
