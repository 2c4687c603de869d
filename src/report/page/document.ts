import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { VERSION } from '../../base/version.ts';
import type { ReportData } from '../data.ts';
import type { Section } from './blocks.ts';
import { shortened } from './font.ts';
import { pdfmake } from './pdfmake.ts';
import { INK, MARGIN, MUTED, PAGE_SIZES } from './style.ts';

export const TITLE = 'RF exposure assessment';

const SMALL = 7.5;
const ROOM_FOR_SECTION = 130;

/** The contents are in two columns, each a list of its own. */
export const CONTENTS = ['first', 'second'];

function titleOf({ radio, width }: ReportData, sections: Section[], i: number): Content {
  const [section, before] = [sections[i], sections[i - 1]];
  const turns = before ? Boolean(section.isLandscape) !== Boolean(before.isLandscape) : !radio;
  return {
    text: `${i + 1}  ${shortened(section.title, 0.6 * width, 14, true)}`,
    fontSize: radio ? 12 : 14,
    bold: true,
    margin: [0, turns ? 0 : radio ? 9 : 16, 0, radio ? 4 : 7],
    tocItem: CONTENTS[i < sections.length / 2 ? 0 : 1],
    outline: true,
    ...(turns
      ? { pageBreak: 'before', pageOrientation: section.isLandscape ? 'landscape' : 'portrait' }
      : { headlineLevel: section.opening ?? ROOM_FOR_SECTION }),
  };
}

const runningLine = (left: string, right: string, top: number): Content => ({
  columns: [{ text: left }, { text: right, width: 'auto' }],
  fontSize: SMALL,
  color: MUTED,
  margin: [MARGIN.side, top, MARGIN.side, 0],
});

export async function pdfFrom(
  data: ReportData,
  opening: Content[],
  sections: Section[],
): Promise<Uint8Array> {
  const { site, date, hash, paper, pictures, width } = data;
  const name = shortened(site.name, width - 150, SMALL);
  const definition: TDocumentDefinitions = {
    pageSize: PAGE_SIZES[paper],
    pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
    version: '1.5',
    language: 'en',
    info: {
      title: `${TITLE}: ${name}`,
      author: site.info.preparedBy,
      creator: `Isofield ${VERSION}`,
      // Not the time of day, so that the same input gives the same file.
      creationDate: new Date(`${date}T12:00:00Z`),
    },
    images: pictures.urls,
    defaultStyle: { font: 'Roboto', fontSize: 9, lineHeight: 1.2, color: INK },
    header: (page) => (page === 1 ? [] : runningLine(name, `${TITLE}, ${date}`, 28)),
    footer: (page, pages) =>
      runningLine(`Isofield ${VERSION}, input ${hash.slice(0, 12)}`, `Page ${page} of ${pages}`, 20),
    pageBreakBefore: ({ headlineLevel: room = 0, startPosition: { verticalRatio, pageInnerHeight } }) =>
      room > 0 && verticalRatio > 0.1 && (1 - verticalRatio) * pageInnerHeight < room,
    content: [
      ...opening,
      ...sections.flatMap((section, i) => [titleOf(data, sections, i), ...section.content]),
    ],
  };
  return new Uint8Array(await pdfmake.createPdf(definition).getBuffer());
}
