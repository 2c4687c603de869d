import { strToU8, zipSync } from 'fflate';
import { readerOf } from '../../src/antenna/cut.ts';
import { readPatternFile } from '../../src/formats/patterns/read.ts';

/** An invented antenna: its beam points 20° clockwise and 6° down, and falls faster to the left and above. */
export const GAIN_DBI = 15;
const signed = (deg) => ((((deg + 180) % 360) + 360) % 360) - 180;
const lobe = (off, below, above, floor) => Math.min(12 * (off / (off < 0 ? below : above)) ** 2, floor);
export const across = (deg) => lobe(signed(deg - 20), 50, 80, 25);
export const down = (deg) => lobe(signed(deg - 6), 10, 16, 22);

export const span = (from, to, step = 1) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);
export const CIRCLE = span(0, 359);
const db = (value) => (value + 0).toFixed(2);
const field = (lossDb) => (10 ** (-lossDb / 20)).toFixed(5);
const text = (...lines) => `${lines.flat(3).join('\n')}\n`;

export function msi({
  name = 'ACME-1234',
  mhz = 900,
  gain = '15 dBi',
  h = across,
  v = down,
  more = [],
} = {}) {
  return text(
    [`NAME ${name}`, `FREQUENCY ${mhz}`, `GAIN ${gain}`, more],
    ['HORIZONTAL 360', CIRCLE.map((deg) => `${deg} ${db(h(deg))}`)],
    ['VERTICAL 360', CIRCLE.map((deg) => `${deg} ${db(v(deg))}`)],
  );
}

/** The same antenna with another electrical tilt, named as vendors name it. */
export const tiltedMsi = (tilt, mhz = 900, model = 'ACME-1234') =>
  msi({ name: `${model}_${mhz}_0${tilt}T`, mhz, v: (deg) => down(deg + 6 - tilt) });

export function nsma({ units = 'DBI/DBR', value = (lossDb) => db(-lossDb), up = 1, extra = [] } = {}) {
  const cut = (plane, lossAt, polarisation = 'V/V') => [
    [`PATCUT:,${plane}`, `POLARI:,${polarisation}`, 'NUPOIN:,360', 'FSTLST:,-179,180'],
    span(-179, 180).map((deg) => `${deg},${value(lossAt(deg))}`),
  ];
  return text(
    ['REVNUM:,TIA/EIA-804-B', 'MODNUM:,ACME-1234', 'LOWFRQ:,880', 'HGHFRQ:,960', `GUNITS:,${units}`],
    ['MDGAIN:,15', 'ELTILT:,6', 'NOFREQ:,1', 'PATFRE:,900', `NUMCUT:,${2 + extra.length}`],
    cut('H', across),
    cut('V', (deg) => down(-up * deg)),
    extra.map((args) => cut(...args)),
    'ENDFIL:,EOF',
  );
}

export function edx({ kind = 2, elevations = span(-90, 90) } = {}) {
  const value = (lossDb) => (kind === 1 ? field(lossDb) : db(-lossDb));
  return text(
    [`'ACME-1234', 15, ${kind}`, CIRCLE.map((deg) => `${deg}, ${value(across(deg))}`), '999'],
    [`1, ${elevations.length}`, '0', elevations.map((deg) => `${-deg}, ${value(down(deg))}`)],
  );
}

/** Its horizontal cut is level, so it holds the loss of the tilt. */
export const radioMobile = (verticals = 360) =>
  text(
    CIRCLE.map((deg) => db(-across(deg) - down(0))),
    CIRCLE.slice(0, verticals).map((fromZenith) => db(-down(fromZenith - 90))),
  );

export const splatAz = (rotation = 0) =>
  text(
    `${rotation}`,
    CIRCLE.map((deg) => `${deg}\t${field(across(deg))}`),
  );
export const splatEl = (head = '0 0') =>
  text(
    head,
    span(-10, 90).map((deg) => `${deg}\t${field(down(deg))}`),
  );

export function atoll(rows = [['ACME-1234', 900, 6]], separator = '\t') {
  const cut = (plane, lossAt) =>
    `${plane} 0 360 ${CIRCLE.map((deg) => `${deg} ${db(lossAt(deg))}`).join(' ')}`;
  const header = [
    'Name',
    'Gain (dBi)',
    'Pattern',
    'Pattern Electrical Tilt (°)',
    'Physical Antenna',
    'FREQUENCY',
  ];
  const lines = rows.map(([name, mhz, tilt, model = 'ACME-1234']) => {
    const pattern = `2 ${cut(0, across)} ${cut(1, (deg) => down(deg + 6 - tilt))} 0`;
    return [name, 15, pattern, tilt, model, mhz];
  });
  return text([header, ...lines].map((cells) => cells.join(separator)));
}

