import type { Content } from 'pdfmake/interfaces';
import type { Site } from '../../site/site.ts';
import type { Subject } from '../findings.ts';
import { heading, list, paragraph, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';

const LIMITATIONS = [
  'This is a calculation from the data in this report. It is no better than that data, and it is not a measurement.',
  'Only the listed transmitters count. Antennas on other sites add to the exposure.',
  'Only the listed areas and points are judged. Ladders, masts and other places that are not listed are not.',
  'Structures shield nothing and scatter nothing. Reflection is a single factor, so a hot spot near metal can be higher than shown.',
  'The power densities of different transmitters add, with no interference between them.',
  'A pattern gives two cuts through an antenna’s beam. The other directions, and the field close to the antenna, are modelled.',
  'Absorption in the body (SAR), contact currents and induced currents are not calculated.',
];

export function assumptions({ site, assessment: { warnings }, width }: Subject): Section {
  return {
    title: 'Assumptions and limitations',
    content: [
      list(LIMITATIONS, width),
      ...assumedValues(site, width),
      heading('Warnings', 50),
      warnings.length > 0 ? list(warnings, width, true) : paragraph('There are none.'),
    ],
  };
}

/** `electricalTiltDeg` as `electrical tilt`. */
const inWords = (key: string): string =>
  /^ei?rp$/.test(key)
    ? key.toUpperCase()
    : key.replace(/Deg$/, '').replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function assumedValues({ antennas }: Site, width: number): Content[] {
  const groups = new Map<string, string[]>();
  for (const { id, assumed, transmitters } of antennas) {
    const keys = new Set([...assumed, ...transmitters.flatMap((transmitter) => transmitter.assumed)]);
    const values = [...keys].map(inWords).join(', ');
    if (values) groups.set(values, [...(groups.get(values) ?? []), id]);
  }
  if (groups.size === 0) return [];
  return [
    heading('Values that were assumed'),
    table(
      [...groups],
      [
        { head: 'Antennas', cell: ([, ids]) => ids.join(', ') },
        { head: 'Assumed', cell: ([values]) => values },
      ],
      width,
    ),
  ];
}
