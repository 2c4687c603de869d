import { Slider } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { scaleLog } from 'd3-scale';
import { line } from 'd3-shape';
import { useState, type PointerEvent, type ReactNode } from 'react';
import type { Curves } from '../../../antenna/curves.ts';
import { MODEL_NAMES } from '../../../antenna/radiator.ts';
import { clamp } from '../../../geometry/vectors.ts';
import { formatDensity, formatLength, formatNumber, lengthIn } from '../../../units/format.ts';
import { useView } from '../../core/state/view.ts';
import { Key } from './key.tsx';

export interface LimitLine {
  label: string;
  wm2: number;
  colour: string;
}

interface Props {
  curves: Curves;
  /** Watts into the antenna, times the reflection factor. */
  watts: number;
  limits: LimitLine[];
}

const HEIGHT = 330;
const [LEFT, RIGHT, TOP, BOTTOM] = [52, 10, 22, HEIGHT - 24];

/** The powers of ten from `low` to `high`, each also times every one of `steps`. */
function ticksOf(low: number, high: number, steps: number[]): number[] {
  const first = Math.floor(Math.log10(low));
  return Array.from({ length: Math.floor(Math.log10(high)) - first + 1 }, (_, i) => 10 ** (first + i))
    .flatMap((power) => steps.map((step) => step * power))
    .filter((tick) => tick >= low * 0.999 && tick <= high * 1.001);
}

export function DensityPlot({ curves, watts, limits }: Props): ReactNode {
  const { distancesM, models, boundM, farFieldM } = curves;
  const units = useView((view) => view.units);
  const { ref, width } = useElementSize();
  const last = distancesM.length - 1;
  const [index, setIndex] = useState(Math.round(last / 2));

  const right = Math.max(width, 200) - RIGHT;
  const x = scaleLog([distancesM[0], distancesM[last]], [LEFT, right]);
  const shown = [
    ...MODEL_NAMES.flatMap((name) => models[name].perWatt.map((value) => value * watts)),
    ...limits.map(({ wm2 }) => wm2),
  ].filter((wm2) => wm2 > 0);
  const [low, high] = [Math.min(...shown) / 1.5, Math.max(...shown) * 1.5];
  const y = scaleLog([low, high], [BOTTOM, TOP]);
  const perMetre = lengthIn(1, units);
  const distanceTicks = ticksOf(
    distancesM[0] * perMetre,
    distancesM[last] * perMetre,
    width > 500 ? [1, 2, 5] : [1],
  );

  const follow = (event: PointerEvent<SVGSVGElement>): void => {
    const share = (event.clientX - event.currentTarget.getBoundingClientRect().left - LEFT) / (right - LEFT);
    setIndex(Math.round(last * clamp(share, 0, 1)));
  };

  return (
    <figure ref={ref} aria-label="Power density against distance">
      <figcaption>
        <b>Power density along the beam</b>
      </figcaption>
      <svg width="100%" height={HEIGHT} className="plot" onPointerMove={follow}>
        {boundM > 0 && (
          <rect className="plot-bound" x={LEFT} y={TOP} width={x(boundM) - LEFT} height={BOTTOM - TOP} />
        )}
        {boundM > 0 && (
          <text x={LEFT + 4} y={BOTTOM - 6}>
            bound
          </text>
        )}
        {distanceTicks.map((tick, i) => (
          <g key={tick} transform={`translate(${x(tick / perMetre)})`}>
            <path className="plot-grid" d={`M0,${TOP}V${BOTTOM}`} />
            <text y={BOTTOM + 15} textAnchor={x(tick / perMetre) > right - 20 ? 'end' : 'middle'}>
              {formatNumber(tick)}
              {i === 0 && ` ${units}`}
            </text>
          </g>
        ))}
        {ticksOf(low, high, [1]).map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <path className="plot-grid" d={`M${LEFT},0H${right}`} />
            <text x={LEFT - 5} y={4} textAnchor="end">
              {formatNumber(tick)}
            </text>
          </g>
        ))}
        <text x={LEFT - 5} y={TOP - 9} textAnchor="end">
          W/m²
        </text>
        {farFieldM > distancesM[0] && (
          <g transform={`translate(${x(farFieldM)})`}>
            <path className="plot-mark" d={`M0,${TOP - 4}V${BOTTOM}`} />
            <text y={TOP - 9} textAnchor={x(farFieldM) > (LEFT + right) / 2 ? 'end' : 'start'}>
              far field from {formatLength(farFieldM, units, 1)}
            </text>
          </g>
        )}
        {limits.map(({ label, wm2, colour }, i) => (
          <g key={label} transform={`translate(0 ${y(wm2)})`}>
            <path d={`M${LEFT},0H${right}`} stroke={colour} strokeWidth={1.5} />
            <text x={right - 4} y={i === 0 ? 13 : -5} textAnchor="end">
              {label}, {formatDensity(wm2)}
            </text>
          </g>
        ))}
        {watts > 0 &&
          MODEL_NAMES.toReversed().map((name) => (
            <g key={name}>
              <path
                className={`plot-line ${name}`}
                d={
                  line()(
                    distancesM.map((metres, i) => [
                      x(metres),
                      y(Math.max(low, watts * models[name].perWatt[i])),
                    ]),
                  ) ?? ''
                }
              />
              <circle
                className="plot-dot"
                r={3}
                cx={x(distancesM[index])}
                cy={y(Math.max(low, watts * models[name].perWatt[index]))}
              />
            </g>
          ))}
      </svg>
      <Slider
        size="xs"
        ml={LEFT - 4}
        mr={RIGHT - 4}
        max={last}
        value={index}
        onChange={setIndex}
        label={null}
        thumbLabel="Distance"
      />
      <table className="plot-readout">
        <thead>
          <tr>
            <th>Model</th>
            <th>At {formatLength(distancesM[index], units)}</th>
            <th>Method</th>
          </tr>
        </thead>
        <tbody>
          {MODEL_NAMES.map((name) => (
            <tr key={name}>
              <th scope="row">
                <Key line={name} /> {name}
              </th>
              <td>{formatDensity(watts * models[name].perWatt[index])}</td>
              <td>
                {name === 'auto' && distancesM[index] <= boundM
                  ? 'Within a wavelength of the antenna, this is a bound that errs high.'
                  : models[name].method}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </figure>
  );
}
