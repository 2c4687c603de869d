// The short report on one radio: what an equipment filing holds.
import type { Content } from 'pdfmake/interfaces';
import { clearanceLine } from '../../analysis/wording.ts';
import { LEAST_DISTANCE_M } from '../../field/safe-distance.ts';
import { limitWm2 } from '../../rules/limits.ts';
import { TIERS, type Tier } from '../../rules/standard.ts';
import type { Site, Transmitter } from '../../site/site.ts';
import { formatFrequency, formatNumber, formatPower, formatSafeDistance } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { exposurePlan } from '../drawing/floor-plan.ts';
import type { OneRadio } from '../findings/radio.ts';
import { list, note, panel, paragraph, type Section } from '../page/blocks.ts';
import { INK, MUTED } from '../page/style.ts';
import { facts, table, type Cell, type Column } from '../page/table.ts';
import { capitalised, densityIn, inBothUnits, sentences } from '../page/words.ts';
import { warnings } from './assumptions.ts';
import { certification } from './certification.ts';
import { hashLine, masthead, particulars } from './cover.ts';
import { measurements } from './measurements.ts';
import { signWording, suggestion } from './measures.ts';
import { factorsOf } from './method-tables.ts';
import { ownTexts, photographs } from './own-content.ts';
import { worstPlaces } from './places.ts';
import { reflectionLine, usesSurfaces } from './propagation.ts';
import { OCCUPATIONAL_ONLY } from './safety.ts';
import { basis, checks } from './basis.ts';
import { uncertainty } from './uncertainty.ts';
import { conclusionOf, verdictPanel } from './verdict.ts';

const COLUMN_GAP = 18;

export const radioOpening = (data: ReportData): Content[] => [
  masthead(data, [20, 16]),
  particulars(data),
  distances(data),
  hashLine(data),
];

export const radioSections = (data: ReportData, radio: OneRadio): Section[] =>
  [
    calculation(data, radio),
    byGain(data, radio),
    places(data),
    measurements(data),
    data.assessment.uncertainty && uncertainty(data),
    ownTexts(data),
    photographs(data),
    conditions(data),
    certification(data),
  ].flatMap((section) => section ?? []);

function distances({ site, assessment, standard, units, width }: ReportData): Content {
  const [distance] = assessment.distances;
  const { frequencyMHz, occupationalOnly } = transmitterIn(site);
  const figure = (tier: Tier): Content => ({
    stack: [
      { text: `${capitalised(tier)} safe distance`, bold: true },
      { text: inBothUnits(distance[`${tier}M`], units), bold: true, fontSize: 17 },
      { text: `to stay within ${densityIn(standard, limitWm2(standard, tier, frequencyMHz))}`, color: MUTED },
    ],
  });
  const text = sentences(
    'Keep people at least this far from the antenna’s centre while it transmits.',
    occupationalOnly && 'This radio is classed for occupational use only.',
    assessment.places.length > 0 &&
      `Where it is drawn, the site ${conclusionOf(assessment)}: see “Where it stands”.`,
  );
  return panel(INK, [{ columns: TIERS.map(figure) }, { text, marginTop: 4 }], width);
}

const transmitterIn = ({ antennas }: Site): Transmitter => antennas.flatMap((each) => each.transmitters)[0];

function calculation(
  { site, assessment, standard, methods, units, width }: ReportData,
  { formulaM }: OneRadio,
): Section {
  const transmitter = transmitterIn(site);
  const { frequencyMHz, powerW, count, lossDb, eirpW, pattern } = transmitter;
  const [antenna] = site.antennas.filter(({ transmitters }) => transmitters.length > 0);
  const isFormula = TIERS.every(
    (tier) => formatSafeDistance(formulaM[tier]) === formatSafeDistance(assessment.distances[0][`${tier}M`]),
  );
  const half = (width - COLUMN_GAP) / 2;
  const hasPower = powerW !== undefined;
  const halves: [string, Cell | undefined][][] = [
    [
      ['Antenna', [antenna.id, antenna.model, antenna.operator].filter(Boolean).join(', ')],
      ['Frequency', formatFrequency(frequencyMHz)],
      ['Power', hasPower ? `${count === 1 ? '' : `${count} × `}${formatPower(powerW)}` : undefined],
      ['Factors', factorsOf(transmitter)],
    ],
    [
      ['Gain', hasPower || pattern.gainDbi !== 0 ? `${formatNumber(pattern.gainDbi, 4)} dBi` : undefined],
      ['Cable loss', hasPower ? `${formatNumber(lossDb)} dB` : undefined],
      ['EIRP', formatPower(eirpW)],
    ],
  ];
  return {
    title: 'The radio and the calculation',
    opening: 0,
    content: [
      {
        columns: halves.map((rows) => ({ width: half, stack: [facts(rows, half, 8)] })),
        columnGap: COLUMN_GAP,
      },
      paragraph(
        sentences(
          'In the main beam the power density at a distance R is S = EIRP / 4πR², so the limit is reached at R = √(EIRP / 4πS).',
          !isFormula &&
            `That gives ${TIERS.map((tier) => formatSafeDistance(formulaM[tier], units)).join(' and ')}. The distances above come from a model of this antenna: ${methods[0].method}`,
          reflectionLine({ ...site, surfaces: false }),
          `Distances are rounded up, and are never under ${formatSafeDistance(LEAST_DISTANCE_M, units)}.`,
        ),
      ),
      paragraph(site.info.notes ?? ''),
      note(`The limits were checked against: ${standard.checkedAgainst}`),
    ],
  };
}

