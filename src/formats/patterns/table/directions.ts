// A table with two angles to each value, as simulators and measuring ranges export it.
import { InputError } from '../../../base/errors.ts';
import { leastOf } from '../cuts.ts';
import type { Draft, ReadOptions } from '../draft.ts';
import { cutsFromGrid, directionAt, downToGround, withBeamAtHorizon, type Direction } from '../grid.ts';
import type { Angles, Series } from './columns.ts';
import { planeOf } from './titles.ts';
import { groupsOf, type Trace } from './traces.ts';

/** EZNEC's and 4nec2's `Tot dB` and MMANA's `TOTAL(dBi)`: z is up, and azimuth runs anticlockwise from +x. */
export const isWireModel = ({ title }: Series): boolean => /^tot\s+db$|^total\(dbi\)$/i.test(title);

/** Chosen: a beam this near to ±z may have been modelled along that axis, as horns and patches are. */
const NEAR_POLE_DEG = 30;
/** EZNEC prints a null as −99.99 dB. */
const NO_RADIATION_DB = 90;

/** A trace's horizontal and vertical angles. A slice's own angle is the one that is not held. */
function anglesOf({ angles, across = angles }: Series): [Angles, Angles] {
  const isAcrossHorizontal = across.axis !== undefined && planeOf(across.axis) === 'horizontal';
  const isPolar = across.axis === 'phi' || across.axis === 'theta';
  const implied = isAcrossHorizontal ? (isPolar ? 'theta' : 'elevation') : isPolar ? 'phi' : 'azimuth';
  const own: Angles = { ...angles, axis: angles.axis ?? implied };
  return isAcrossHorizontal ? [across, own] : [own, across];
}

/** Two captioned cuts, such as `Azimuth, elevation = 0`, are a plain table still. */
export function isGrid(series: Series[]): boolean {
  if (!series.every(({ across }) => across)) return false;
  const slices = new Set(series.flatMap(({ across }) => across?.deg ?? []));
  return slices.size > 2 || series.some((each) => isWireModel(each) || anglesOf(each)[1].axis === 'theta');
}

/** A grid's last slice is as long as the others, unless the file stops early. */
function checkWhole(traces: Trace[]): void {
  const stated = (name: string): number =>
    Number(
      traces[0].captions
        .map((text) => new RegExp(`^No\\. of ${name} Samples:\\s*(\\d+)`).exec(text)?.[1])
        .find(Boolean) ?? 0,
    );
  const [{ angles, across = angles }] = traces;
  const outer = angles.deg[0] === angles.deg[1] ? angles : across;
  const lengths = (
    new Set(outer.deg).size > 1 ? groupsOf(outer.deg, (deg) => deg) : traces.map(({ values }) => values)
  ).map(({ length }) => length);
  const isRagged =
    lengths.length > 2 &&
    new Set(lengths.slice(0, -1)).size === 1 &&
    lengths[lengths.length - 1] < lengths[0] &&
    lengths[lengths.length - 1] > 1;
  if (isRagged || angles.deg.length < stated('Theta') * stated('Phi'))
    throw new InputError('the grid stops part of the way through: the file is cut short');
}

export function cutsFromDirections(
  traces: Trace[],
  { verticalPositive }: ReadOptions,
): Pick<Draft, 'horizontal' | 'vertical' | 'warnings'> {
  checkWhole(traces);
  const isUpright = traces.some(isWireModel);
  const { axis } = anglesOf(traces[0])[1];
  const isBearing = /bear/i.test(traces[0].captions.join());
  const sign = (axis === 'elevation' && !isUpright ? verticalPositive : axis) === 'down' ? 1 : -1;
  let directions = traces.flatMap((trace) => {
    const [round, vertical] = anglesOf(trace);
    const isClockwise = round.axis === 'azimuth' && (!isUpright || isBearing);
    return trace.values.map((lossDb, i): Direction => {
      const thetaDeg = vertical.axis === 'theta' ? vertical.deg[i] : 90 + sign * vertical.deg[i];
      return directionAt(thetaDeg, isClockwise ? -round.deg[i] : round.deg[i], lossDb);
    });
  });
  const peakDb = leastOf(directions.map(({ lossDb }) => lossDb));
  const peaks = directions.filter(({ lossDb }) => lossDb === peakDb).map(({ downDeg }) => downDeg);
  const warnings: string[] = [];
  if (axis === 'elevation' && !isUpright && !verticalPositive && !peaks.every((deg) => deg > 0)) {
    warnings.push(
      'it does not say whether elevation is positive up or down, so the stronger side counts both above and below.',
    );
    directions = directions.flatMap((each) => [
      each,
      { ...each, downDeg: 0 - each.downDeg, lossDb: each.lossDb + 0.01 },
    ]);
  }
  const cuts = cutsFromGrid(directions);
  cuts.warnings.push(...warnings);
  if (axis === 'theta' && !isUpright && peaks.every((deg) => Math.abs(deg) >= 90 - NEAR_POLE_DEG))
    return withBeamAtHorizon(cuts, directions, Math.sign(peaks[0]) * 90);
  const isOverGround =
    cuts.vertical.length > 0 &&
    directions.every(({ downDeg, lossDb }) => downDeg <= 0 || lossDb >= NO_RADIATION_DB);
  return isOverGround ? downToGround(cuts) : cuts;
}
