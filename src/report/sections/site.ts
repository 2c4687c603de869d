import type { Content } from 'pdfmake/interfaces';
import { HEIGHT_DOUBT_M } from '../../analysis/assess/heights.ts';
import type { EntranceFinding } from '../../analysis/controls/findings.ts';
import { formatSpot, placeLabel, placeTitle } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { coordinatesText } from '../../geo/frame.ts';
import { summaryOf } from '../../geo/surroundings/summary.ts';
import type { Site } from '../../site/site.ts';
import { formatLength } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { sitePlans } from '../drawing/site-plan.ts';
import { heading, note, paragraph, under, type Section } from '../page/blocks.ts';
import { BAD } from '../page/style.ts';
import { facts, table, type Cell } from '../page/table.ts';
import { buildingName, counted, operatorsIn, sentences } from '../page/words.ts';
import { briefly } from './cover.ts';

const MOST_HEIGHTS = 20;

export const attributionOf = ({ surroundings }: Site): string | undefined =>
  surroundings?.attribution && `Building data: ${surroundings.attribution}`;

function buildingsLine(site: Site): string | undefined {
  if (!site.surroundings) return undefined;
  const { buildings, assumedHeights, heightsFromFloors, estimatedHeights } = summaryOf(site);
  const heights = [
    assumedHeights > 0 && `${assumedHeights} assumed`,
    heightsFromFloors > 0 && `${heightsFromFloors} from a count of floors`,
    estimatedHeights > 0 && `${estimatedHeights} estimated by the data’s maker`,
  ].filter(Boolean);
  const { file } = site.surroundings;
  return sentences(
    `${counted(buildings, 'building')} imported${file ? ` from ${file}` : ''}.`,
    heights.length > 0 && `Heights: ${heights.join(', ')}.`,
    attributionOf(site),
  );
}

export function siteAndAccess(data: ReportData): Section {
  const { site, assessment, width } = data;
  const { info, origin } = site;
  const plans = sitePlans(data);
  const unlessOnCover = (text = ''): string => (briefly(text, width) === text ? '' : text);
  return {
    title: 'Site and access',
    opening: (plans[0]?.height ?? 0) + 110,
    content: [
      facts(
        [
          ['Site', unlessOnCover(site.name)],
          ['Site ID', unlessOnCover(info.id)],
          ['Address', unlessOnCover(info.address)],
          ['Origin of the plans', origin && `${coordinatesText(origin)}. North is true north.`],
          ['Structure', unlessOnCover(info.structureType)],
          ['Prepared for', unlessOnCover(info.client)],
          ['Prepared by', unlessOnCover(info.preparedBy)],
          ['Contact', info.contact],
          ['Operators', operatorsIn(assessment.operators)],
          ['Surroundings', buildingsLine(site)],
          ['Notes', info.notes],
        ],
        width,
      ),
      ...plans.map(({ content }) => content),
      ...access(data),
      ...assumedHeights(data),
    ],
  };
}

function lockOf({ locked, lockProposed, proposed }: EntranceFinding): Cell {
  if (lockProposed && !locked) return 'Lock proposed';
  if (!locked) return { text: 'Not locked', color: BAD, bold: true };
  return proposed ? 'Proposed, locked' : 'Locked';
}

function access({ assessment: { places, controls }, units, width }: ReportData): Content[] {
  if (places.length === 0) return [];
  const { entrances, signs } = controls;
  const posted = signs.filter(({ proposed }) => !proposed);
  const controlled = places.filter((place) => place.access === 'occupational').map(placeLabel);
  return [
    heading('Who may go where'),
    paragraph(
      sentences(
        'The public limit applies wherever anyone may go. The occupational limit applies only where access is controlled, and those who enter know of the exposure and are trained to limit it.',
        controlled.length > 0
          ? `Here that is taken to hold for: ${listed(controlled, 20)}.`
          : 'No place here is taken to be such.',
        controlled.length > 0 &&
          entrances.length === 0 &&
          'No way in is recorded, so its locks have not been checked.',
        controlled.length > 0 && posted.length === 0 && 'No existing sign is recorded.',
      ),
    ),
    ...under(
      'Ways in',
      entrances,
      table(
        entrances,
        [
          { head: 'Way in', cell: ({ id }) => id },
          { head: 'Leads to', cell: ({ leadsTo }) => leadsTo.map(placeTitle).join('; ') || undefined },
          { head: 'Lock', cell: lockOf },
          {
            head: 'East, north, height',
            isFigure: true,
            cell: ({ position }) => formatSpot(position, units),
          },
        ],
        width,
      ),
    ),
    ...under(
      'Existing signs',
      posted,
      table(
        posted,
        [
          { head: 'Sign', cell: ({ id }) => id },
          { head: 'Signal word', cell: ({ word }) => word },
          {
            head: 'East, north, height',
            isFigure: true,
            cell: ({ position }) => formatSpot(position, units),
          },
        ],
        width,
      ),
    ),
  ];
}

function assumedHeights({
  site,
  assessment: { heightsThatMatter = [] },
  units,
  width,
}: ReportData): Content[] {
  const doubted = site.structures.filter(({ id }) => heightsThatMatter.includes(id));
  return under(
    'Assumed heights that could change the verdict',
    doubted,
    table(
      doubted.slice(0, MOST_HEIGHTS),
      [
        { head: 'Building', cell: ({ id }) => buildingName(site, id) },
        {
          head: 'Assumed height',
          isFigure: true,
          cell: ({ base, top }) => formatLength(top - base, units, 1),
        },
        { head: 'Its roof is at', isFigure: true, cell: ({ top }) => formatLength(top, units, 1) },
      ],
      width,
    ),
    note(
      sentences(
        `Each is over a limit as it stands, or would be if it were up to ${formatLength(HEIGHT_DOUBT_M, units, 0)} taller. Measure these first.`,
        doubted.length > MOST_HEIGHTS &&
          `So are ${listed(
            doubted.slice(MOST_HEIGHTS).map(({ id }) => id),
            100,
          )}.`,
      ),
    ),
  );
}
