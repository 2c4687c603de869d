// Tables follow no standard, so each is understood in steps, or refused: blocks.ts finds the numbers and their titles,
// columns.ts their roles, traces.ts their losses, and planes.ts or directions.ts the two cuts. Each assumption is a warning.
import { InputError, within } from '../../../base/errors.ts';
import { MOST_CUT_SAMPLES, MOST_PATTERNS } from '../../limits.ts';
import { planeInName } from '../companion.ts';
import type { Plane } from '../complete.ts';
import { stemOf, type Draft, type PatternFormat, type ReadOptions, type Source } from '../draft.ts';
import { MAY_MISS_BEAM } from '../grid.ts';
import { gainFrom } from '../header-values.ts';
import { decimalFrom, notARow } from '../numbers.ts';
import { blockFrom, FEWEST_ROWS, isSweep, runsOf } from './blocks.ts';
import { seriesIn, type Series } from './columns.ts';
import { cutsFromDirections, isGrid } from './directions.ts';
import { cutsFromTraces } from './planes.ts';
import * as titles from './titles.ts';
import { groupsOf, tracesFrom, withEitherStart } from './traces.ts';

export const table: PatternFormat = {
  name: 'a table or 3D grid of angles and levels',
  recognises({ lines }) {
    const [first] = runsOf(lines.slice(0, 200));
    const isSlice = first?.texts.some((text) => titles.heldAngleIn(titles.wordsOf(text.slice(0, 200))));
    return first !== undefined && first.lines.length >= (isSlice ? 3 : FEWEST_ROWS);
  },
  takesCompanion: (source) => isOneCut(seriesOf(source)),
  read(source, companion, options) {
    let series = seriesOf(source);
    if (companion) {
      const others = within({ file: companion.fileName }, () => seriesOf(companion));
      if (!isOneCut(others))
        throw new InputError('expected a table of one cut', { file: companion.fileName });
      const plane = planeOf(series[0]) ?? otherThan(planeOf(others[0]) ?? 'vertical');
      series = [
        ...series.map((each) => ({ ...each, plane })),
        ...others.map((each) => ({
          ...each,
          sweep: -1,
          plane: otherThan(plane),
          frequency: series[0].frequency,
        })),
      ];
    }
    const [first = '', ...rest] = series[0].captions;
    const isName =
      (rest.length > 0 || series[0].title !== '') && !series[0].across && !/[,;\t:]|hz\b|^gain/i.test(first);
    const name = (isName && first) || stemOf(source.fileName);
    return patternsAmong(series).map((pattern) => draftFrom(pattern, name, options));
  },
};

const otherThan = (plane: Plane): Plane => (plane === 'horizontal' ? 'vertical' : 'horizontal');

const planeOf = ({ plane, angles: { axis } }: Series): Plane | undefined =>
  plane === 'either' ? undefined : (plane ?? (axis && titles.planeOf(axis)));

function isOneCut(series: Series[]): boolean {
  if (series.length === 0 || isGrid(series) || series.some(({ sweep }) => sweep !== series[0].sweep))
    return false;
  const areUnnamed = series.length === 2 && series.every((each) => !each.title && !planeOf(each));
  return !areUnnamed && new Set(series.map((each) => each.plane)).size === 1;
}

/** Every series of a file, with what its captions and its name add to its own title. */
function seriesOf({ lines, fileName }: Source): Series[] {
  let sweeps = 0;
  let frequency: Series['frequency'];
  let scale: titles.Scale = {};
  const runs = runsOf(lines);
  if (runs.length > MOST_PATTERNS) throw new InputError(`it holds more than ${MOST_PATTERNS} tables`);
  const all = runs.flatMap((run, nth) => {
    const saysWhat = (text: string): boolean => {
      const words = titles.wordsOf(text.slice(0, 400));
      return (
        titles.planesIn(words).length > 0 ||
        titles.namesEPlane(words) ||
        titles.frequencyIn(words) !== undefined
      );
    };
    if (nth > 0 && !run.texts.some(saysWhat))
      throw notARow(lines, run.lines[0] - 1, 'numbers, or the title of a cut');
    const block = blockFrom(run, lines);
    frequency = block.captions.map(titles.frequencyIn).find(Boolean) ?? frequency;
    const captioned = titles.scaleInCaptions(block.captions);
    if (captioned.unit || captioned.sense) scale = captioned;
    const found = within({ at: `line ${block.line + 1}` }, () => seriesIn(block));
    const stated = found.find((each) => each.scale.unit && each.polarisation !== 'total')?.scale ?? scale;
    const parts = withCaptionPlanes(found.flatMap(splitAtRestart), block.captions);
    return groupsOf(parts, ({ sweep }) => sweep).flatMap((group) => {
      const sweep = sweeps++;
      return group.map((each) => ({
        ...each,
        sweep,
        frequency: each.frequency ?? frequency,
        scale: scaleOf(each.scale, stated),
      }));
    });
  });
  const plane = isOneCut(all) ? planeInName(fileName) : undefined;
  return all.map((each) => (planeOf(each) || each.plane ? each : { ...each, plane }));
}

/** What a column's title leaves unsaid comes from its neighbours or the captions. */
function scaleOf(own: titles.Scale, around: titles.Scale): titles.Scale {
  if (!own.unit) return { unit: around.unit, sense: own.sense ?? around.sense };
  return own.unit === 'dB' && !own.sense && around.unit?.startsWith('dB') ? around : own;
}

