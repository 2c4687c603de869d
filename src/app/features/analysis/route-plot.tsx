import { UnstyledButton } from '@mantine/core';
import type { MouseEvent, ReactNode } from 'react';
import type { RouteSample, Stretch } from '../../../analysis/assessment.ts';
import { clamp, type Vec2 } from '../../../geometry/vectors.ts';
import type { Tier } from '../../../rules/standard.ts';
import { formatNumber, lengthIn } from '../../../units/format.ts';
import { roundNumberUpTo } from '../../core/scene/bearings.tsx';
import { setView, useView } from '../../core/state/view.ts';
import { SEVERITY_COLOURS } from './severity.ts';

interface Props {
  profile: RouteSample[];
  access: Tier;
  /** Those over the limit for `access`. */
  stretches: Stretch[];
  /** Of the limit. The dashed line is drawn there. */
  allowedShare: number;
}

const [WIDTH, HEIGHT] = [310, 190];
const FRAME = { left: 42, right: WIDTH - 22, top: 8, bottom: HEIGHT - 32 };
/** Chosen: the level's axis starts at 1% of the limit, and has at most this many steps. */
const MOST_TICKS = 5;
/** Chosen: a route is plotted against height if it never turns back and this share of its length is rise. */
const CLIMB_SHARE = 0.5;

function isClimb(profile: RouteSample[]): boolean {
  const [first, last] = [profile[0], profile[profile.length - 1]];
  const riseM = last.at[2] - first.at[2];
  const isSteady = profile.slice(1).every(({ at }, n) => (at[2] - profile[n].at[2]) * riseM >= -1e-6);
  return isSteady && Math.abs(riseM) > CLIMB_SHARE * (last.alongM - first.alongM);
}

function ticksOver(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, n) => (first + n) * step);
}

/** The level along a route, on a logarithmic scale. A climb stands upright, as it does on the site. */
export function RoutePlot({ profile, access, stretches, allowedShare }: Props): ReactNode {
  const units = useView((view) => view.units);
  const probe = useView((view) => view.probe);
  const climbs = isClimb(profile);
  const stationOf = ({ at, alongM }: RouteSample): number => lengthIn(climbs ? at[2] : alongM, units);
  const percentOf = (sample: RouteSample): number => sample[`${access}Percent`];
  const stations = profile.map(stationOf);
  const [from, to] = [Math.min(...stations), Math.max(...stations)];
  const decades = Math.max(3, Math.ceil(Math.log10(Math.max(...profile.map(percentOf)))));

  /** `level` is the logarithm of the percentage. */
  const pointOf = (station: number, level: number): Vec2 => {
    const shares = [(station - from) / (to - from || 1), clamp(level / decades, 0, 1)];
    const [across, up] = climbs ? shares.toReversed() : shares;
    return [FRAME.left + across * (FRAME.right - FRAME.left), FRAME.bottom + up * (FRAME.top - FRAME.bottom)];
  };
  const pointOfSample = (sample: RouteSample): Vec2 =>
    pointOf(stationOf(sample), Math.log10(percentOf(sample)));
  const pathOf = (points: Vec2[]): string =>
    `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
  const tick = (line: Vec2[], text: string, isAtLeft: boolean): ReactNode => (
    <g key={text}>
      <path className="grid" d={pathOf(line)} />
      <text
        x={line[0][0] - (isAtLeft ? 4 : 0)}
        y={line[0][1] + (isAtLeft ? 3 : 12)}
        textAnchor={isAtLeft ? 'end' : 'middle'}
      >
        {text}
      </text>
    </g>
  );
  /** A key press has no position, and takes the worst spot. */
  const pick = ({ currentTarget, clientX, clientY, detail }: MouseEvent): void => {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const axis = Number(climbs);
    const wanted = ([clientX - left, clientY - top][axis] * WIDTH) / width;
    const gapOf = (sample: RouteSample): number =>
      detail === 0 ? -percentOf(sample) : Math.abs(pointOfSample(sample)[axis] - wanted);
    const { at } = profile.reduce((a, b) => (gapOf(b) < gapOf(a) ? b : a));
    setView({ probe: { at, body: true } });
  };
  const here = profile.find(({ at }) => at.every((value, axis) => value === probe?.at[axis]));
  const [stationTitle, levelTitle] = [
    `${climbs ? 'Height' : 'Distance along it'}, ${units}`,
    `Of the ${access} limit`,
  ];

  return (
    <UnstyledButton
      className="route-plot"
      aria-label={`Level against ${climbs ? 'height' : 'distance'}`}
      onClick={pick}
    >
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`}>
        {stretches.map(({ fromM, toM, fromZ, toZ }) => {
          const [a, b] = (climbs ? [fromZ, toZ] : [fromM, toM]).map((metres) => lengthIn(metres, units));
          const corners = [pointOf(a, 0), pointOf(a, decades), pointOf(b, decades), pointOf(b, 0)];
          return <path key={fromM} d={pathOf(corners)} fill={SEVERITY_COLOURS.over} opacity={0.18} />;
        })}
        {ticksOver(from, to, roundNumberUpTo((to - from || 1) / 3)).map((station) =>
          tick([pointOf(station, 0), pointOf(station, decades)], formatNumber(station, 5), climbs),
        )}
        {ticksOver(0, decades, decades > MOST_TICKS ? 2 : 1).map((level) =>
          tick([pointOf(from, level), pointOf(to, level)], `${10 ** level}%`, !climbs),
        )}
        <path
          className="limit"
          d={pathOf([from, to].map((end) => pointOf(end, Math.log10(100 * allowedShare))))}
        />
        <path className="curve" d={pathOf(profile.map(pointOfSample))} />
        {here && <circle cx={pointOfSample(here)[0]} cy={pointOfSample(here)[1]} r={3.5} />}
        <text x={(FRAME.left + FRAME.right) / 2} y={HEIGHT - 4} textAnchor="middle">
          {climbs ? levelTitle : stationTitle}
        </text>
        <text transform={`translate(8 ${(FRAME.top + FRAME.bottom) / 2}) rotate(-90)`} textAnchor="middle">
          {climbs ? stationTitle : levelTitle}
        </text>
      </svg>
    </UnstyledButton>
  );
}
