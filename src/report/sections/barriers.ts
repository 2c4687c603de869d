import type { Content } from 'pdfmake/interfaces';
import type { AreaResult, Sign } from '../../analysis/assessment.ts';
import { formatSafeDistance } from '../../units/format.ts';
import { barrierNames } from '../barrier-names.ts';
import { barrierPlan } from '../drawing/plan.ts';
import { signFace } from '../drawing/sign-face.ts';
import { zoneLabel } from '../drawing/symbols.ts';
import type { Subject } from '../findings.ts';
import { heading, note, paragraph, type Section } from '../page/blocks.ts';
import { shortened } from '../page/font.ts';
import { table } from '../page/table.ts';
import { titled } from './figures.ts';

const GAP = 14;

export function barriers(subject: Subject): Section | undefined {
  const { assessment, width } = subject;
  const title = 'Signs and barriers';
  const names = barrierNames(assessment.areas);
  const drawn = assessment.areas.flatMap((area, i) =>
    area.barriers.length > 0 ? [{ area, names: names[i], figure: barrierPlan(subject, area, names[i]) }] : [],
  );
  if (assessment.areas.length === 0) return undefined;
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
    opening: drawn[0].figure.height + 130,
    content: [
      paragraph(
        'Each barrier runs a little outside its zone, and ends at a wall or at the edge of the area. On an area with ' +
          'controlled access the public limit needs no barrier of its own, provided that a sign is posted at every way in.',
      ),
      ...drawn.flatMap((each) => [
        titled(each.area.id, each.figure, width),
        schedule(subject, each.area, each.names),
      ]),
      faces(subject, [...signs.values()]),
    ],
  };
}

const schedule = ({ units, width }: Subject, area: AreaResult, names: string[]): Content =>
  table(
    area.barriers.map((barrier, i) => ({ ...barrier, name: names[i] })),
    [
      { head: 'No.', cell: ({ name }) => ({ text: name, bold: true }) },
      { head: 'Encloses', cell: ({ zone }) => zoneLabel(zone) },
      { head: 'Barrier', cell: ({ required }) => (required ? 'Required' : 'Optional') },
      { head: 'Sign', cell: ({ sign }) => `${sign.word}, ${sign.colourName}` },
      { head: 'Signs', isFigure: true, cell: ({ signsAt }) => String(signsAt.length) },
      {
        head: 'Length',
        isFigure: true,
        cell: ({ runs, lengthM }) => (runs.length > 0 ? formatSafeDistance(lengthM, units) : 'Whole area'),
      },
    ],
    width,
  );

function faces({ site, width }: Subject, signs: Sign[]): Content {
  const each = (width - 2 * GAP) / 3;
  const contact = shortened(site.info.contact ?? '', 2.4 * each, 7.5, true) || '______________________';
  return {
    stack: [
      heading('What the signs say', 0),
      {
        columns: signs.map((sign) => ({ width: each, stack: [signFace(sign, contact, each)] })),
        columnGap: GAP,
        margin: [0, 2, 0, 6],
      },
      note(
        'These show the content, not the artwork: order signs made to the standard that applies at the site. Each needs a current contact.',
      ),
    ],
    unbreakable: true,
  };
}
