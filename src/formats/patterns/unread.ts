// Files that users take for patterns, and that Isofield knows but does not read. Each is named, with what to bring instead.
import type { Source } from './draft.ts';

interface Unread {
  what: string;
  instead: string;
  /** Matched against the start of the text. */
  content?: RegExp;
  /** For binary files, which have no text to match. */
  extension?: RegExp;
}

const GAIN_TABLE = 'export the gain in dBi against theta and phi as text';
const ASK_VENDOR = "use the vendor's MSI, NSMA or .pafx file";

/** Antenna files of other programs. In a zip or a folder, each is named among the files not read. */
const ANTENNA_FILES: Unread[] = [
  { what: 'a CST far-field source (.ffs)', content: /CST Farfield Source File/i, instead: GAIN_TABLE },
  {
    what: 'an HFSS far-field data file (.ffd)',
    content: /^(?:(?:-?[\d.]+[ \t]+){2}\d+\s+){2}frequenc/i,
    extension: /\.ffd$/i,
    instead: GAIN_TABLE,
  },
  {
    what: 'a TICRA GRASP field file',
    content: /^\+{4}\s*$|^Field data in (?:cuts|grid)/m,
    instead: GAIN_TABLE,
  },
  { what: 'a Remcom pattern (.uan)', content: /^begin_<parameters>/m, instead: GAIN_TABLE },
  { what: 'an STK antenna pattern', content: /^stk\.v\.\d/i, instead: GAIN_TABLE },
  {
    what: 'an MMANA model (.maa)',
    content: /^\*+\s*Wires\s*\*+/im,
    extension: /\.(?:maa|mab)$/i,
    instead: 'save its "Table of Angle/Gain" as CSV',
  },
  {
    what: 'a NEC model',
    content: /^GW[\s,]+\d[^]*^(?:GE|GW)\b/m,
    extension: /\.nec$/i,
    instead: 'run it with an RP card, and use the output',
  },
  {
    what: 'an EZNEC model or plot',
    extension: /\.(?:ez|pf3?|f#\d)$/i,
    instead: 'save its far-field table ("FF Tab") as text',
  },
  { what: "a simulator's project", extension: /\.(?:cst|aedtz?|hfss|cfx|fek|bof)$/i, instead: GAIN_TABLE },
  {
    what: 'a Touchstone file of S-parameters',
    content: /^#\s*[kmg]?hz\s+[syz]\s+(?:db|ma|ri)\b/im,
    instead: GAIN_TABLE,
  },
];

/** Named only when given alone. */
const OTHER_FILES: Unread[] = [
  {
    what: 'one part of a Planet .pafx',
    content: /<(?:AntennaPatterns|HorizontalPatterns|AntennaModel)\b/,
    extension: /\.pa[fp]$/i,
    instead: 'use the whole .pafx',
  },
  { what: 'an XML file', content: /^\s*<\?xml/, instead: ASK_VENDOR },
  {
    what: 'a PDF',
    content: /^%PDF/,
    extension: /\.pdf$/i,
    instead: `${ASK_VENDOR}, or type the datasheet's gain and beamwidths`,
  },
  { what: 'a workbook', extension: /\.(?:xls[xmb]?|ods)$/i, instead: 'save the sheet as CSV' },
  { what: 'an archive other than a zip', extension: /\.(?:rar|7z|t?gz|tar)$/i, instead: 'unpack it first' },
];

const refusalFor = (found: Unread | undefined): string | undefined =>
  found && `this is ${found.what}, which is not read as a pattern: ${found.instead}`;

/** For files whose rows of numbers a reader would otherwise take for a table. */
export const refusalByContent = ({ text }: Source): string | undefined =>
  refusalFor(ANTENNA_FILES.find(({ content }) => content?.test(text.slice(0, 4000))));

/** For a file that no reader knows. */
export const refusalOfUnknown = (
  { text, fileName }: Pick<Source, 'text' | 'fileName'>,
  isAlone: boolean,
): string | undefined =>
  refusalFor(
    [...ANTENNA_FILES, ...(isAlone ? OTHER_FILES : [])].find(
      ({ content, extension }) => content?.test(text.slice(0, 4000)) || extension?.test(fileName),
    ),
  );
