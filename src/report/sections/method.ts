import type { Content } from 'pdfmake/interfaces';
import type { ModelName } from '../../antenna/radiator.ts';
import type { Range } from '../../geometry/vectors.ts';
import { VERSION } from '../../base/version.ts';
import { BODY_HEIGHT_M } from '../../field/body.ts';
import { limitWm2, strictestWm2 } from '../../rules/limits.ts';
import { TIERS, type Standard, type Tier } from '../../rules/standard.ts';
import { formatDensity, formatFrequency, formatLength, formatNumber } from '../../units/format.ts';
import type { Subject } from '../findings.ts';
import { heading, note, paragraph, type Section } from '../page/blocks.ts';
import { facts, table, type Column } from '../page/table.ts';
import { capitalised } from '../page/words.ts';
import { exemptionTests, modelling, powerFactors } from './method-tables.ts';

const MODELS: Record<ModelName, string> = {
  auto: 'Automatic: a near-field model to suit each antenna, which errs high, and its pattern further away.',
  'far-field': 'Far field: the gain less the pattern’s losses, over 4πr², at every distance.',
  oet65: 'The cylinder and aperture formulas of FCC OET Bulletin 65, and the far-field formula beyond them.',
};

export function method(subject: Subject): Section {
  const { site, standard, hash, units, width } = subject;
  const isOwn = [...site.areas, ...site.points].some(({ reflection }) => reflection !== site.reflection);
  const reflection = `Power density is multiplied by ${formatNumber(site.reflection)}${site.reflection === 1 ? ', as in free space' : ''}`;
  return {
    title: 'Limits and method',
    content: [
      paragraph(
        'Each transmitter’s power density is divided by the limit at its own frequency, and these shares are added: ' +
          'once for the public limit and once for the occupational limit. A total of 100% is the limit. The highest ' +
          'level on an area is found by search, and is not read from the map. Percentages are rounded up.',
      ),
      facts(
        [
          ['Standard', `${standard.name}: ${standard.citation}`],
          ['Table checked against', standard.checkedAgainst],
          ['Model', MODELS[site.model]],
          [
            'Reflection',
            `${reflection}${isOwn ? ', except where an area or a point has a factor of its own' : ''}.`,
          ],
          [
            'Pattern loss',
            site.maxPatternLossDb === undefined
              ? undefined
              : `At most ${formatNumber(site.maxPatternLossDb)} dB in any direction.`,
          ],
          [
            'Body averaging',
            `On an area, ${overBody(standard, formatLength(BODY_HEIGHT_M, units, 1))}. At a named point and in the elevations, the value at the point.`,
          ],
          ['Software', `Isofield ${VERSION}`],
          ['Input', `SHA-256 of the site file and the content of its pattern files:\n${hash}`],
        ],
        width,
      ),
      ...limits(subject),
      ...powerFactors(subject),
      ...modelling(subject),
      ...exemptionTests(subject),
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

function limits({ site, standard, width }: Subject): Content[] {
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
        cell: (mhz) => formatDensity(limitWm2(standard, tier, mhz)),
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
            : `${formatDensity(wm2)}, ${minutesFor(mhz, local.averagingMinutes)}`;
        },
      },
    ];
  };
  return [
    heading('Limits at this site’s frequencies'),
    table(bands, [{ head: 'Frequency', cell: formatFrequency }, ...TIERS.flatMap(columnsOf)], width),
    note('A range of frequencies takes the strictest limit within it. 10 W/m² is 1 mW/cm².'),
  ];
}
