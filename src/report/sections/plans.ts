import type { Content } from 'pdfmake/interfaces';
import type { FloorResult } from '../../analysis/assessment.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { judgedTierOf } from '../../analysis/tiers.ts';
import { formatM2, formatSpot, placeTitle } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { TIERS } from '../../rules/standard.ts';
import { formatLength, formatPercent } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { alonePlan, exposurePlan } from '../drawing/floor-plan.ts';
import type { WholeFloor } from '../findings/floors.ts';
import { note, paragraph, type Section } from '../page/blocks.ts';
import { table, type Column } from '../page/table.ts';
import { accessOf, allowedPercentOf, judged, sentences } from '../page/words.ts';
import { titled } from './figures.ts';

const MOST_SHARES = 8;

export function plans(data: ReportData): Section | undefined {
  const { planned } = data;
  if (planned.length === 0) return undefined;
  const drawn = planned.map((floor) => planWithLevels(data, floor));
  return {
    title: 'Exposure on each floor',
    opening: drawn[0].height + 70,
    content: [
      paragraph(
        'Each plan shows the level for a standing person, from every antenna that is on air or proposed. Small floors, and those far within the limits, are in the table of places alone.',
      ),
      ...drawn.flatMap(({ content }, n) => [content, ...aloneOn(data, n)]),
    ],
  };
}

function planWithLevels(data: ReportData, floor: WholeFloor): { content: Content; height: number } {
  const figure = exposurePlan(data, floor);
  const title = [placeTitle(floor), `, at ${formatLength(floor.z, data.units)}`];
  return {
    content: [titled(title, figure, data.width), levels(data, floor), remarksOn(data, floor.parts[0])],
    height: figure.height + 80,
  };
}

function aloneOn(data: ReportData, index: number): Content[] {
  const { alone, planned, units, width } = data;
  const map = alone?.maps.find(({ floor }) => floor === index);
  if (!alone || !map) return [];
  const highest = TIERS.map((tier) => `${formatPercent(map.highest[tier].percent)} of the ${tier} limit`);
  return [
    titled(
      [`${placeTitle(planned[index])}: ${alone.operator ?? 'the proposal'}`, ' alone'],
      alonePlan(data, alone, map),
      width,
      note(
        `From ${listed(alone.antennas, 12)} only: at most ${highest.join(' and ')}, at ${formatSpot(map.highest.public.at, units)}.`,
      ),
    ),
  ];
}

function levels({ assessment, units, width }: ReportData, { parts }: WholeFloor): Content {
  const highest = TIERS.map((tier): Column<FloorResult> => ({
    head: `Of ${tier} limit`,
    isFigure: true,
    cell({ access, highest: spots }) {
      const percent = spots[tier].percent[tier];
      const text = formatPercent(percent);
      return tier === access ? judged(text, percent <= allowedPercentOf(assessment)) : text;
    },
  }));
  return table(
    parts,
    [
      {
        head: 'Part',
        cell: ({ id, within }) =>
          within !== undefined ? `Behind ${id}` : parts.length > 1 ? 'Open floor' : undefined,
      },
      { head: 'Access', cell: accessOf },
      ...highest,
      { head: 'Worst spot', isFigure: true, cell: ({ at }) => formatSpot(at, units) },
      { head: 'Over public', isFigure: true, cell: ({ overPublicM2 }) => formatM2(overPublicM2, units) },
      {
        head: 'Over occupational',
        isFigure: true,
        cell: ({ overOccupationalM2 }) => formatM2(overOccupationalM2, units),
      },
    ],
    width,
    7.5,
  );
}

function remarksOn({ standard: { categories } }: ReportData, floor: FloorResult): Content {
  const { highest, category } = floor;
  const tier = judgedTierOf(floor);
  const shares = highest[tier].shares.map(
    ({ operator, percent }) => `${operatorLabel(operator)} ${formatPercent(percent[tier])}`,
  );
  return note(
    sentences(
      shares.length > 1 && `Of the ${tier} limit at the marked spot: ${listed(shares, MOST_SHARES)}.`,
      highest[tier].isBound &&
        'The marked spot is so close to an antenna that its level is a bound, which errs high.',
      highest.occupational.percent.occupational > highest.public.percent.public &&
        'The two limits are defined differently, so here the occupational one is the stricter.',
      category && categories && `${categories.authority} ${categories.rules[category].name}.`,
    ),
  );
}
