import type { Content } from 'pdfmake/interfaces';
import { formatM2, formatSpot } from '../../analysis/wording.ts';
import { formatLength, formatNumber } from '../../units/format.ts';
import { sitePlan } from '../drawing/plan.ts';
import type { Subject } from '../findings.ts';
import { heading, paragraph, type Section } from '../page/blocks.ts';
import { facts, table } from '../page/table.ts';
import { accessOf, operatorsIn } from '../page/words.ts';

export function siteAndAccess(subject: Subject): Section {
  const { site, assessment, width } = subject;
  const { info } = site;
  const plan = sitePlan(subject);
  return {
    title: 'Site and access',
    opening: (plan?.height ?? 0) + 150,
    content: [
      facts(
        [
          ['Site', site.name.trim() || 'Unnamed'],
          ['Site ID', info.id],
          ['Address', info.address],
          ['Structure', info.structureType],
          ['Prepared for', info.client],
          ['Prepared by', info.preparedBy],
          ['Contact', info.contact],
          ['Operators', operatorsIn(assessment.operators)],
          ['Notes', info.notes],
        ],
        width,
      ),
      plan?.content ?? [],
      ...places(subject),
    ],
  };
}

function places({ site, assessment, units, width }: Subject): Content[] {
  if (assessment.verdict === 'nothing-to-assess') return [];
  return [
    heading('Who may go where', 120),
    paragraph(
      'The public limit applies wherever anyone may go. The occupational limit applies only where access is ' +
        'controlled, and those who enter know of the exposure and are trained to limit it.',
    ),
    table(
      site.areas.map((area, i) => ({ ...area, floorM2: assessment.areas[i].floorM2 })),
      [
        { head: 'Area', cell: ({ id }) => id },
        { head: 'Access', cell: accessOf },
        { head: 'Height', isFigure: true, cell: ({ z }) => formatLength(z, units) },
        { head: 'Open floor', isFigure: true, cell: ({ floorM2 }) => formatM2(floorM2, units) },
        { head: 'Reflection factor', isFigure: true, cell: ({ reflection }) => formatNumber(reflection) },
      ],
      width,
    ),
    table(
      site.points,
      [
        { head: 'Point', cell: ({ id }) => id },
        { head: 'Access', cell: accessOf },
        { head: 'East, north, height', isFigure: true, cell: ({ position }) => formatSpot(position, units) },
        {
          head: 'Attenuation',
          isFigure: true,
          cell: ({ attenuationDb }) => `${formatNumber(attenuationDb)} dB`,
        },
        { head: 'Reflection factor', isFigure: true, cell: ({ reflection }) => formatNumber(reflection) },
      ],
      width,
    ),
  ];
}
