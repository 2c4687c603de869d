import { useEffect, useMemo, type ReactNode } from 'react';
import type { AreaMap, Assessment, FloorResult } from '../../../analysis/assessment.ts';
import { roundedDown } from '../../../analysis/power-wording.ts';
import { operatorLabel } from '../../../analysis/spot.ts';
import type { Grid } from '../../../geometry/grid.ts';
import { overlapOf, type Region } from '../../../geometry/region.ts';
import { keyOf } from '../../../places/place.ts';
import { formatNumber } from '../../../units/format.ts';
import { HATCHES, WITHIN_COLOUR } from '../../core/exposure/levels.ts';
import type { MapGrid } from '../../core/scene/map-grid.ts';
import { MapLayer, type MapBand } from '../../core/scene/map-layer.tsx';
import { setView } from '../../core/state/view.ts';

interface Key {
  title: string;
  bands: (MapBand & { label: string })[];
}

/** Puts the key in the legend, in the heat map's place, for as long as the map is shown. */
export function useKey(key: Key | undefined): void {
  useEffect(() => {
    if (!key) return undefined;
    const mapLegend = (
      <div className="map-key ruled">
        <b>{key.title}</b>
        {key.bands.map(({ label, colour, opacity, hatch }, i) => (
          <span key={i}>
            <span
              className="swatch"
              data-hatch={hatch}
              style={{ backgroundColor: colour, opacity: opacity + 0.1 }}
            />
            {label}
          </span>
        ))}
      </div>
    );
    setView({ mapLegend });
    return () => setView({ mapLegend: undefined });
  }, [key]);
}

interface CellsProps {
  /** The floor that the map is cut to. */
  region: Region;
  z: number;
  grid: Grid;
  /** The index of each cell's band. */
  values: ArrayLike<number>;
  bands: MapBand[];
  isStale?: boolean;
}

export function Cells({ region, z, grid: cells, ...map }: CellsProps): ReactNode {
  const { grid, polygons } = useMemo(() => {
    const { origin, cellM, columns, rows } = cells;
    // The map of the open ground covers only the part of it that matters.
    const [min, max] = [
      [-0.5, -0.5],
      [columns - 0.5, rows - 0.5],
    ].map((steps) => steps.map((step, axis) => origin[axis] + step * cellM));
    const covered: Region = [
      [
        [
          [min[0], min[1]],
          [max[0], min[1]],
          [max[0], max[1]],
          [min[0], max[1]],
        ],
      ],
    ];
    return {
      grid: {
        origin: [...origin, z],
        across: [cellM, 0, 0],
        along: [0, cellM, 0],
        columns,
        rows,
      } satisfies MapGrid,
      polygons: overlapOf(region, covered).map(([outline, ...holes]) => ({ outline, holes })),
    };
  }, [region, cells, z]);
  return polygons.map((polygon, n) => <MapLayer key={n} grid={grid} {...polygon} {...map} isStepped />);
}

interface MapProps {
  result: Assessment;
  isStale: boolean;
}

export const mappedFloorsOf = ({ areas, floors }: Assessment): FloorResult[] =>
  [...areas, ...floors].filter(({ map }) => map);

interface FloorCellsProps extends MapProps {
  bands: MapBand[];
  bandsIn(map: AreaMap): ArrayLike<number> | undefined;
}

function FloorCells({ result, bandsIn, ...look }: FloorCellsProps): ReactNode {
  const layers = useMemo(
    () => mappedFloorsOf(result).map((floor) => ({ ...floor, values: floor.map && bandsIn(floor.map) })),
    [result, bandsIn],
  );
  return layers.map(
    ({ floor, z, map, values, ...name }) =>
      map && values && <Cells key={keyOf(name)} region={floor} z={z} grid={map} values={values} {...look} />,
  );
}

/** None is a colour that a standard gives to a zone. */
const OPERATOR_COLOURS = ['#1b9e9e', '#c2579a', '#8a9a1f', '#8c6244', '#5b6b8c'];
const MOST_OPERATORS = OPERATOR_COLOURS.length * HATCHES.length;

const leadersIn = ({ leader }: AreaMap): Uint16Array =>
  leader.map((index) => Math.min(index, MOST_OPERATORS));

export function OperatorMap({ result, isStale }: MapProps): ReactNode {
  const key = useMemo((): Key | undefined => {
    const bands: Key['bands'] = result.operators.slice(0, MOST_OPERATORS).map((operator, i) => ({
      label: operatorLabel(operator),
      colour: OPERATOR_COLOURS[i % OPERATOR_COLOURS.length],
      opacity: 0.6,
      hatch: HATCHES[Math.floor(i / OPERATOR_COLOURS.length)],
    }));
    if (result.operators.length > MOST_OPERATORS)
      bands.push({ label: 'Another', colour: '#999999', opacity: 0.6 });
    return bands.length > 0 ? { title: 'Operator with the largest share', bands } : undefined;
  }, [result]);
  useKey(key);
  return key && <FloorCells result={result} isStale={isStale} bands={key.bands} bandsIn={leadersIn} />;
}

/** Each band allows at least this share of the averaging period. */
const STAY_SHARES = [Infinity, 1 / 2, 1 / 4, 1 / 12, 0];
const STAY_COLOURS = [WITHIN_COLOUR, '#d9b8e0', '#b77cc9', '#86409f', '#3d1152'];

const staysIn = ({ stay }: AreaMap): Float32Array | undefined =>
  stay?.minutes.map((minutes) => STAY_SHARES.findIndex((share) => minutes >= share * stay.periodMinutes));

/** In minutes, if any floor has a stay time. */
export const stayPeriodOf = (result: Assessment): number | undefined =>
  mappedFloorsOf(result).find(({ map }) => map?.stay)?.map?.stay?.periodMinutes;

export function StayMap({ result, isStale }: MapProps): ReactNode {
  const period = stayPeriodOf(result);
  const key = useMemo((): Key | undefined => {
    if (period === undefined) return undefined;
    const labelOf = (minutes: number): string => {
      if (minutes === Infinity) return 'No limit';
      if (minutes === 0) return 'Keep out';
      return minutes >= 2 ? `${roundedDown(minutes)} min` : `${roundedDown(60 * minutes)} s`;
    };
    return {
      title: `A worker’s stay in any ${formatNumber(period)} minutes`,
      bands: STAY_SHARES.map((share, i) => ({
        label: labelOf(share * period),
        colour: STAY_COLOURS[i],
        opacity: i === 0 ? 0.2 : 0.85,
      })),
    };
  }, [period]);
  useKey(key);
  return key && <FloorCells result={result} isStale={isStale} bands={key.bands} bandsIn={staysIn} />;
}
