import type { Content } from 'pdfmake/interfaces';
import { coordinatesOf, coordinatesText } from '../../geo/frame.ts';
import { nationalRuleOf } from '../../rules/national.ts';
import type { ReportData } from '../data.ts';
import { note } from '../page/blocks.ts';
import { CONTENTS, TITLE } from '../page/document.ts';
import { shortened, widthOf } from '../page/font.ts';
import { MUTED } from '../page/style.ts';
import { facts } from '../page/table.ts';
import { newcomerPanel, verdictPanel } from './verdict.ts';

const DETAIL_SIZE = 9;
const LOGO = { width: 140, height: 52 };

/** The document's title and the site's name, beside the logo. */
export function masthead({ site, pictures: { logo }, width }: ReportData, sizes: number[]): Content {
  const room = logo ? width - LOGO.width - 12 : width;
  const size = sizes.find((each) => widthOf(site.name, each, true) < 1.6 * room) ?? 13;
  const titles: Content[] = [
    { text: TITLE.toUpperCase(), color: MUTED, bold: true, fontSize: 11, characterSpacing: 1.2 },
    {
      text: shortened(site.name, 2.2 * room, size, true),
      fontSize: size,
      bold: true,
      lineHeight: 1.05,
      marginTop: 4,
    },
  ];
  const picture: Content = logo
    ? { image: logo.name, fit: [LOGO.width, LOGO.height], alignment: 'right' }
    : [];
  return { columns: [{ width: room, stack: titles }, { stack: [picture] }], margin: [0, 0, 0, 12] };
}

/** Of the middle of the antennas. */
function coordinatesLine({ site, assessment }: ReportData): string | undefined {
  const middle = coordinatesOf(site, assessment.ground.centre);
  return middle && `${coordinatesText(middle)} (WGS 84)`;
}

/** A detail as the cover gives it, on one line. */
export const briefly = (text: string, width: number): string =>
  shortened(text.replace(/\s*\n\s*/g, ', '), width - 105, DETAIL_SIZE);

export function particulars(data: ReportData): Content {
  const { site, standard, own, date, width } = data;
  const { id, address, structureType, client, preparedBy } = site.info;
  const brief = (text = ''): string => briefly(text, width);
  const limits = standard.id === 'custom' ? standard.citation : `${standard.name}: ${standard.citation}`;
  const others = [nationalRuleOf(site)?.name, ...(site.extraLimits ?? []).map((limit) => limit.id)];
  return facts(
    [
      ['Site ID', brief(id)],
      ['Address', brief(address)],
      ['Coordinates', coordinatesLine(data)],
      ['Structure', brief(structureType)],
      ['Prepared for', brief(client)],
      ['Prepared by', brief([preparedBy, own.certification?.company].filter(Boolean).join(', '))],
      ['Limits', brief(limits)],
      ['Further limits', brief(others.filter(Boolean).join(', '))],
      ['Date', date],
    ],
    width,
    DETAIL_SIZE,
  );
}

export const hashLine = ({ hash }: ReportData): Content => note(`SHA-256 of the input: ${hash}`);

/** Long text is shortened here, so that the cover stays one page. The later sections give it in full. */
export const cover = (data: ReportData): Content[] => [
  masthead(data, [24, 18]),
  particulars(data),
  { stack: [verdictPanel(data), newcomerPanel(data)], margin: [0, 6, 0, 4] },
  { text: 'Contents', bold: true, fontSize: 10.5, margin: [0, 0, 0, 2] },
  {
    columns: CONTENTS.map((id) => ({ toc: { id } })),
    columnGap: 24,
    fontSize: 8.5,
    lineHeight: 1,
    marginBottom: 10,
  },
  hashLine(data),
];
