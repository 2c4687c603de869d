import type { Content } from 'pdfmake/interfaces';
import type { ModelName } from '../../antenna/radiator.ts';
import type { Range } from '../../geometry/vectors.ts';
import { groupBy } from '../../base/group.ts';
import { VERSION } from '../../base/version.ts';
import { BODY_HEIGHT_M } from '../../field/body.ts';
import { limitWm2, strictestWm2 } from '../../rules/limits.ts';
import { nationalRuleOf } from '../../rules/national.ts';
import { TIERS, type Standard, type Tier } from '../../rules/standard.ts';
import { formatFrequency, formatLength, formatNumber } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { heading, note, paragraph, type Section } from '../page/blocks.ts';
import { facts, table, type Column } from '../page/table.ts';
import { capitalised, densityIn } from '../page/words.ts';
import { exemptionTests, modelling, powerFactors } from './method-tables.ts';
import { propagation } from './propagation.ts';

const MODELS: Record<ModelName, string> = {
  auto: 'Automatic: a near-field model to suit each antenna, which errs high, and its pattern further away.',
  'far-field': 'Far field: the gain less the pattern’s losses, over 4πr², at every distance.',
  oet65: 'The cylinder and aperture formulas of FCC OET Bulletin 65, and the far-field formula beyond them.',
};

export function method(data: ReportData): Section {
  const { site, standard, hash, units, width } = data;
  const rule = nationalRuleOf(site);
  return {
    title: 'Limits and method',
    content: [
      paragraph(
        'Each transmitter’s power density is divided by the limit at its own frequency, and these shares are added: ' +
          'once for the public limit and once for the occupational limit. A total of 100% is the limit. The highest ' +
          'level in a place is found by search, and is not read from the map. Percentages are rounded up.',
      ),
      facts(
        [
          ['Standard', `${standard.name}: ${standard.citation}`],
          ['Checked against', standard.checkedAgainst],
          ['National rule', rule && `${rule.name}: ${rule.citation}`],
          ['Checked against', rule?.checkedAgainst],
          ['Model', MODELS[site.model]],
          [
            'Pattern loss',
            site.maxPatternLossDb === undefined
              ? undefined
              : `At most ${formatNumber(site.maxPatternLossDb)} dB in any direction.`,
          ],
          [
            'Body averaging',
            `Wherever a person stands, ${overBody(standard, formatLength(BODY_HEIGHT_M, units, 1))}. At a named point and in the elevations, the value at the point.`,
          ],
          ['Software', `Isofield ${VERSION}`],
          ['Input', `SHA-256 of the site file and the content of its pattern files:\n${hash}`],
        ],
        width,
      ),
      ...limits(data),
      ...propagation(data),
      ...powerFactors(data),
      ...modelling(data),
      ...exemptionTests(data),
    ],
  };
}

function overBody({ tiers }: Standard, height: string): string {
  const [forPublic, forWorkers] = TIERS.map((tier) => {
    const { overBody: kind, local } = tiers[tier];
    if (kind === 'maximum') return `the highest value in the ${height} above the feet`;
    return `the mean over the ${height} above the feet${local ? ', or the highest value there against the local limit, whichever is worse' : ''}`;
  });
  return forPublic === forWorkers ? forPublic : `for the public ${forPublic}; for workers ${forWorkers}`;
}

const minutesFor = ({ from, to }: Range, minutesAt: (mhz: number) => number): string =>
  `${formatNumber(Math.min(minutesAt(from), minutesAt(to)))} min`;

function limits({ site, standard, width }: ReportData): Content[] {
  const all = site.antennas.flatMap(({ transmitters }) =>
    transmitters.map(({ frequencyMHz }) => frequencyMHz),
  );
  const bands = [...new Map(all.map((mhz) => [formatFrequency(mhz), mhz])).values()].sort(
    (a, b) => a.from - b.from,
  );
  if (bands.length === 0) return [];
  const columnsOf = (tier: Tier): Column<Range>[] => {
    const { local, averagingMinutes } = standard.tiers[tier];
    return [
      {
        head: `${capitalised(tier)} limit`,
        isFigure: true,
        cell: (mhz) => densityIn(standard, limitWm2(standard, tier, mhz)),
      },
      {
        head: 'Averaged over',
        isFigure: true,
        cell: (mhz) => minutesFor(mhz, averagingMinutes),
      },
      {
        head: 'Local limit',
        isFigure: true,
        cell: (mhz) => {
          const wm2 = strictestWm2(local?.bands, mhz);
          return !local || wm2 === Infinity
            ? undefined
            : `${densityIn(standard, wm2)}, ${minutesFor(mhz, local.averagingMinutes)}`;
        },
      },
    ];
  };
  const columns = TIERS.flatMap(columnsOf);
  const alike = [...groupBy(bands, (mhz) => JSON.stringify(columns.map(({ cell }) => cell(mhz)))).values()];
  return [
    heading('Limits at this site’s frequencies'),
    table(
      alike,
      [
        { head: 'Frequencies', cell: (some) => some.map(formatFrequency).join(', ') },
        ...columns.map((column) => ({ ...column, cell: ([mhz]: Range[]) => column.cell(mhz) })),
      ],
      width,
    ),
    note('A range of frequencies takes the strictest limit within it. 10 W/m² is 1 mW/cm².'),
  ];
}
