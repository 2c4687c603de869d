import type { Content } from 'pdfmake/interfaces';
import type { Site } from '../../site/site.ts';
import type { ReportData } from '../data.ts';
import { heading, list, type Section } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { shownInSummary } from './basis.ts';

const LIMITATIONS = [
  'This is a calculation from the data in this report. It is no better than that data, and it is not a measurement.',
  'Only the listed transmitters count. Antennas on other sites add to the exposure.',
  'The buildings, areas, routes and points that are drawn are judged, and so is the open ground. A building or a ladder that is not drawn is not.',
  'The ground is level. Masts, ducts and ribbed cladding scatter nothing here, and nothing diffracts, so a hot spot near metal can be higher than shown.',
  'The power densities of different transmitters add, with no interference between them.',
  'A pattern gives two cuts through an antenna’s beam. The other directions, and the field close to the antenna, are modelled.',
  'Absorption in the body (SAR), contact currents and induced currents are not calculated.',
];

export function assumptions(data: ReportData): Section {
  const { site, width } = data;
  return {
    title: 'Assumptions and limitations',
    content: [list(LIMITATIONS, width), ...assumedValues(site, width), ...warnings(data)],
  };
}

/** Those that do not stand beside the verdict already. */
export function warnings(data: ReportData, isLeftOut = (_warning: string): boolean => false): Content[] {
  const shown = shownInSummary(data);
  const rest = data.assessment.warnings.filter((warning) => !shown.has(warning) && !isLeftOut(warning));
  return rest.length > 0 ? [heading('Warnings', 50), list(rest, data.width, true)] : [];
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