function withCaptionPlanes(series: Series[], captions: string[]): Series[] {
  const words = captions
    .map((text) => titles.withoutHeldAngle(titles.wordsOf(text)))
    .filter((text) => !/pol(?:ar|\b)/.test(text));
  const last = words.findLast((text) => titles.planesIn(text).length > 0 || titles.namesEPlane(text)) ?? '';
  const planes = titles.planesIn(last);
  const stated = titles.axisIn(/positive\W+(\w+)/.exec(words.join())?.[1] ?? '');
  const isOneSweep = series.every(({ sweep }) => sweep === series[0].sweep);
  return series.map((each, i): Series => {
    if (each.across && (each.angles.axis || isGrid([each]))) return each;
    const angles =
      stated && titles.planeOf(each.angles.axis ?? stated) === 'vertical'
        ? { ...each.angles, axis: stated }
        : each.angles;
    if (each.plane) return { ...each, angles };
    if (titles.namesEPlane(last)) return { ...each, plane: 'either' };
    if (each.angles.axis) return { ...each, angles };
    if (planes.length === 2) return series.length === 2 ? { ...each, angles, plane: planes[i] } : each;
    const axis = angles.axis ?? (/theta|phi/.test(last) && !each.across ? titles.axisIn(last) : undefined);
    return { ...each, angles: { ...angles, axis }, plane: isOneSweep || i === 0 ? planes[0] : undefined };
  });
}

/** Two cuts may follow each other with no title between them. */
function splitAtRestart(series: Series): Series[] {
  const { deg } = series.angles;
  if (series.across) return [series];
  if (deg.length > 2 * MOST_CUT_SAMPLES)
    throw new InputError(`a cut has more than ${MOST_CUT_SAMPLES} angles`);
  const way = Math.sign(deg[1] - deg[0]);
  const at = deg.findIndex((each, i) => i > 0 && way * (deg[i - 1] - each) > 180);
  const overlaps =
    isSweep(deg) &&
    at >= FEWEST_ROWS &&
    deg.length - at >= FEWEST_ROWS &&
    way * (deg[deg.length - 1] - deg[0]) > 45;
  const part = (from: number, to: number, sweep: number): Series => ({
    ...series,
    sweep,
    angles: { axis: from === 0 ? series.angles.axis : undefined, deg: deg.slice(from, to) },
    values: series.values.slice(from, to),
  });
  return overlaps ? [part(0, at, series.sweep), part(at, deg.length, -1 - series.sweep)] : [series];
}

/** Each frequency is a pattern, and so is each further pair of cuts at one frequency. */
function patternsAmong(series: Series[]): Series[][] {
  const byFrequency = groupsOf(series, ({ frequency }) => frequency?.frequencyMHz);
  // Two cuts measured at slightly different frequencies are one pattern.
  const isOnePair = series.length === 2 && new Set(series.map(planeOf)).size === 2;
  return (isOnePair ? [series] : byFrequency).flatMap((group) => {
    if (isGrid(group) || group.some(({ plane }) => plane === 'either')) return [group];
    const patterns: Series[][] = [[]];
    for (const sweep of groupsOf(group, (each) => each.sweep)) {
      const last = patterns[patterns.length - 1];
      const has = (plane: Plane): boolean => last.some((each) => planeOf(each) === plane);
      const isWhole = (has('horizontal') && has('vertical')) || (last.length > 1 && !last.some(planeOf));
      if (isWhole) patterns.push(sweep);
      else last.push(...sweep);
    }
    return patterns;
  });
}

function draftFrom(series: Series[], name: string, options: ReadOptions): Draft {
  const warnings: string[] = [];
  const captions = series.flatMap((each) => each.captions);
  const valueOf = (key: RegExp): string => captions.map((text) => key.exec(text)?.[1]).find(Boolean) ?? '';
  const statedDbi = gainFrom(valueOf(/^"?(?:peak |max(?:imum)? )?gain[\s:=,;"]+([+-]?\d.*)/i), warnings);
  const grid = isGrid(series);
  const { traces, gainDbi: peakDbi } = tracesFrom(series, grid, warnings);
  // EZNEC's decibels count from a reference that its user sets.
  const referenceDbi = decimalFrom(valueOf(/^reference\s*=\s*(\S+)\s*dBi/i)) ?? 0;
  const gains = [statedDbi, peakDbi === null ? null : peakDbi + referenceDbi].filter((dbi) => dbi !== null);
  const labels = {
    name,
    frequencyMHz: null,
    ...series[0].frequency,
    gainDbi: gains.length > 0 ? Math.max(...gains) : null,
  };
  if (grid) {
    const cuts = cutsFromDirections(traces, options);
    return {
      ...labels,
      format: 'grid',
      exactAngles: true,
      ...cuts,
      warnings: [...warnings, ...cuts.warnings],
    };
  }
  const cuts = cutsFromTraces(withEitherStart(traces, warnings), options, warnings);
  if (peakDbi !== null && statedDbi === null && cuts.horizontal.length * cuts.vertical.length === 0)
    warnings.push(MAY_MISS_BEAM);
  return { ...labels, format: 'table', ...cuts, warnings };
}
