import { InputError, within } from '../../base/errors.ts';
import { radFromDeg } from '../../geometry/vectors.ts';
import { leastOf } from './cuts.ts';
import { stemOf, type Draft, type PatternFormat, type Sample, type Source } from './draft.ts';
import { isBlank, lossFromField, notARow, numbersOn } from './numbers.ts';

const POWER_RATIOS =
  "its values are read as field ratios, as SPLAT! defines them. Some converters write power ratios, which would read too low off the beam: check that the values are 0.71, not 0.5, at the edges of the datasheet's beamwidth.";

/** Chosen: measured ratios overshoot 1 by less than this. */
const MOST_FIELD = 1.1;

interface Half {
  /** An .az file's rotation, or an .el file's tilt and its azimuth. */
  head: number[];
  samples: Sample[];
}

/** SPLAT! ends a line at a semicolon. One between two numbers is a spreadsheet's separator. */
const withoutComments = (lines: string[]): string[] =>
  lines.map((line) => line.replace(/(?:^;|;(?=.*[a-df-z])).*/i, '').trim());

function kindOf({ lines }: Source): 'azimuth' | 'elevation' | undefined {
  const [first, ...rest] = withoutComments(lines.slice(0, 200).map((line) => line.slice(0, 400)))
    .filter((line) => !isBlank(line))
    .slice(0, 8);
  const rows = rest.map((line) => numbersOn(line));
  if (rows.length < 2 || !rows.every((row) => row?.length === 2 && row[1] >= 0 && row[1] <= MOST_FIELD))
    return undefined;
  const head = numbersOn(first, !/\d[\s;]+\d/.test(rest[0]));
  const startDeg = rows[0]?.[0] ?? 0;
  if (head?.length === 1 && startDeg >= 0) return 'azimuth';
  return head && head.length <= 2 && startDeg >= -10 && startDeg < 0 && head[0] > -10
    ? 'elevation'
    : undefined;
}

function halfOf(source: Source, lastDeg: number): Half {
  const lines = withoutComments(source.lines.map((line) => line.slice(0, 400)));
  const [first, ...rest] = lines.flatMap((text, line) => (isBlank(text) ? [] : [line]));
  const samples = rest.map((line): Sample => {
    const row = numbersOn(lines[line]);
    if (row?.length !== 2 || row[1] < 0) throw notARow(lines, line, 'an angle and a field ratio');
    return [row[0], lossFromField(row[1])];
  });
  const [[beforeDeg], [endDeg]] = samples.slice(-2);
  if (endDeg + (endDeg - beforeDeg) < lastDeg - 1e-6)
    throw new InputError(`the table stops at ${endDeg}°, not ${lastDeg}°: the file is cut short`);
  return { head: numbersOn(lines[first], !/\d[\s;]+\d/.test(lines[rest[0]])) ?? [], samples };
}

/** SPLAT!: field ratios in an .az and an .el file, with elevation from 10° up to straight down. */
export const splat: PatternFormat = {
  name: 'SPLAT!',
  recognises: (source) => kindOf(source) !== undefined,
  takesCompanion: () => true,
  read(source, companion) {
    if (companion && (kindOf(companion) ?? kindOf(source)) === kindOf(source))
      throw new InputError('this is not the other half of the SPLAT! pair', { file: companion.fileName });
    const read = (kind: string, lastDeg: number): Half | undefined => {
      if (kindOf(source) === kind) return halfOf(source, lastDeg);
      return companion && within({ file: companion.fileName }, () => halfOf(companion, lastDeg));
    };
    const [azimuth, elevation] = [read('azimuth', 359), read('elevation', 90)];
    const [rotationDeg = 0] = azimuth?.head ?? [];
    const draft: Draft = {
      name: stemOf(source.fileName),
      format: 'splat',
      frequencyMHz: null,
      gainDbi: null,
      horizontal: azimuth?.samples.map(([deg, db]) => [(deg + rotationDeg) % 360, db]) ?? [],
      vertical: elevation?.samples ?? [],
      warnings: [POWER_RATIOS],
    };
    if (!companion) draft.warnings.push(`its .${azimuth ? 'el' : 'az'} file was not found beside it.`);
    if (rotationDeg % 360 !== 0)
      draft.warnings.push(`it turns the pattern by ${rotationDeg}°, which adds to the antenna's azimuth.`);
    return [elevation?.head[0] ? withMechanicalTilt(draft, elevation.head) : draft];
  },
};

/** Two cuts cannot hold a mechanical tilt, so the vertical cut covers each tilt that the beam takes. */
function withMechanicalTilt(draft: Draft, [tiltDeg, towardsDeg = 0]: number[]): Draft {
  if (Math.abs(tiltDeg) > 45)
    throw new InputError(`a mechanical tilt of ${tiltDeg}° is beyond this format's range`);
  const peakDb = leastOf(draft.horizontal.map(([, db]) => db));
  const strong = draft.horizontal.filter(([, db]) => db <= peakDb + 3).map(([deg]) => deg);
  const tilts = (strong.length > 0 ? strong : [towardsDeg, towardsDeg + 180]).map(
    (deg) => tiltDeg * Math.cos(radFromDeg(deg - towardsDeg)),
  );
  const [least, most] = [leastOf(tilts), -leastOf(tilts.map((deg) => -deg))];
  const { vertical } = draft;
  const [peakDeg] = vertical.reduce((best, sample) => (sample[1] < best[1] ? sample : best));
  const spread = vertical.flatMap(([deg, db]): Sample[] => [
    ...(deg <= peakDeg ? [[deg + least, db] as Sample] : []),
    ...(deg >= peakDeg ? [[deg + most, db] as Sample] : []),
  ]);
  const warning = `it holds ${tiltDeg}° of mechanical tilt, applied as the main beam sees it. For an exact result, set it to 0 there and give the antenna a downtilt.`;
  return { ...draft, vertical: spread, warnings: [...draft.warnings, warning] };
}
