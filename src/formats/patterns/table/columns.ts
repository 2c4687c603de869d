// Gives each column its role, from its title and its values, and pairs each column of levels with its angles.
import { InputError } from '../../../base/errors.ts';
import { degFromRad, type Range } from '../../../geometry/vectors.ts';
import { listed } from '../../listed.ts';
import { scaleFactorIn } from '../../scale-factor.ts';
import type { Plane } from '../complete.ts';
import { leastOf, mostOf } from '../cuts.ts';
import { frequencyFrom } from '../header-values.ts';
import { decimalFrom } from '../numbers.ts';
import { FEWEST_ROWS, isSweep, type Block, type RawColumn } from './blocks.ts';
import * as titles from './titles.ts';
import type { Axis, Polarisation, Scale } from './titles.ts';

export interface Angles {
  axis?: Axis;
  deg: number[];
  /** The table has none, so its rows are taken to go round the circle from 0°. */
  areImplied?: boolean;
}

/** One column of levels at one frequency, as written. */
export interface Series {
  title: string;
  /** Series of one number stand side by side in the file, against the same angles. */
  sweep: number;
  captions: string[];
  angles: Angles;
  /** The second angle, where the series is a grid or a slice of one. */
  across?: Angles;
  values: number[];
  scale: Scale;
  /** The cut that its own title names; `either` for an E-plane. */
  plane?: Plane | 'either';
  polarisation?: Polarisation;
  frequency?: { frequencyMHz: number | null; bandMHz?: Range };
}

interface Column extends RawColumn {
  number: number;
  words: string;
}

export const LAYOUTS =
  'expected columns such as "Angle, Horizontal (dB), Vertical (dB)", "Azimuth, Gain (dBi)" or "Theta, Phi, Gain (dBi)"';

/** Chosen: a quarter of a circle is more than any run of decibels that only rises or only falls. */
const LEAST_SPAN_DEG = 90;

const known = (values: number[]): number[] => values.filter((value) => !Number.isNaN(value));
const spanOf = (values: number[]): number => mostOf(values) - leastOf(values);
const labelOf = ({ title, number }: Column): string =>
  title ? `"${title.slice(0, 40)}"` : `column ${number}`;

/** Evenly stepped, each value as often as the others, in any order: a cut's angles, or one axis of a grid. */
function isLattice(values: number[]): boolean {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const steps = [...counts.keys()]
    .sort((a, b) => a - b)
    .map((value, i, all) => value - all[i - 1])
    .slice(1);
  const times = [...counts.values()];
  return steps.length >= 3 && spanOf(steps) <= 0.02 * steps[0] && spanOf(times) <= 1;
}

function holdsAngles({ words, values }: Column): boolean {
  const { unit, sense } = titles.scaleIn(words);
  if (unit || sense || titles.polarisationIn(words) || titles.heldAngleIn(words)) return false;
  if (titles.namesAngle(words) || /^(?:theta|phi|θ|φ|zenith|bearing)$/.test(words)) return true;
  const given = known(values);
  return (isSweep(given) && spanOf(given) >= LEAST_SPAN_DEG) || (isLattice(given) && spanOf(given) >= 10);
}

function angleColumnsAmong(columns: Column[]): Column[] {
  const found = columns.filter(holdsAngles);
  // In `Azimuth, Elevation, Gain`, both are angles however few values they take.
  const named = columns.filter(({ words }) => /^(?:a[zc]im\w*|az|elev\w*|el|theta|phi)$/.test(words));
  // In `Angle, Azimuth, Elevation`, they are the levels of two cuts.
  const hasOtherLevels = columns.some((column) => !named.includes(column) && !found.includes(column));
  const hasPlainAngle = found.some(({ words }) => !titles.axisIn(words));
  if (named.length > 0 && hasOtherLevels && !hasPlainAngle)
    return columns.filter((column) => found.includes(column) || named.includes(column));
  if (found.length > 0) return found;
  const rising = columns.filter(({ words, values }) => !titles.scaleIn(words).unit && isSweep(known(values)));
  return rising.length === 1 && columns.length > 1 ? rising : [];
}

const anglesIn = ({ words, values }: Column): Angles => ({
  axis: titles.axisIn(words),
  deg: titles.namesRadians(words) ? values.map((rad) => Number(degFromRad(rad).toFixed(2))) : values,
});

