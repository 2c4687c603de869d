import type { Content } from 'pdfmake/interfaces';
import type { Headroom } from '../../analysis/headroom/headroom.ts';
import {
  formatAllowed,
  formatFactor,
  formatTotal,
  headroomLine,
  restraintOf,
} from '../../analysis/power-wording.ts';
import { formatSpot, newcomerLine, placeLabel } from '../../analysis/wording.ts';
import { formatLength, formatNumber } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { mountPlan } from '../drawing/site-plan.ts';
import type { CoLocation } from '../findings/co-location.ts';
import { heading, note, paragraph, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { capitalised, presentPower, sentences } from '../page/words.ts';

export function coLocation(data: ReportData): Section | undefined {
  const { assessment, coLocation: answers, standard } = data;
  if (!assessment.newcomer || !answers) return undefined;
  const { headroom, searches, refusals } = answers;
  const rule = standard.sharedDutyClause
    ? `The 5% threshold is that of ${standard.sharedDutyClause}.`
    : 'The 5% threshold is the FCC’s, and is given here as a guide.';
  return {
    title: 'Co-location',
    opening: 220,
    content: [
      heading('What the proposal adds', 0),
      paragraph(sentences(newcomerLine(assessment.newcomer), assessment.newcomer.whereOver && rule)),
      ...(headroom ? allowance(data, headroom) : []),
      ...(searches.length > 0 ? mounts(data, searches) : []),
      ...refusals.map((refusal) => note(`${capitalised(refusal)}.`)),
    ],
  };
}

function allowance({ units, width }: ReportData, headroom: Headroom): Content[] {
  const { transmitters } = headroom.fivePercent;
  return [
    heading('The power that it may have', 120),
    paragraph(headroomLine(headroom, units)),
    table(
      transmitters,
      [
        { head: 'Antenna', cell: ({ antenna }) => antenna },
        { head: 'Band', cell: ({ band }) => band },
        { head: 'As proposed', isFigure: true, cell: presentPower },
        {
          head: 'At most',
          isFigure: true,
          cell: (change) => ({ text: formatAllowed([change]), bold: true }),
        },
      ],
      width,
    ),
    note('Powers are before loss, and all rise or fall together.'),
  ];
}

function mounts(data: ReportData, searches: CoLocation['searches']): Content[] {
  const { units, width } = data;
  const rows = searches.flatMap(({ floor, placement: { antenna, candidates, overWithoutIt } }) =>
    candidates.map((candidate) => ({
      antenna,
      floor,
      candidate,
      overWithoutIt,
      allowed: candidate.fivePercent ?? candidate,
    })),
  );
  const plan = mountPlan(
    data,
    rows.map(({ candidate }) => candidate),
  );
  return [
    heading('Candidate mounts', 150),
    paragraph(
      sentences(
        `These are the positions on ${[...new Set(searches.map(({ floor }) => placeLabel(floor)))].join(' and ')} that allow the most power, at the proposed height, azimuth and tilt.`,
        data.assessment.newcomer?.antennas.length !== 1 &&
          'Each moves one antenna, and leaves the others as proposed.',
        'Whether a mount can be built there, and has a clear view, is not considered.',
      ),
    ),
    table(
      rows,
      [
        { head: 'No.', cell: (row) => ({ text: String(rows.indexOf(row) + 1), bold: true }) },
        { head: 'Antenna', cell: ({ antenna }) => antenna },
        {
          head: 'East, north, height',
          isFigure: true,
          cell: ({ candidate }) => formatSpot(candidate.position, units),
        },
        {
          head: 'Above the floor',
          isFigure: true,
          cell: ({ candidate, floor }) => formatLength(candidate.position[2] - floor.z, units),
        },
        {
          head: 'Azimuth',
          isFigure: true,
          cell: ({ candidate }) => `${formatNumber(candidate.azimuthDeg, 4)}°`,
        },
        {
          head: 'At most, in all',
          isFigure: true,
          cell: ({ allowed }) => ({
            text: `${formatTotal(allowed.transmitters)} (${formatFactor(allowed.factor)})`,
            bold: true,
          }),
        },
        {
          head: 'Held back by',
          cell: ({ allowed, overWithoutIt }) => capitalised(restraintOf(allowed, overWithoutIt)),
        },
      ],
      width,
    ),
    plan.content,
  ];
}