function byGain({ site, units, width }: ReportData, { byGain: rows }: OneRadio): Section | undefined {
  if (rows.length === 0) return undefined;
  const own = rows.find(({ eirpW }) => eirpW >= transmitterIn(site).eirpW * (1 - 1e-9));
  const each = (width - 2 * COLUMN_GAP) / 3;
  const perColumn = Math.ceil(rows.length / 3);
  type Row = (typeof rows)[number];
  const column = (head: string, textOf: (row: Row) => string): Column<Row> => ({
    head,
    isFigure: true,
    cell: (row) => ({ text: textOf(row), bold: row === own }),
  });
  const columns = [
    column('dBi', ({ gainDbi }) => String(gainDbi)),
    column('EIRP', ({ eirpW }) => formatPower(eirpW)),
    ...TIERS.map((tier) =>
      column(tier === 'public' ? 'Public' : 'Occup.', ({ distanceM }) =>
        formatSafeDistance(distanceM[tier], units),
      ),
    ),
  ];
  return {
    title: 'Safe distance by gain',
    opening: 80 + 14 * perColumn,
    content: [
      note(
        'The same radio on other antennas, by the formula. The gain is the antenna’s less the cable’s loss, and the bold row covers this one.',
      ),
      {
        columns: [0, 1, 2].map((n) => ({
          width: each,
          stack: [table(rows.slice(n * perColumn, (n + 1) * perColumn), columns, each, 7)],
        })),
        columnGap: COLUMN_GAP,
      },
    ],
  };
}

function places(data: ReportData): Section | undefined {
  const { site, assessment, planned } = data;
  if (assessment.places.length === 0) return undefined;
  return {
    title: 'Where it stands',
    opening: 250,
    content: [
      verdictPanel(data, 12),
      checks(data),
      ...worstPlaces(data),
      note(
        [...site.areas, ...site.points, site].some(
          ({ reflection, surfaces }) => surfaces || reflection !== site.reflection,
        )
          ? `Unlike the safe distances, these levels allow for the reflections set for each place. ${usesSurfaces(site) ? reflectionLine({ ...site, surfaces: true }) : ''}`
          : '',
      ),
      ...basis(data),
      ...planned
        .filter(({ parts }) => parts.some(({ zones }) => zones.length > 0))
        .map((floor) => exposurePlan(data, floor).content),
      suggestion(data),
      signWording(data),
    ],
  };
}

function conditions(data: ReportData): Section {
  const { site, assessment, width } = data;
  const { fcc, verdict } = assessment;
  const isBare = verdict === 'nothing-to-assess';
  const items = [
    transmitterIn(site).occupationalOnly && `This radio is for occupational use only. ${OCCUPATIONAL_ONLY}`,
    'The distances hold for this radio alone. Other antennas nearby add to the level, and a roof or a wall can reflect more than is allowed for here.',
    isBare && clearanceLine(site),
    isBare &&
      'No place where people can be is drawn, so this report gives distances and no verdict on a site.',
    !isBare && fcc?.exemption.reason,
    'This is a calculation, not a measurement. Absorption in the body (SAR) is not calculated.',
  ];
  return {
    title: 'Conditions',
    opening: 150,
    content: [
      list(
        items.filter((item): item is string => Boolean(item)),
        width,
      ),
      ...warnings(data, (warning) => isBare && ABOUT_PLACES.test(warning)),
    ],
  };
}

/** With no place drawn, the warnings that say so are beside the point. */
const ABOUT_PLACES = /^The site has no areas|^The public limit is exceeded at ground level/;