/** With no angles, the rows go evenly round the circle. Under no cut's title, 720 values may as well be two cuts. */
function evenAngles(count: number, isTitled: boolean): Angles {
  const counts = isTitled ? [72, 360, 720] : [360];
  const steps = counts.find((each) => count === each || count === each + 1);
  if (steps) return { deg: Array.from({ length: count }, (_, i) => (i * 360) / steps), areImplied: true };
  throw new InputError(
    `no column holds angles, and ${count} rows are not the ${counts.join(' or ')} of a whole circle: ${LAYOUTS}`,
  );
}

/** A matrix under a corner such as `Theta\Phi` has an angle for each column's title. */
function withMatrixTitles(columns: RawColumn[]): RawColumn[] {
  const [corner, ...rest] = columns;
  const names = titles.wordsOf(corner.title).split(/\s*[\\/]\s*/);
  const heads = rest.map(({ title }) => decimalFrom(title.replace('°', '')) ?? NaN);
  if (names.length !== 2 || !names.every(titles.axisIn) || heads.some(Number.isNaN)) return columns;
  // Corners are written both ways round, but only azimuths span more than half a circle.
  const isRound = (values: number[]): boolean => spanOf(values) > 180;
  const isSwapped =
    isRound(heads) !== isRound(corner.values) &&
    isRound(heads) === (titles.planesIn(names[0])[0] === 'horizontal');
  const [down, along] = isSwapped ? names.toReversed() : names;
  return [
    { ...corner, title: `${down} angle` },
    ...rest.map((column, i) => ({ ...column, title: `${titles.axisIn(along)}=${heads[i]}` })),
  ];
}

/** Which angles go with each column of levels. */
function anglesFor(levels: Column[], angles: Column[]): Column[][] {
  if (angles.length <= 1) return levels.map(() => angles);
  const planes = angles.map(({ words }) => titles.planesIn(words)[0]);
  const adjoin =
    angles.length === 2 &&
    !levels.some(({ number }) => number > angles[0].number && number < angles[1].number);
  if (adjoin && planes[0] && planes[1] && planes[0] !== planes[1]) {
    // `Azimuth, Elevation, H, V` lists two cuts side by side, and no angle comes twice.
    const areCuts = levels.length === 2 && angles.every(({ values }) => isSweep(known(values)));
    if (!areCuts) return levels.map(() => angles);
    return levels.map(({ words }, i) => [angles[planes.indexOf(titles.planesIn(words)[0] ?? planes[i])]]);
  }
  if (angles.some(({ values }) => new Set(known(values)).size < known(values).length / 2.5))
    throw new InputError(
      `${listed(angles.map(labelOf), 3)} look like the angles of a 3D grid, but their titles do not say which is which: title them "Theta" and "Phi", or "Azimuth" and "Elevation"`,
    );
  const [first, ...rest] = angles;
  const countsRows =
    first.values.every((value, i) => value === first.values[0] + i) && [0, 1].includes(first.values[0]);
  if (countsRows && rest[0].number === first.number + 1 && !titles.namesAngle(first.words) && !planes[0])
    return anglesFor(levels, rest);
  const lead = first.number < levels[0].number;
  const paired = levels.map((level) =>
    lead
      ? angles.findLast(({ number }) => number < level.number)
      : angles.find(({ number }) => number > level.number),
  );
  const unused = angles.find((angle) => !paired.includes(angle));
  if (unused || paired.includes(undefined))
    throw new InputError(
      `it is not clear which values go with the angles in ${labelOf(unused ?? first)}: ${LAYOUTS}`,
    );
  return paired.map((angle) => (angle ? [angle] : []));
}

