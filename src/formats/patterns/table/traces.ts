// From columns as written to losses: one trace for each cut or slice, with its polarisations combined.
import { dbFromRatio, ratioFromDb } from '../../../units/physics.ts';
import { leastOf, mostOf } from '../cuts.ts';
import { DEEPEST_DB } from '../numbers.ts';
import type { Series } from './columns.ts';
import { levelsOf } from './levels.ts';

/** A series whose `values` are losses in dB below the pattern's peak. */
export type Trace = Series;

export interface Traces {
  traces: Trace[];
  gainDbi: number | null;
}

export function groupsOf<T>(items: T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

const isAbsolute = ({ scale: { unit } }: Series): boolean =>
  unit === 'dBi' || unit === 'dBd' || unit === 'gain';

/** The series that describe the same directions. */
const sliceOf = ({ sweep, across }: Series): string => `${sweep} ${across?.deg[0]}`;

/** A total makes its parts needless, and a gain the field that it was worked out from. */
function bestOf(slice: Series[]): Series[] {
  const named = slice.some(({ polarisation }) => polarisation);
  const gains =
    named && slice.some(isAbsolute)
      ? slice.filter((each) => isAbsolute(each) || each.scale.unit !== 'field')
      : slice;
  const totals = gains.filter(({ polarisation }) => polarisation === 'total');
  return totals.length > 0 ? totals : gains;
}

/** Exposure is to both polarisations: G = G₁ + G₂, in power. Relative values stay within their peak. */
function summed(parts: Trace[], areAbsolute: boolean): Trace {
  const peakDb = areAbsolute ? -Infinity : leastOf(parts.flatMap(({ values }) => values));
  const values = parts[0].values.map((_, i) => {
    const power = parts.reduce((sum, part) => sum + ratioFromDb(-(part.values[i] ?? DEEPEST_DB)), 0);
    return Math.max(peakDb, -dbFromRatio(power));
  });
  return { ...parts[0], values, plane: parts.find(({ plane }) => plane)?.plane };
}

function combined(slice: Trace[], isGrid: boolean): Trace[] {
  const crosses = slice.filter(({ polarisation }) => polarisation === 'cross');
  if (slice[0].polarisation === 'total' || slice.length === 1) return slice;
  // In a grid, `Horizontal` and `Vertical` can only be polarisations.
  const areParts = slice.every(({ polarisation, plane }) => polarisation ?? (isGrid && plane));
  if (isGrid && areParts) return [summed(slice, true)];
  return groupsOf(slice, ({ plane }) => plane).flatMap((cut) => {
    const isPair =
      cut.length === 2 && (crosses.some((cross) => cut.includes(cross)) || (areParts && isAbsolute(cut[0])));
    return isPair ? [summed(cut, isAbsolute(cut[0]))] : cut;
  });
}

/** The real and imaginary parts of a field are signed, unlike any other field ratio. */
const unsigned = (series: Series): Series =>
  /^(?:re|im)\(/i.test(series.title) ? { ...series, values: series.values.map(Math.abs) } : series;

/** The series of one pattern, on one scale of loss. */
export function tracesFrom(all: Series[], isGrid: boolean, warnings: string[]): Traces {
  const series = groupsOf(all, sliceOf).flatMap(bestOf).map(unsigned);
  const scales = groupsOf(series, ({ scale }) => `${scale.unit} ${scale.sense}`).map((group) => ({
    group,
    ...levelsOf(group, group[0].scale),
  }));
  for (const { warning } of scales) if (warning && !warnings.includes(warning)) warnings.push(warning);
  const topDbi = mostOf(scales.flatMap(({ peakDbi }) => peakDbi ?? []));
  const losses = new Map<Series, Trace>();
  for (const { group, lossOf, peakDbi } of scales) {
    const belowTopDb = peakDbi === undefined ? 0 : topDbi - peakDbi;
    for (const each of group)
      losses.set(each, {
        ...each,
        values: each.values.map((value) => Math.min(DEEPEST_DB, lossOf(value) + belowTopDb)),
      });
  }
  const traces = groupsOf(
    series.flatMap((each) => losses.get(each) ?? []),
    sliceOf,
  ).flatMap((slice) => combined(slice, isGrid));
  const excessDb = Math.max(0, -leastOf(traces.map(({ values }) => leastOf(values))));
  if (topDbi === -Infinity && !isGrid) return { traces, gainDbi: null };
  return {
    traces: traces.map((trace) => ({ ...trace, values: trace.values.map((db) => db + excessDb) })),
    gainDbi: topDbi === -Infinity ? null : topDbi + excessDb,
  };
}

/** Chosen: a cut that is this much weaker in its first row than half-way down does not start at its beam. */
const BACKWARD_DB = 6;

/** Rows with no angles may start at −180° rather than 0°. Where the beam suggests so, both readings count. */
export function withEitherStart(traces: Trace[], warnings: string[]): Trace[] {
  const halfOf = ({ values }: Trace): number => Math.floor(values.length / 2);
  const isBackward = (trace: Trace): boolean =>
    trace.angles.areImplied === true && trace.values[0] - trace.values[halfOf(trace)] > BACKWARD_DB;
  if (!traces.some(isBackward)) return traces;
  warnings.push(
    'it has no angles, and its beam lies half-way down, so its rows count both from 0° and from −180°. Add a column of angles.',
  );
  return traces.map((trace) => {
    const [half, { values }] = [halfOf(trace), trace];
    return { ...trace, values: values.map((db, i) => Math.min(db, values[(i + half) % (2 * half)])) };
  });
}
