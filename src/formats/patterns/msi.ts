import { InputError, within } from '../../base/errors.ts';
import { stemOf, type Draft, type PatternFormat, type Sample } from './draft.ts';
import { frequencyFrom, gainFrom, tiltFrom, tiltInName } from './header-values.ts';
import { faultAt, isBlank, notARow, numbersOn } from './numbers.ts';

const SECTION = /^"?(horizontal|vertical)(?:[\s,;:="]+(\d.*)?)?$/i;
const KEYED = /^"?([a-z][a-z_]*)(?:[\s,;:="]+(.*))?$/i;

interface Section {
  line: number;
  /** The number of rows that its title promises. */
  count?: number;
  samples: Sample[];
}

interface Block {
  header: Map<string, { value: string; line: number }>;
  title?: string;
  horizontal?: Section;
  vertical?: Section;
}

/** MSI / Planet: keyed header lines, then losses clockwise and, in the vertical cut, positive down. */
export const msi: PatternFormat = {
  name: 'MSI/Planet',
  recognises({ lines }) {
    const head = lines.slice(0, 400).filter((line) => line.length < 400);
    const sections = head.flatMap((line) => SECTION.exec(line) ?? []).length > 0;
    const keys = head.filter((line) => /^"?(?:(?:file)?name|make|frequency|gain|tilt)[\s,;:="]/i.test(line));
    if (sections) return keys.length > 0 || head.some((line) => SECTION.exec(line)?.[2]);
    return keys.length >= 3 && !head.some((line) => numbersOn(line));
  },
  read: ({ lines, fileName }) => blocksOf(lines).map((block) => draftFrom(block, fileName)),
};

/** Some tools write several patterns one after another. */
function blocksOf(lines: string[]): Block[] {
  let block: Block = { header: new Map() };
  const blocks = [block];
  let section: Section | undefined;
  lines.forEach((text, line) => {
    if (isBlank(text)) return;
    const row = section && numbersOn(text);
    if (section && row) {
      if (row.length !== 2) throw notARow(lines, line, 'an angle and a loss');
      section.samples.push([row[0], row[1]]);
      return;
    }
    const [, plane, rest] = SECTION.exec(text) ?? [];
    if (plane) {
      const key = plane.toLowerCase() as 'horizontal' | 'vertical';
      if (block[key]) throw faultAt(line, `there is a second ${key} cut`);
      block[key] = section = sectionFrom(rest, line);
      return;
    }
    const [, word, value = ''] = KEYED.exec(text) ?? [];
    if (section && (!word || section.samples.length < (section.count ?? 0)))
      throw notARow(lines, line, 'an angle and a loss');
    section = undefined;
    const key = word?.toUpperCase();
    if (block.horizontal && block.vertical && (key === 'NAME' || key === 'FILENAME'))
      blocks.push((block = { header: new Map() }));
    if (block.header.size === 0) block.title ??= /^(?:MAKE|FREQUENCY|GAIN|COMMENTS?)$/.test(key) ? '' : text;
    if (key && !block.header.has(key)) block.header.set(key, { value: withoutPadding(value), line });
  });
  return blocks;
}

/** A spreadsheet pads short rows with its separator. */
const withoutPadding = (value: string): string => value.slice(0, 400).replace(/[\s,;"]+$/, '');

function sectionFrom(rest: string | undefined, line: number): Section {
  const [count, loss] = numbersOn(rest ?? '') ?? [];
  // A lost line end joins the count to the first row: "HORIZONTAL 3600 0" is 360 rows, the first at 0°.
  if (loss !== undefined && count % 10 === 0 && count >= 100)
    return { line, count: count / 10, samples: [[0, loss]] };
  return { line, count, samples: [] };
}

function samplesOf(section: Section | undefined, plane: string, warnings: string[]): Sample[] {
  if (!section) throw new InputError(`there is no ${plane} cut: the file is cut short`);
  const { line, samples, count = 0 } = section;
  const angles = samples.map(([angle]) => angle).sort((a, b) => a - b);
  const span = angles[angles.length - 1] - angles[0];
  const steps = angles.slice(1).map((angle, i) => angle - angles[i]);
  // Some tools write 360 whatever the step; such a cut still closes the circle evenly.
  const closes =
    steps.length > 2 &&
    steps.every((step) => Math.abs(step - steps[0]) < 1e-6) &&
    span + steps[0] >= 360 - 1e-6;
  if (samples.length === 0 || (samples.length < count && !closes))
    throw faultAt(
      line,
      `the ${plane} cut has ${samples.length} of its ${count || 360} rows: the file is cut short`,
    );
  if (section.count === undefined && span < 180)
    throw faultAt(line, `the ${plane} cut stops at ${angles.at(-1)}°: the file is cut short`);
  if (samples.length < count)
    warnings.push(`its ${plane} cut has ${samples.length} rows, not the ${count} stated.`);
  return samples;
}

function draftFrom({ header, title, horizontal, vertical }: Block, fileName: string): Draft {
  const valueOf = (...keys: string[]): string =>
    keys.map((key) => header.get(key)?.value).find(Boolean) ?? '';
  const warnings: string[] = [];
  const named = header.has('NAME') || header.has('FILENAME');
  const name = (named ? valueOf('NAME', 'FILENAME') : withoutPadding(title ?? '')) || stemOf(fileName);
  const tilt = /mech/i.test(valueOf('TILT')) ? '' : valueOf('TILT');
  return {
    name,
    format: 'msi',
    ...frequencyFrom(valueOf('FREQUENCY', 'FREQ', 'FREQUENCY_BAND')),
    horizontal: samplesOf(horizontal, 'horizontal', warnings),
    vertical: samplesOf(vertical, 'vertical', warnings),
    gainDbi: within({ at: `line ${(header.get('GAIN')?.line ?? 0) + 1}` }, () =>
      gainFrom(valueOf('GAIN'), warnings),
    ),
    tiltDeg:
      tiltFrom(valueOf('ELECTRICAL_TILT', 'ELTILT')) ??
      tiltFrom(tilt) ??
      tiltInName(`${name} ${stemOf(fileName)}`),
    warnings,
  };
}
