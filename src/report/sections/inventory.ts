import { operatorLabel } from '../../analysis/spot.ts';
import { mainBeamOf } from '../../antenna/cut.ts';
import type { PatternSource } from '../../antenna/pattern.ts';
import type { Radiator } from '../../antenna/radiator.ts';
import {
  apertureLengthOf,
  beamwidthsOf,
  isPoint,
  shapeOf,
  sizeWarnings,
  strongestOf,
} from '../../antenna/shape.ts';
import type { Range } from '../../geometry/vectors.ts';
import { radiatorOf } from '../../field/emitter.ts';
import { listed } from '../../formats/listed.ts';
import type { Antenna, Transmitter } from '../../site/site.ts';
import { formatFrequency, formatNumber, formatPower, type LengthUnit } from '../../units/format.ts';
import { erpFromEirp } from '../../units/physics.ts';
import type { ReportData } from '../data.ts';
import { note, paragraph, type Section } from '../page/blocks.ts';
import { MARGIN, PAGE_SIZES } from '../page/style.ts';
import { table, type Column } from '../page/table.ts';
import { capitalised, figureOf } from '../page/words.ts';

interface Row {
  antenna: Antenna;
  transmitter: Transmitter;
  radiator: Radiator;
}

export function inventory({ site, units, paper }: ReportData): Section {
  const width = PAGE_SIZES[paper].height - 2 * MARGIN.side;
  const title = 'Transmitters';
  const rows = site.antennas.flatMap((antenna) =>
    antenna.transmitters.map((transmitter) => ({
      antenna,
      transmitter,
      radiator: radiatorOf(site, antenna, transmitter),
    })),
  );
  if (rows.length === 0) return { title, content: [paragraph('The site has no antennas.')] };
  return {
    title,
    isLandscape: true,
    content: [
      note(
        'One row for each antenna and band. An asterisk marks a value that was assumed or estimated rather than given. ' +
          'Power is for one transmitter, before loss; ERP is for all of them, on air. Azimuth is clockwise from north, and ' +
          'tilt is positive down. The aperture is a height, a diameter or a boom’s length.',
      ),
      table(rows, columnsIn(units), width, 7),
    ],
  };
}

const degrees = (deg: number): string => String(Number(deg.toFixed(1)));

const spanOf = ({ from, to }: Range): string =>
  from === to ? degrees(from) : `${degrees(from)} to ${degrees(to)}`;

/** A column of figures, marked in a row whose `assumed` list has one of `keys`, or where `isEstimated` says so. */
function figures(
  head: string,
  keys: string[],
  valueOf: (row: Row) => string | undefined,
  isEstimated?: (row: Row) => boolean,
): Column<Row> {
  const cell = (row: Row): string | undefined => {
    const value = valueOf(row);
    const assumed = [...row.antenna.assumed, ...row.transmitter.assumed];
    return value && (keys.some((key) => assumed.includes(key)) || isEstimated?.(row)) ? `${value}*` : value;
  };
  return { head, isFigure: true, cell };
}

const columnsIn = (units: LengthUnit): Column<Row>[] => [
  { head: 'Antenna', cell: ({ antenna }) => ({ text: antenna.id, bold: true }) },
  { head: 'Operator', cell: ({ antenna }) => operatorLabel(antenna.operator) },
  { head: 'Model and pattern', cell: modelName },
  { head: 'Status', cell: statusOf },
  figures('Frequency', ['frequency'], ({ transmitter }) => formatFrequency(transmitter.frequencyMHz)),
  figures('Power', ['power'], ({ transmitter: { powerW } }) =>
    powerW === undefined ? undefined : formatPower(powerW),
  ),
  figures('Count', ['count'], ({ transmitter }) => String(transmitter.count)),
  figures('Loss,\ndB', ['loss'], ({ transmitter }) => formatNumber(transmitter.lossDb)),
  figures('Gain,\ndBi', ['gain', 'pattern'], ({ transmitter }) =>
    formatNumber(transmitter.pattern.gainDbi, 4),
  ),
  figures('ERP', ['erp', 'eirp', 'power'], ({ transmitter }) => formatPower(erpFromEirp(transmitter.eirpW))),
  figures('Azim.,\n°', ['azimuthDeg'], ({ antenna }) => degrees(antenna.azimuthDeg)),
  figures('Mech.\ntilt, °', ['downtiltDeg'], ({ antenna }) => spanOf(antenna.downtiltDeg)),
  figures('Elec.\ntilt, °', ['electricalTiltDeg'], ({ transmitter }) => tiltOf(transmitter.pattern)),
  figures(
    'Beam,\nH × V, °',
    ['horizontalBeamwidthDeg', 'verticalBeamwidthDeg', 'pattern'],
    beamOf,
    lacksBeamwidth,
  ),
  figures(
    `Aperture,\n${units}`,
    ['size'],
    ({ radiator }) => apertureOf(radiator, units),
    ({ radiator }) => sizeWarnings(radiator, shapeOf(radiator)).length > 0,
  ),
];

function modelName({ antenna, transmitter: { pattern, assumed }, radiator }: Row): string {
  const names = pattern.type === 'measured' ? pattern.beams.map(({ name }) => name) : [];
  const source = { gain: 'gain alone', datasheet: 'datasheet', measured: listed(names, 1) }[pattern.type];
  const model = antenna.model || (isPoint(radiator) ? 'Point source' : capitalised(shapeOf(radiator).kind));
  return `${model === source ? model : `${model}, ${source}`}${assumed.includes('pattern') ? '*' : ''}`;
}

function statusOf({ antenna, transmitter }: Row): string | undefined {
  const words = [
    antenna.proposed && 'proposed',
    !(antenna.enabled && transmitter.enabled) && 'off',
    transmitter.occupationalOnly && 'occupational only',
  ];
  return capitalised(words.filter(Boolean).join(', ')) || undefined;
}

function tiltOf(pattern: PatternSource): string | undefined {
  if (pattern.type === 'gain') return undefined;
  if (pattern.type === 'datasheet') return spanOf(pattern.electricalTiltDeg);
  return pattern.electricalTiltDeg
    ? spanOf(pattern.electricalTiltDeg)
    : degrees(mainBeamOf(strongestOf(pattern).vertical, 90).peakDeg);
}

function beamOf({ radiator }: Row): string | undefined {
  if (radiator.pattern.type === 'gain') return undefined;
  const { horizontalDeg, verticalDeg } = beamwidthsOf(radiator);
  return `${degrees(horizontalDeg)} × ${degrees(verticalDeg)}`;
}

const lacksBeamwidth = ({ transmitter: { pattern } }: Row): boolean =>
  pattern.type === 'datasheet' && (!pattern.horizontalBeamwidthDeg || !pattern.verticalBeamwidthDeg);

function apertureOf(radiator: Radiator, units: LengthUnit): string | undefined {
  if (isPoint(radiator)) return undefined;
  return figureOf(apertureLengthOf(shapeOf(radiator)), units);
}
