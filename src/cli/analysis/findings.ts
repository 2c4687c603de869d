import type { AreaLevels, AreaResult, Assessment, PointResult } from '../../analysis/assessment.ts';
import { responsibleByPlace } from '../../analysis/responsible.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { barrierTotals, CATEGORIES, formatM2, formatSpot, verdictLine } from '../../analysis/wording.ts';
import type { Site } from '../../site/site.ts';
import { formatDensity, formatLength, formatNumber, formatPercent } from '../../units/format.ts';
import { headingOf } from '../heading.ts';
import { table } from '../output.ts';

export { headingOf };

/** One site's assessment, for people. */
export function describeAssessment(site: Site, result: Assessment): string {
  const { areas, points, existing, fcc } = result;
  const category = fcc && result.verdict !== 'nothing-to-assess' ? CATEGORIES[fcc.category] : undefined;
  const before =
    existing &&
    `Without the proposed antennas the site ${existing.compliant ? 'complies' : 'does not comply'}.`;
  return [
    [headingOf(site), verdictLine(result), before].filter(Boolean).join('\n'),
    areas.length > 0 && areaTable(areas),
    points.length > 0 && pointTable(points),
    responsibility(result),
    barrierTable(areas),
    groundTable(result),
    [category && `FCC ${category.name}, ${category.level}. ${category.measures}`, fcc?.exemption.reason]
      .filter(Boolean)
      .join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const verdictOf = ({ compliant }: { compliant: boolean }): string => (compliant ? 'within' : 'OVER');

function areaTable(areas: AreaResult[]): string {
  const cells = (levels: AreaLevels): string[] => [
    verdictOf(levels),
    formatPercent(levels.maxPublicPercent),
    formatPercent(levels.maxOccupationalPercent),
    formatM2(levels.overPublicM2),
    formatM2(levels.overOccupationalM2),
    formatSpot(levels.at),
  ];
  const rows = areas.flatMap((area) => [
    [area.id, area.access, ...cells(area)],
    ...(area.existing ? [['  existing only', '', ...cells(area.existing)]] : []),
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
  const lines = responsibleByPlace(result).map(({ id, shares }) => {
    const parts = shares.map(
      ({ operator, percent }) => `${operatorLabel(operator)} (${formatPercent(percent)})`,
    );
    return `  ${id}: ${parts.join(', ')}`;
  });
  return lines.length > 0
    ? ['Responsible, above 5% of the limit where it is exceeded:', ...lines].join('\n')
    : '';
}

function barrierTable(areas: AreaResult[]): string {
  const rows = areas.flatMap(({ id, barriers }) =>
    barrierTotals(barriers).map(({ sign, required, count, length, signs }) => [
      id,
      `${sign.word} (${sign.colourName})`,
      required ? 'yes' : 'unless access is controlled',
      String(count),
      length,
      String(signs),
    ]),
  );
  return rows.length > 0
    ? table([['Barriers on', 'Sign', 'Needed', 'Number', 'Length', 'Signs'], ...rows], 3)
    : '';
}

function groundTable({ ground, existing }: Assessment): string {
  const rows = ground.rings.map((ring) => [
    `${ring.fromM}–${ring.toM} m`,
    formatNumber(ring.fieldVm),
    formatNumber(1000 * ring.powerDensityWm2),
    formatPercent(ring.percent.public),
    ring.existingPercent === undefined ? '' : formatPercent(ring.existingPercent),
  ]);
  const head = ['Distance', 'V/m', 'mW/m²', 'Public', existing ? 'Existing only' : ''];
  const title = `Highest level ${ground.heightM} m above ground at z = ${formatLength(ground.z)}, reflection ×${ground.reflection}:`;
  return `${title}\n${table([head, ...rows])}`;
}