/** A title that says nothing is taken for a port or a tilt, unless it stands among titles that do say what they hold. */
function understood(columns: Column[]): Column[] {
  const isUnderstood = ({ words, title }: Column): boolean =>
    Object.values(titles.scaleIn(words)).some(Boolean) ||
    [
      titles.axisIn(words),
      titles.polarisationIn(words),
      titles.frequencyIn(title),
      titles.namesEPlane(words),
    ].some(Boolean);
  // A simulator adds a column for each variable of the model, with one value throughout.
  const levels = columns.filter(
    (column) => isUnderstood(column) || !columns.some(isUnderstood) || spanOf(column.values) !== 0,
  );
  const strange = levels.find((level) => !isUnderstood(level) || /\brcs\b|vswr|\bs\(?1,?1/.test(level.words));
  if (strange && levels.some(isUnderstood))
    throw new InputError(
      `${labelOf(strange)} is not known as an angle or a level: remove it, or give its unit, such as "(dB)"`,
    );
  return levels;
}

/** Scaled decibels would deepen every loss, and radians would squeeze the pattern into a few degrees. */
function checkUnits(angles: Column[], levels: Column[]): void {
  const inDb = levels.filter(({ words }) => /\bdb/.test(words) && !titles.heldAngleIn(words));
  for (const column of [...angles, ...inDb]) {
    const factor = scaleFactorIn(column.title);
    if (factor)
      throw new InputError(`"${factor}" in ${labelOf(column)} is not converted: write plain degrees and dB`);
  }
  for (const column of angles.filter(
    ({ words }) => !/deg|°|grad/.test(words) && !titles.namesRadians(words),
  )) {
    const distinct = [...new Set(known(column.values))];
    const span = spanOf(distinct);
    const spans = [span, span + span / (distinct.length - 1)];
    if (spans.some((each) => [1, 2].some((turns) => Math.abs(each - turns * Math.PI) < 0.005)))
      throw new InputError(`${labelOf(column)} looks like radians: put "(rad)" or "(deg)" in its title`);
  }
}

/** The rows of each frequency, where a column gives one. */
function rowsByFrequency(column: Column | undefined, count: number): [Series['frequency'], number[]][] {
  const groups = new Map<number | undefined, number[]>();
  for (let row = 0; row < count; row++) {
    const rows = groups.get(column?.values[row]) ?? [];
    groups.set(column?.values[row], rows);
    rows.push(row);
  }
  const unit = /[kmg]?hz/.exec(column?.words ?? '')?.[0] ?? '';
  return [...groups].map(([value, rows]) => [value ? frequencyFrom(`${value} ${unit}`) : undefined, rows]);
}

/** A block's series. `sweep` numbers them within the block. */
export function seriesIn(block: Block): Series[] {
  const { captions } = block;
  const all = withMatrixTitles(block.columns).map((column, i) => ({
    ...column,
    number: i + 1,
    words: titles.wordsOf(column.title).trim(),
  }));
  const frequencies = all.find(({ words }) => titles.namesFrequency(words));
  const columns = all.filter((column) => column !== frequencies && !titles.namesNoLevel(column.words));
  const angles = angleColumnsAmong(columns);
  const levels = understood(columns.filter((column) => !angles.includes(column)));
  if (levels.length === 0) throw new InputError(`no column holds gains or losses: ${LAYOUTS}`);
  checkUnits(angles, levels);
  const pairs = anglesFor(levels, angles);
  if (levels.length > 2 && levels.every(({ title }) => !title))
    throw new InputError(`${levels.length} columns of values have no titles: ${LAYOUTS}`);

  const captionWords = captions.map(titles.wordsOf);
  const isTitled = [...captionWords.slice(-1), ...levels.map(({ words }) => words)].some(
    (words) => titles.planesIn(words).length === 1,
  );
  const heldInCaption = captionWords.map(titles.heldAngleIn).findLast(Boolean);
  const read = new Map(angles.map((column) => [column, anglesIn(column)]));
  return rowsByFrequency(frequencies, all[0].values.length).flatMap(([frequency, group]) =>
    levels.map((level, i): Series => {
      const rows = group.filter((row) =>
        [level, ...pairs[i]].every(({ values }) => !Number.isNaN(values[row])),
      );
      const [own, second] = pairs[i]
        .flatMap((column) => read.get(column) ?? [])
        .map(({ axis, deg }) => ({ axis, deg: rows.map((row) => deg[row]) }));
      const held = titles.heldAngleIn(level.words) ?? heldInCaption;
      if (rows.length < (held ? 3 : FEWEST_ROWS))
        throw new InputError(
          `expected at least ${FEWEST_ROWS} rows of an angle and a value, but found ${rows.length}`,
        );
      const words = titles.withoutHeldAngle(level.words);
      const polarisation = titles.polarisationIn(words);
      const [plane] = titles.planesIn(
        polarisation ? words.replace(/\b\w+[ -]?pol\w*|\([^)]*\)|theta|phi/g, '') : words,
      );
      return {
        title: level.title,
        sweep: pairs[i][0]?.number ?? 0,
        captions,
        angles: own ?? evenAngles(rows.length, isTitled),
        across: second ?? (held && { axis: held.axis, deg: rows.map(() => held.deg) }),
        values: rows.map((row) => level.values[row]),
        scale: titles.scaleIn(words),
        plane: titles.namesEPlane(words) ? 'either' : plane,
        polarisation,
        frequency: frequency ?? titles.frequencyIn(level.title),
      };
    }),
  );
}
