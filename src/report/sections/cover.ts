import type { Content } from 'pdfmake/interfaces';
import { verdictLine } from '../../analysis/wording.ts';
import type { Subject } from '../findings.ts';
import { TITLE } from '../page/document.ts';
import { shortened, widthOf } from '../page/font.ts';
import { BAD, GOOD, INK, MARGIN, MUTED, PAGE_SIZES, WASH } from '../page/style.ts';
import { facts } from '../page/table.ts';
import { capitalised } from '../page/words.ts';

const VERDICT_COLOURS = { compliant: GOOD, 'not-compliant': BAD, 'nothing-to-assess': MUTED };

/** Long text is shortened here, so that the cover stays one page. The later sections give it in full. */
export function cover(subject: Subject): Content[] {
  const { site, standard, date, width } = subject;
  const { id, address, structureType, client } = site.info;
  const size = [26, 20].find((each) => widthOf(site.name, each, true) < 1.6 * width) ?? 14;
  const brief = (text = ''): string => shortened(text.replace(/\s*\n\s*/g, ', '), width - 105, 9.5);
  return [
    {
      text: TITLE.toUpperCase(),
      color: MUTED,
      bold: true,
      fontSize: 11,
      characterSpacing: 1.2,
      margin: [0, 14, 0, 6],
    },
    {
      text: shortened(site.name, 2.4 * width, size, true),
      fontSize: size,
      bold: true,
      lineHeight: 1.05,
      margin: [0, 0, 0, 14],
    },
    facts(
      [
        ['Site ID', brief(id)],
        ['Address', brief(address)],
        ['Structure', brief(structureType)],
        ['Prepared for', brief(client)],
        [
          'Limits',
          brief(standard.id === 'custom' ? standard.citation : `${standard.name}: ${standard.citation}`),
        ],
        ['Date', date],
      ],
      width,
      9.5,
    ),
    verdict(subject),
    {
      toc: { title: { text: 'Contents', bold: true, fontSize: 10.5, margin: [0, 0, 0, 4] } },
      lineHeight: 1.25,
    },
    signature(subject),
  ];
}

function verdict({ assessment, width }: Subject): Content {
  const briefly = <Place extends { id: string }>(place: Place): Place => ({
    ...place,
    id: shortened(place.id, 170, 10),
  });
  const { areas, points } = assessment;
  const [word, ...rest] = verdictLine({
    ...assessment,
    areas: areas.map(briefly),
    points: points.map(briefly),
  }).split(': ');
  const colour = VERDICT_COLOURS[assessment.verdict];
  const { existing } = assessment;
  // Over the limit, the reason begins with a name, which stays as it was typed.
  const sentence =
    assessment.verdict === 'not-compliant'
      ? `Over the limit: ${rest.join(': ')}`
      : capitalised(rest.join(': '));
  const stack: Content[] = [
    { text: word, bold: true, fontSize: 17, color: colour },
    { text: sentence, fontSize: 10 },
  ];
  if (assessment.compliant && areas.some(({ maxPublicPercent }) => maxPublicPercent > 100)) {
    stack.push({
      text: 'This holds only while access is controlled and signed: see “What must be done”.',
      color: MUTED,
    });
  }
  if (existing && assessment.verdict !== 'nothing-to-assess') {
    const without = existing.compliant ? 'complies' : 'does not comply';
    stack.push({
      text: `This counts the proposed antennas. Without them the site ${without}.`,
      color: MUTED,
    });
  }
  return {
    table: { widths: [width - 28], body: [[{ stack, fillColor: WASH }]] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (i) => (i === 0 ? 4 : 0),
      vLineColor: () => colour,
      paddingLeft: () => 12,
      paddingRight: () => 12,
      paddingTop: () => 9,
      paddingBottom: () => 9,
    },
    margin: [0, 10, 0, 16],
  };
}

function signature({ site, hash, paper, width }: Subject): Content {
  const blank = (caption: string, share: number, value = ''): Content & { width: number } => {
    const length = share * (width - 32);
    return {
      width: length,
      stack: [
        { text: shortened(value, length, 9) || ' ' },
        { canvas: [{ type: 'line', x1: 0, y1: 1, x2: length, y2: 1, lineWidth: 0.6, lineColor: INK }] },
        { text: caption, fontSize: 7.5, color: MUTED, margin: [0, 3, 0, 0] },
      ],
    };
  };
  return {
    absolutePosition: { x: MARGIN.side, y: PAGE_SIZES[paper].height - MARGIN.bottom - 64 },
    stack: [
      {
        columns: [
          blank('Prepared by', 0.44, site.info.preparedBy),
          blank('Signature', 0.38),
          blank('Date', 0.18),
        ],
        columnGap: 16,
      },
      { text: `SHA-256 of the input: ${hash}`, fontSize: 7.5, color: MUTED, margin: [0, 18, 0, 0] },
    ],
  };
}
