import type { Content } from 'pdfmake/interfaces';
import type { Site, Transmitter } from '../../site/site.ts';
import {
  formatFrequency,
  formatLength,
  formatNumber,
  formatPercent,
  formatPower,
  formatSafeDistance,
} from '../../units/format.ts';
import { onAir } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import { heading, paragraph } from '../page/blocks.ts';
import { table } from '../page/table.ts';

interface Source {
  antenna: string;
  transmitter: number;
}

/** Where no exemption holds, the sources that come furthest from one say why. */
const MOST_TESTS_SHOWN = 5;

export const transmitterOf = (site: Site, { antenna, transmitter }: Source): Transmitter =>
  site.antennas.filter(({ id }) => id === antenna)[0].transmitters[transmitter];

export const bandOf = (site: Site, source: Source): string =>
  formatFrequency(transmitterOf(site, source).frequencyMHz);

/** One row for each distinct text, naming the antennas and bands that it holds for. */
function grouped(site: Site, entries: (Source & { text: string })[]): { text: string; sources: string }[] {
  const groups = new Map<string, Map<string, string[]>>();
  for (const entry of entries) {
    const byBand = groups.get(entry.text) ?? new Map<string, string[]>();
    const band = bandOf(site, entry);
    groups.set(entry.text, byBand.set(band, [...(byBand.get(band) ?? []), entry.antenna]));
  }
  return [...groups].map(([text, byBand]) => ({
    text,
    sources: [...byBand].map(([band, ids]) => `${[...new Set(ids)].join(', ')} at ${band}`).join('; '),
  }));
}

const groupTable = (
  { site, width }: ReportData,
  head: string,
  entries: (Source & { text: string })[],
): Content =>
  table(
    grouped(site, entries),
    [
      { head: 'Antennas', cell: ({ sources }) => sources },
      { head, cell: ({ text }) => text },
    ],
    width,
    7,
  );

export function factorsOf({ duty, powerReduction, keying, assumed }: Transmitter): string {
  const marked = (key: string, value: number): string =>
    `${formatNumber(value)}${assumed.includes(key) ? ' (assumed)' : ''}`;
  return [
    duty !== 1 && `Duty ${marked('duty', duty)}.`,
    powerReduction !== 1 && `Power reduction factor ${marked('powerReduction', powerReduction)}.`,
    keying && `${formatNumber(keying.onMinutes)} min on and ${formatNumber(keying.offMinutes)} min off.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function powerFactors(data: ReportData): Content[] {
  const entries = onAir(data.site)
    .flatMap(({ id, transmitters }) =>
      transmitters.map((each, transmitter) => ({
        antenna: id,
        transmitter,
        text: each.enabled ? factorsOf(each) : '',
      })),
    )
    .filter(({ text }) => text);
  const exception =
    entries.length > 0
      ? ', except as below. The results hold only while the operators keep to these factors'
      : '';
  return [
    heading('Duty and power reduction', entries.length > 0 ? 110 : 50),
    paragraph(`Every transmitter is taken to run at full power all the time${exception}.`),
    groupTable(data, 'Factors', entries),
  ];
}

export function modelling(data: ReportData): Content[] {
  const entries = data.methods.map(({ method, ...source }) => ({ ...source, text: method }));
  return entries.length > 0
    ? [heading('How each antenna was modelled'), groupTable(data, 'Model', entries)]
    : [];
}

export function exemptionTests({ site, assessment: { fcc }, units, width }: ReportData): Content[] {
  if (!fcc || fcc.exemption.sources.length === 0) return [];
  const { exempt, reason, sources } = fcc.exemption;
  const shown = exempt
    ? sources
    : sources.toSorted((a, b) => (b.ratio ?? 1e99) - (a.ratio ?? 1e99)).slice(0, MOST_TESTS_SHOWN);
  const part =
    shown.length < sources.length ? ` Of ${sources.length} sources, these come furthest from exemption.` : '';
  return [
    heading('Exemption tests of 47 CFR 1.1307(b)(3)', 130),
    paragraph(`${reason} An exemption excuses the evaluation, never the limits.${part}`),
    table(
      shown,
      [
        { head: 'Antenna', cell: ({ antenna }) => antenna },
        { head: 'Frequency', isFigure: true, cell: (source) => bandOf(site, source) },
        { head: 'Average ERP', isFigure: true, cell: ({ erpW }) => formatPower(erpW) },
        {
          head: 'Nearest person',
          isFigure: true,
          cell: ({ distanceM }) => (distanceM === undefined ? undefined : formatLength(distanceM, units)),
        },
        {
          head: 'Test',
          isFigure: true,
          cell: ({ test, distanceM }) => test ?? (distanceM === undefined ? undefined : 'None applies'),
        },
        {
          head: 'Of its threshold',
          isFigure: true,
          cell: ({ ratio }) => (ratio === undefined ? undefined : formatPercent(100 * ratio)),
        },
        {
          head: 'Exempt alone from',
          isFigure: true,
          cell: ({ exemptFromM }) => formatSafeDistance(exemptFromM, units),
        },
      ],
      width,
    ),
  ];
}
