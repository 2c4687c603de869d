import { beamOf } from '../../antenna/cut.ts';
import { InputError } from '../../base/errors.ts';
import type { Range } from '../../geometry/vectors.ts';
import { DIPOLE_DBI } from '../../units/physics.ts';
import { MOST_CUT_SAMPLES } from '../limits.ts';
import { cutFrom, mostOf, strongestOf } from './cuts.ts';
import { stemOf, type Draft, type PatternFormat, type Sample } from './draft.ts';
import { frequencyFrom, gainFrom, tiltFrom } from './header-values.ts';
import { decimalFrom, faultAt, isBlank, lossFromField, notARow, numbersOn } from './numbers.ts';
import { withStatedTilt } from './sense.ts';
import { highestOver, type BandGain } from './with-gain.ts';

const RECORD = /^"?([a-z][a-z\d]{5}):"?[\s,;]*(.*)$/i;

const MOST_CUTS = 32;

interface NsmaCut {
  line: number;
  plane: string;
  polarisation: string;
  count?: number;
  values: Sample[];
}

interface Frequency {
  mhz: string;
  count?: number;
  cuts: NsmaCut[];
}

type Header = Map<string, string>;

/** NSMA WG16.99.050 and TIA-804-B: `KEYWRD:,value` records, with elevation positive up. */
export const nsma: PatternFormat = {
  name: 'NSMA',
  recognises: ({ lines }) =>
    lines.slice(0, 200).filter((line) => /^"?(?:REVNUM|ANTMAN|MODNUM|GUNITS|MDGAIN|PATCUT):/i.test(line))
      .length >= 2,
  read({ lines, fileName }) {
    const { header, frequencies } = recordsOf(lines);
    checkWhole(header, frequencies);
    return frequencies.map((frequency) => draftFrom(header, frequency, fileName));
  },
};

function recordsOf(lines: string[]): { header: Header; frequencies: Frequency[] } {
  const header: Header = new Map();
  const frequencies: Frequency[] = [];
  let cut: NsmaCut | undefined;
  for (const [line, whole] of lines.entries()) {
    const text = whole.slice(0, 400).split('!')[0].trim();
    if (isBlank(text)) continue;
    const [, word, rest = ''] = RECORD.exec(text) ?? [];
    if (!word) {
      const row = numbersOn(text);
      if (cut && cut.values.length >= MOST_CUT_SAMPLES)
        throw faultAt(line, `the cut has more than ${MOST_CUT_SAMPLES} angles`);
      if (cut && row && row.length >= 2 && row.length <= 3) cut.values.push([row[0], row[1]]);
      else if (cut) throw notARow(lines, line, 'an angle and a value');
      continue;
    }
    const [key, value] = [word.toUpperCase(), rest.replace(/^"|[\s,;"]+$/g, '')];
    if (key === 'PATFRE' || (frequencies.length === 0 && (key === 'PATCUT' || key === 'NUMCUT')))
      frequencies.push({ mhz: key === 'PATFRE' ? value : '', cuts: [] });
    const frequency = frequencies[frequencies.length - 1];
    if (key === 'PATCUT')
      frequency.cuts.push((cut = { line, plane: value.toUpperCase(), polarisation: '', values: [] }));
    else if (key === 'NUMCUT') frequency.count = decimalFrom(value);
    else if (key === 'POLARI' && cut) cut.polarisation = value.toUpperCase();
    else if (key === 'NUPOIN' && cut) cut.count = decimalFrom(value);
    else header.set(key, value);
    if (key === 'ENDFIL') break;
  }
  return { header, frequencies };
}

function checkWhole(header: Header, frequencies: Frequency[]): void {
  const short = frequencies
    .flatMap(({ cuts }) => cuts)
    .find(({ values, count }) => values.length < (count ?? 1));
  if (short) {
    const rows = `${short.values.length} of its ${short.count ?? 'stated'} rows`;
    throw faultAt(short.line, `the cut has ${rows}: the file is cut short`);
  }
  const lacksCuts = frequencies.some(({ cuts, count }) => cuts.length < Math.max(1, count ?? 1));
  const lacksFrequencies = frequencies.length < Math.max(1, decimalFrom(header.get('NOFREQ') ?? '') ?? 1);
  if (lacksCuts || lacksFrequencies)
    throw new InputError(
      `it holds fewer ${lacksCuts ? 'cuts' : 'frequencies'} than it states: the file is cut short`,
    );
}

const isCrossPolar = ({ polarisation }: NsmaCut): boolean => new Set(polarisation.split(/\s*\/\s*/)).size > 1;

function planeOf({ plane }: NsmaCut): 'horizontal' | 'vertical' | undefined {
  if (/^(?:H|AZ)/.test(plane) || decimalFrom(plane) === 0) return 'horizontal';
  return /^(?:V|EL)/.test(plane) || decimalFrom(plane) === 90 ? 'vertical' : undefined;
}

