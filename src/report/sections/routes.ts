import type { Content } from 'pdfmake/interfaces';
import type { PlaceResult } from '../../analysis/assessment.ts';
import { formatAllowed, formatCut, workplanLine } from '../../analysis/power-wording.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { stretchLine } from '../../analysis/wording.ts';
import type { Workplan } from '../../analysis/workplan/workplan.ts';
import { TIERS } from '../../rules/standard.ts';
import { lengthIn } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { chart } from '../drawing/chart.ts';
import type { Figure } from '../drawing/sheet.ts';
import { stroke } from '../drawing/svg.ts';
import { zoneLabel, zoneStyle } from '../drawing/symbols.ts';
import { heading, list, note, paragraph, type Section } from '../page/blocks.ts';
import { INK, MUTED } from '../page/style.ts';
import { table } from '../page/table.ts';
import { allowedPercentOf, presentPower } from '../page/words.ts';
import { titled } from './figures.ts';

/** Chosen: of the routes that are within both limits, the worst so many are plotted. */
const MOST_HARMLESS = 3;

export function routes(data: ReportData): Section | undefined {
  const { assessment, workplans, units, width } = data;
  const plotted = assessment.places
    .filter(({ profile = [] }) => profile.length > 0)
    .filter(({ stretches = [] }, rank) => stretches.length > 0 || rank < MOST_HARMLESS)
    .map((route) => ({ route, figure: plot(data, route) }));
  if (plotted.length === 0) return undefined;
  return {
    title: 'Routes',
    opening: plotted[0].figure.height + 130,
    content: [
      paragraph(
        'Each plot shows the level for a person whose feet are at that point of a ladder, stair, ramp or walkway.',
      ),
      ...plotted.flatMap(({ route: { id, access, stretches = [] }, figure }) => [
        titled([id, `: ${access} access`], figure, width),
        stretches.length === 0
          ? paragraph('All of it is within both limits, so there is no limit on the time spent there.')
          : list(
              stretches
                .toSorted((a, b) => Number(b.tier === access) - Number(a.tier === access))
                .map((each) => stretchLine(each, units)),
              width,
            ),
        ...workplans.filter(({ area }) => area === id).flatMap((plan) => workplan(data, plan)),
      ]),
    ],
  };
}

function plot(
  { assessment, standard, units, width }: ReportData,
  { access, profile = [], stretches = [] }: PlaceResult,
): Figure {
  const rises = profile.slice(1).map(({ at }, n) => at[2] - profile[n].at[2]);
  const [first, last] = [profile[0], profile[profile.length - 1]];
  const isClimb =
    Math.abs(last.at[2] - first.at[2]) > (last.alongM - first.alongM) / 2 &&
    (rises.every((rise) => rise >= 0) || rises.every((rise) => rise <= 0));
  return chart({
    width,
    height: isClimb ? 260 : 170,
    along: `${isClimb ? 'Height of the feet' : 'Distance along the route'}, ${units}`,
    isUpright: isClimb,
    allowedPercent: allowedPercentOf(assessment),
    curves: TIERS.map((tier) => ({
      meaning: `Of the ${tier} limit${tier === access ? ', which applies' : ''}`,
      style: tier === access ? stroke(INK, 1.3) : stroke(MUTED, 0.6),
      points: profile.map((sample) => [
        lengthIn(isClimb ? sample.at[2] : sample.alongM, units),
        sample[`${tier}Percent`],
      ]),
    })),
    bands: stretches.map(({ tier, fromM, toM, fromZ, toZ }) => ({
      from: lengthIn(isClimb ? fromZ : fromM, units),
      to: lengthIn(isClimb ? toZ : toM, units),
      meaning: zoneLabel(tier),
      style: { ...zoneStyle(standard, tier, tier === 'public' ? 0.18 : 0.6), stroke: 'none' },
    })),
  });
}

const workplan = ({ width }: ReportData, plan: Workplan): Content[] => [
  heading('Work plan', 110),
  paragraph(workplanLine(plan)),
  table(
    plan.reductions,
    [
      { head: 'Operator', cell: ({ operator }) => operatorLabel(operator) },
      { head: 'Antenna', cell: ({ antenna }) => antenna },
      { head: 'Band', cell: ({ band }) => band },
      { head: 'Turn down', isFigure: true, cell: ({ factor }) => ({ text: formatCut(factor), bold: true }) },
      { head: 'From', isFigure: true, cell: presentPower },
      { head: 'To', isFigure: true, cell: (change) => formatAllowed([change]) },
    ],
    width,
  ),
  note(
    'This is the least loss of power that does it. Have each operator confirm the change, and check it with a personal monitor.',
  ),
];
