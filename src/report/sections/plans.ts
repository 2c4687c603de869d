import type { Content } from 'pdfmake/interfaces';
import type { AreaResult } from '../../analysis/assessment.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { CATEGORIES, formatM2, formatSpot } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { TIERS } from '../../rules/standard.ts';
import { formatLength, formatPercent } from '../../units/format.ts';
import { exposurePlan } from '../drawing/plan.ts';
import type { Subject } from '../findings.ts';
import { note, paragraph, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { capitalised, judged } from '../page/words.ts';
import { titled } from './figures.ts';

const MOST_SHARES = 8;

export function plans(subject: Subject): Section | undefined {
  const { assessment, units, width } = subject;
  const drawn = assessment.areas.map((area) => ({ area, figure: exposurePlan(subject, area) }));
  if (drawn.length === 0) return undefined;
  return {
    title: 'Exposure on each area',
    opening: drawn[0].figure.height + 170,
    content: [
      paragraph(
        'Each plan shows the level for a person standing on the area, from every antenna that is on air or proposed.',
      ),
      ...drawn.flatMap(({ area, figure }) => [
        titled(
          [area.id, `: ${area.access} access, at ${formatLength(area.z, units)}`],
          figure,
          width,
          levels(subject, area),
        ),
        remarksOn(area),
      ]),
    ],
  };
}

function levels({ units, width }: Subject, area: AreaResult): Content {
  const { access, highest } = area;
  return table(
    TIERS,
    [
      { head: 'Limit', cell: (tier) => `${capitalised(tier)}${tier === access ? ' (applies here)' : ''}` },
      {
        head: 'Highest level',
        isFigure: true,
        cell: (tier) => (tier === access ? judged : formatPercent)(highest[tier].percent[tier]),
      },
      { head: 'At east, north, height', isFigure: true, cell: (tier) => formatSpot(highest[tier].at, units) },
      {
        head: 'Floor over the limit',
        isFigure: true,
        cell: (tier) => formatM2(tier === 'public' ? area.overPublicM2 : area.overOccupationalM2, units),
      },
    ],
    width,
  );
}

function remarksOn({ access, highest, category }: AreaResult): Content {
  const shares = highest[access].shares.map(
    ({ operator, percent }) => `${operatorLabel(operator)} ${formatPercent(percent[access])}`,
  );
  const remarks = [
    shares.length > 1 && `Of the ${access} limit at the marked spot: ${listed(shares, MOST_SHARES)}.`,
    highest[access].isBound &&
      'The marked spot is so close to an antenna that its level is a bound, which errs high.',
    highest.occupational.percent.occupational > highest.public.percent.public &&
      'The two limits are defined differently, so here the occupational one is the stricter: see “Limits and method”.',
    category && `FCC ${CATEGORIES[category].name}.`,
  ];
  return note(remarks.filter(Boolean).join(' '));
}
