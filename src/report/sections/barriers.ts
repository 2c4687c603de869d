import type { Content } from 'pdfmake/interfaces';
import type { AreaResult } from '../../analysis/assessment.ts';
import { sumOf } from '../../analysis/spot.ts';
import { barrierTotals } from '../../analysis/wording.ts';
import { signOf } from '../../rules/zones.ts';
import { formatSafeDistance } from '../../units/format.ts';
import { barrierPlan } from '../drawing/plan.ts';
import { signFaces } from '../drawing/sign-faces.ts';
import { zoneLabel } from '../drawing/symbols.ts';
import type { Subject } from '../findings.ts';
import { numberedBarriers, type NumberedBarrier } from '../numbered-barriers.ts';
import { heading, note, paragraph, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { figureOf } from '../page/words.ts';
import { titled } from './figures.ts';

export function barriers(subject: Subject): Section | undefined {
  const { site, assessment, width } = subject;
  if (assessment.areas.length === 0) return undefined;
  const title = 'Signs and barriers';
  const drawn = numberedBarriers(assessment.areas).flatMap((required, i) => {
    const area = assessment.areas[i];
    return area.barriers.length > 0 ? [{ area, required, figure: barrierPlan(subject, area, required) }] : [];
  });
  if (drawn.length === 0) {
    return {
      title,
      opening: 70,
      content: [paragraph('No area is above a limit, so none needs a barrier or a warning sign.')],
    };
  }
  const signs = new Map(drawn.flatMap(({ area }) => area.barriers.map(({ sign }) => [sign.word, sign])));
  return {
    title,
    opening: drawn[0].figure.height + 160,
    content: [
      paragraph(
        'Each barrier runs a little outside its zone, and ends at a wall or at the edge of the area.',
      ),
      ...drawn.flatMap(({ area, required, figure }) => [
        titled([area.id], figure, width, wayIn(subject, area)),
        schedule(subject, required),
        totals(subject, required),
      ]),
      {
        stack: [
          heading('What the signs say', 0),
          signFaces([...signs.values()], site.info.contact ?? '', width),
          note(
            'These show the content, not the artwork: order signs made to the standard that applies at the site. Each needs a current contact.',
          ),
        ],
        unbreakable: true,
      },
    ],
  };
}

function wayIn({ standard, units }: Subject, area: AreaResult): Content {
  const optional = area.barriers.filter(({ required }) => !required);
  if (optional.length === 0) return [];
  const lengthM = sumOf(optional.map((barrier) => barrier.lengthM));
  const marking =
    lengthM > 0
      ? ` Marking that boundary on the floor is optional, and takes ${formatSafeDistance(lengthM, units)}.`
      : '';
  return paragraph(
    `Post a ${signOf(standard, 'public').word} sign at every way in to this area, because the public limit is exceeded on it.${marking}`,
  );
}

function totals({ units }: Subject, required: NumberedBarrier[]): Content {
  if (required.length < 2) return [];
  const parts = barrierTotals(required, units).map(
    ({ sign, length, signs }) => `${sign.word}: ${length}, ${signs} ${signs === 1 ? 'sign' : 'signs'}.`,
  );
  return note(`In all, ${parts.join(' ')}`);
}

const schedule = ({ units, width }: Subject, required: NumberedBarrier[]): Content =>
  table(
    required,
    [
      { head: 'Barrier', cell: ({ number }) => ({ text: number, bold: true }) },
      { head: 'Encloses', cell: ({ zone }) => zoneLabel(zone) },
      { head: 'Sign', cell: ({ sign }) => `${sign.word}, ${sign.colourName}` },
      { head: 'Signs', isFigure: true, cell: ({ signsAt }) => String(signsAt.length) },
      {
        head: `First sign at, ${units}`,
        isFigure: true,
        cell: ({ signsAt }) => signsAt[0].map((metres) => figureOf(metres, units, 1)).join(', '),
      },
      {
        head: 'Length',
        isFigure: true,
        cell: ({ runs, lengthM }) => (runs.length > 0 ? formatSafeDistance(lengthM, units) : 'Whole area'),
      },
    ],
    width,
  );