function draftFrom(header: Header, { mhz, cuts }: Frequency, fileName: string): Draft {
  const warnings: string[] = [];
  const [gainUnit, tableUnit = 'DBR'] = (header.get('GUNITS') ?? '').toUpperCase().split(/\s*\/\s*/);
  if (!['DBR', 'DBI', 'DBD', 'LIN'].includes(tableUnit))
    throw new InputError(`the table's unit "${tableUnit}" is not DBR, DBI, DBD or LIN`, { at: 'GUNITS' });
  const { frequencyMHz, bandMHz } = frequencyFrom(
    `${header.get('LOWFRQ') ?? ''} - ${header.get('HGHFRQ') ?? ''}`,
  );
  const own = frequencyFrom(mhz).frequencyMHz ?? frequencyMHz;
  let gains = bandGainsOf(header, gainUnit, bandMHz, warnings);

  const coPolar = cuts.filter((cut) => !isCrossPolar(cut) && planeOf(cut));
  if (coPolar.length > MOST_CUTS) throw new InputError(`it has more than ${MOST_CUTS} cuts at one frequency`);
  if (coPolar.length === 0) throw new InputError('it has no co-polar horizontal or vertical cut');
  let lossOf = (value: number): number => (tableUnit === 'LIN' ? lossFromField(value) : -value);
  if (tableUnit === 'DBI' || tableUnit === 'DBD') {
    const unitDb = tableUnit === 'DBD' ? DIPOLE_DBI : 0;
    const peak = mostOf(coPolar.flatMap(({ values }) => values.map(([, value]) => value)));
    gains =
      gains.length > 0 ? gains.map(([at, dbi]) => [at, Math.max(dbi, peak + unitDb)]) : [[0, peak + unitDb]];
    lossOf = (value) => peak - value;
  }
  const merged = (plane: string, sign: number): Sample[] => {
    const tables = coPolar
      .filter((cut) => planeOf(cut) === plane)
      .map(({ values }) => values.map(([deg, value]): Sample => [sign * deg, lossOf(value)]))
      .map((table) => (/envelope/i.test(header.get('PATTYP') ?? '') ? joined(table) : table));
    return tables.length > 1 ? strongestOf(tables) : (tables[0] ?? []);
  };
  const tiltDeg = tiltFrom(withoutTolerance(header.get('ELTILT') ?? ''));
  const horizontal = merged('horizontal', 1);
  let vertical = withStatedTilt(merged('vertical', -1), tiltDeg, warnings);
  const round =
    vertical.length === 0 ? strongestOf([horizontal, horizontal.map(([deg, db]) => [-deg, db])]) : [];
  if (round.length > 0 && beamOf(cutFrom(round)).widthDeg <= 15) {
    warnings.push('it has azimuth cuts only, as dishes do, so the beam is taken to be round.');
    vertical = round;
  }
  const gainDbi = gains.length > 0 ? highestOver(gains, { from: own ?? 0, to: own ?? Infinity }) : null;
  const name = header.get('MODNUM') || stemOf(fileName);
  return {
    name,
    format: 'nsma',
    frequencyMHz: own,
    bandMHz,
    gainDbi,
    gainSlope: gains.map(([at, dbi]) => [at, dbi - (gainDbi ?? 0)]),
    tiltDeg,
    horizontal,
    vertical,
    warnings,
  };
}

/** `16.8,0.5` is a value and its tolerance, but `16,8` has a decimal comma. */
const withoutTolerance = (value: string): string => (value.includes('.') ? value.split(',')[0] : value);

/** An envelope lists only its corners, and runs straight in dB between them. */
function joined(corners: Sample[]): Sample[] {
  return corners.flatMap(([deg, db], i) => {
    const [nextDeg, nextDb] = corners[i + 1] ?? [deg, db];
    const steps = Math.abs(nextDeg - deg) < 180 ? Math.ceil(Math.abs(nextDeg - deg) / 5) || 1 : 1;
    return Array.from({ length: steps }, (_, k): Sample => [
      deg + ((nextDeg - deg) * k) / steps,
      db + ((nextDb - db) * k) / steps,
    ]);
  });
}

/**
 * The gain across the band, in dBi. The file does not say where LWGAIN and HGGAIN were measured, so each holds over its
 * outer quarter of the band; and neither lowers MDGAIN, which errs high.
 */
function bandGainsOf(header: Header, unit: string, band: Range | undefined, warnings: string[]): BandGain[] {
  const [low, middle, high] = ['LWGAIN', 'MDGAIN', 'HGGAIN'].map((key) => {
    const stated = header.get(key);
    return stated ? gainFrom(`${withoutTolerance(stated)} ${unit}`, key === 'MDGAIN' ? warnings : []) : null;
  });
  const highest = Math.max(...[low, middle, high].filter((dbi) => dbi !== null));
  if (highest === -Infinity) return [];
  if (!band || middle === null) return [[0, highest]];
  return [low, middle, high].map((dbi, i) => [
    band.from + ((i + 1) / 4) * (band.to - band.from),
    Math.max(dbi ?? middle, middle),
  ]);
}
