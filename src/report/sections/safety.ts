import type { Content } from 'pdfmake/interfaces';
import { LEAST_DISTANCE_M } from '../../field/safe-distance.ts';
import { formatPower, formatSafeDistance } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { heading, list, note, paragraph, under, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { bandOf, transmitterOf } from './method-tables.ts';

const RULES = [
  'Treat every antenna as on air until its operator confirms that it is off and locked out.',
  'Touching or working on an antenna needs it switched off. Do not stand in front of one. A ladder, a lift or a platform can raise a person into a beam that passes safely over the floor.',
  'Before work inside a barrier, agree with every operator concerned what is to be turned down, and check it with a personal monitor.',
  'Untrained visitors must be told of the exposure and escorted. They may never enter a zone above the occupational limit.',
  'Anyone with an implanted medical device should take advice first: the limits do not cover interference with it.',
];

export function safety(data: ReportData): Section {
  return {
    title: 'Working safely',
    content: [list(RULES, data.width), ...duties(data), ...occupationalOnly(data)],
  };
}

function duties({ assessment: { fcc, places }, standard: { categories }, width }: ReportData): Content[] {
  if (!fcc || !categories || places.length === 0) return [];
  const rules = categories.rules[fcc.category];
  return under(
    `What ${categories.authority} ${rules.name} requires`,
    rules.duties,
    table(
      rules.duties,
      [
        { head: 'Duty', cell: ({ text }) => text },
        { head: 'Clause', isFigure: true, cell: ({ clause }) => clause },
      ],
      width,
    ),
  );
}

export const OCCUPATIONAL_ONLY =
  'Only people who know of the exposure and can control it may install such equipment or work near it. The licensee ' +
  'must keep bystanders outside the public distance, and must work it out anew for each site, with every co-located ' +
  'antenna included.';

function occupationalOnly({ site, restricted, units, width }: ReportData): Content[] {
  if (restricted.length === 0) return [];
  return [
    heading('Equipment for occupational use only', 170),
    paragraph(
      `The transmitters below are classed for occupational use only, and not for use by the general public. ${OCCUPATIONAL_ONLY}`,
    ),
    table(
      restricted,
      [
        { head: 'Antenna', cell: ({ antenna }) => antenna },
        { head: 'Frequency', isFigure: true, cell: (source) => bandOf(site, source) },
        { head: 'EIRP', isFigure: true, cell: (source) => formatPower(transmitterOf(site, source).eirpW) },
        {
          head: 'Public distance',
          isFigure: true,
          cell: ({ aloneM }) => ({ text: formatSafeDistance(aloneM.public, units), bold: true }),
        },
        {
          head: 'Occupational distance',
          isFigure: true,
          cell: ({ aloneM }) => formatSafeDistance(aloneM.occupational, units),
        },
      ],
      width,
    ),
    note(
      'These distances are for each transmitter alone, in its main beam, by the far-field formula, and never under ' +
        `${formatSafeDistance(LEAST_DISTANCE_M, units)}. The drawings include every antenna: where a zone there reaches further, the zone governs.`,
    ),
  ];
}
