import type { Content } from 'pdfmake/interfaces';
import type { ReportData } from '../data.ts';
import { paragraph, type Section } from '../page/blocks.ts';
import { shortened } from '../page/font.ts';
import { INK, MUTED, RULE } from '../page/style.ts';
import { sentences } from '../page/words.ts';
import { USUAL_STATEMENT } from '../statement.ts';
import { conclusionOf } from './verdict.ts';

/** In points: an engineer's seal is up to 2 in across. */
const STAMP = 150;
const GAP = 16;
const CAPTION = { fontSize: 7.5, color: MUTED };

/** A line to write on, with whatever the user has already given. */
const blank = (caption: string, length: number, value = ''): Content => ({
  stack: [
    { text: shortened(value, length, 9) || ' ', marginTop: 9 },
    { canvas: [{ type: 'line', x1: 0, y1: 1, x2: length, y2: 1, lineWidth: 0.6, lineColor: INK }] },
    { text: caption, ...CAPTION, marginTop: 2 },
  ],
});

/** Left for the user to complete: Isofield certifies nothing. */
export function certification({ site, assessment, own, hash, width }: ReportData): Section {
  const { statement, qualification, company, reviewer } = own.certification ?? {};
  const length = (width - STAMP - 2 * GAP) / 2;
  const column = (...lines: [caption: string, value?: string][]): Content & { width: number } => ({
    width: length,
    stack: lines.map(([caption, value]) => blank(caption, length, value)),
  });
  const words = statement?.trim() || USUAL_STATEMENT;
  return {
    title: 'Certification',
    opening: 225 + words.length / 9,
    content: [
      paragraph(words),
      paragraph(
        sentences(
          assessment.standing !== 'not-assessed' &&
            `The conclusion is that the site ${conclusionOf(assessment)}.`,
          `This applies to the input whose hash begins ${hash.slice(0, 12)}, and is not certified until it is signed.`,
        ),
      ),
      {
        unbreakable: true,
        columnGap: GAP,
        columns: [
          column(
            ['Prepared by', site.info.preparedBy],
            ['Qualification or licence', qualification],
            ['Company', company],
            ['Signature and date'],
          ),
          column(
            ['Reviewed by', reviewer],
            ['Qualification or licence'],
            ['Company'],
            ['Signature and date'],
          ),
          {
            width: STAMP,
            stack: [
              { canvas: [{ type: 'rect', x: 0, y: 0, w: STAMP, h: STAMP, lineWidth: 0.6, lineColor: RULE }] },
              { text: 'Stamp', ...CAPTION, relativePosition: { x: 4, y: -13 } },
            ],
          },
        ],
      },
    ],
  };
}