export function nec({
  thetas = span(0, 180),
  phis = span(0, 358, 2),
  ground = 'FREE SPACE',
  gainAt = (theta, phi) => GAIN_DBI - across(-phi) - down(theta - 90),
} = {}) {
  const row = (theta, phi) => {
    const gain = gainAt(theta, phi);
    return `${[theta, phi, gain, -999.99, gain].map((value) => db(value).padStart(9)).join('')}  0.00000  0.00 LINEAR`;
  };
  return text(
    [
      ` DATA CARD NO.  3   RP   0   ${thetas.length}   ${phis.length}  1000`,
      ' FREQUENCY= 9.0000E+02 MHZ',
      ground,
    ],
    [' - - - RADIATION PATTERNS - - -', '', ' THETA  PHI  VERT.  HOR.  TOTAL', ' DEGREES DEGREES DB DB DB'],
    phis.map((phi) => thetas.map((theta) => row(theta, phi))),
  );
}

export const plain = (separator = ',') =>
  text(
    ['Angle', 'Horizontal (dB)', 'Vertical (dB)'].join(separator),
    span(-180, 180).map((deg) => [deg, db(-across(deg)), db(-down(-deg))].join(separator)),
  );
export const oneCut = (lossAt, angles = span(-180, 180)) =>
  text(angles.map((deg) => `${deg},${db(-lossAt(deg))}`));

export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])));
export const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);

export const read = (content, name = 'pattern.txt', options = {}) =>
  readPatternFile(bytesOf(content), name, options).patterns[0];
const readers = new WeakMap();
export function lossAt(cut, deg) {
  if (!readers.has(cut)) readers.set(cut, readerOf(cut));
  return -10 * Math.log10(readers.get(cut)(deg));
}

/** The smallest workbook that a spreadsheet would open. */
export function xlsx(sheets) {
  const main = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value, column, row) => {
    const at = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (value === '') return '';
    return typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value.replaceAll('<', '&lt;')}</t></is></c>`;
  };
  const names = Object.keys(sheets);
  const pages = Object.values(sheets).map((rows, i) => {
    const data = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join('')}</row>`,
    );
    return [
      `xl/worksheets/sheet${i}.xml`,
      `<worksheet xmlns="${main}"><sheetData>${data.join('')}</sheetData></worksheet>`,
    ];
  });
  const list = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`);
  const links = names.map(
    (_, i) => `<Relationship Id="r${i}" Type="${relations}/worksheet" Target="worksheets/sheet${i}.xml"/>`,
  );
  return zip({
    'xl/workbook.xml': `<workbook xmlns="${main}" xmlns:r="${relations}"><sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    ...Object.fromEntries(pages),
  });
}

/** A text as Windows programs save it. */
export const ENCODINGS = {
  'UTF-8 with a byte-order mark': (content) => Buffer.from(`\uFEFF${content}`),
  'UTF-16LE with a byte-order mark': (content) => Buffer.from(`\uFEFF${content}`, 'utf16le'),
  'UTF-16LE': (content) => Buffer.from(content, 'utf16le'),
  'UTF-16BE': (content) => Buffer.from(`\uFEFF${content}`, 'utf16le').swap16(),
  'Latin-1': (content) => Buffer.from(content, 'latin1'),
  'Windows line ends': (content) => Buffer.from(content.replaceAll('\n', '\r\n')),
  'old Mac line ends': (content) => Buffer.from(content.replaceAll('\n', '\r')),
  'a closing Ctrl-Z': (content) => Buffer.from(`${content}\u001A`),
};

/** A Planet .pafx's index, which names 900.pap and 1800.pap, and the text of either. */
export function pafxParts() {
  const cut = (plane, lossOf) =>
    `<${plane}s><${plane}><StartAngle>-180</StartAngle><EndAngle>179</EndAngle><Step>1</Step><Gains>${span(
      -180,
      179,
    )
      .map((deg) => -lossOf(deg))
      .join(';')}</Gains></${plane}></${plane}s>`;
  const pap = `<?xml version="1.0"?><AntennaPatterns>${cut('HorizontalPattern', across)}${cut('VerticalPattern', down)}</AntennaPatterns>`;
  const entry = (mhz) =>
    `<Pattern><Name>A&amp;B ${mhz}</Name><MeasurementFrequencyMHz>${mhz}</MeasurementFrequencyMHz><ElectricalTiltDegrees>6</ElectricalTiltDegrees><BoresightGain>12.85</BoresightGain><BoresightGainUnit>dBd</BoresightGainUnit><AntennaPatternsEntryName>${mhz}.pap</AntennaPatternsEntryName></Pattern>`;
  const index = `<?xml version="1.0"?><AntennaModel><Name>ACME-1234</Name><Patterns>${entry(900)}${entry(1800)}</Patterns></AntennaModel>`;
  return { index, pap };
}
