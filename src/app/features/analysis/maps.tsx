import { useEffect, useMemo, type ReactNode } from 'react';
import type { AreaMap, Assessment } from '../../../analysis/assessment.ts';
import type { Placement } from '../../../analysis/placement/place.ts';
import { operatorLabel } from '../../../analysis/spot.ts';
import { formatFactor, roundedDown } from '../../../analysis/power-wording.ts';
import type { Grid } from '../../../geometry/grid.ts';
import { formatNumber } from '../../../units/format.ts';
import { HATCHES, WITHIN_COLOUR } from '../../core/exposure/levels.ts';
import { Label } from '../../core/scene/label.tsx';
import type { MapGrid } from '../../core/scene/map-grid.ts';
import { MapLayer, type MapBand } from '../../core/scene/map-layer.tsx';
import { useDocument } from '../../core/state/document.ts';
import { dropTool, setTool } from '../../core/state/pointer.ts';
import { setView } from '../../core/state/view.ts';
import { applyMount } from './mount-search.ts';

interface Key {
  title: string;
  bands: (MapBand & { label: string })[];
}

/** Puts the key in the legend, in the heat map's place, for as long as the map is shown. */
function useKey(key: Key | undefined): void {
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
  areaId: string;
  grid: Grid;
  /** The index of each cell's band. */
  values: ArrayLike<number>;
  bands: MapBand[];
}

function Cells({ areaId, grid: { origin, cellM, columns, rows }, values, bands }: CellsProps): ReactNode {
  const area = useDocument(({ site }) => site.areas.find(({ id }) => id === areaId));
  const z = area?.z ?? 0;
  const grid = useMemo(
    (): MapGrid => ({ origin: [...origin, z], across: [cellM, 0, 0], along: [0, cellM, 0], columns, rows }),
    [origin, z, cellM, columns, rows],
  );
  return area && <MapLayer grid={grid} values={values} bands={bands} outline={area.outline} isStepped />;
}

interface AreaCellsProps {
  result: Assessment;
  bands: MapBand[];
  bandsIn(map: AreaMap): ArrayLike<number> | undefined;
}

function AreaCells({ result, bands, bandsIn }: AreaCellsProps): ReactNode {
  const layers = useMemo(
    () => result.areas.map(({ id, map }) => ({ id, map, values: map && bandsIn(map) })),
    [result, bandsIn],
  );
  return layers.map(
    ({ id, map, values }) =>
      map && values && <Cells key={id} areaId={id} grid={map} values={values} bands={bands} />,
  );
}

/** None is a colour that a standard gives to a zone. */
const OPERATOR_COLOURS = ['#1b9e9e', '#c2579a', '#8a9a1f', '#8c6244', '#5b6b8c'];
const MOST_OPERATORS = OPERATOR_COLOURS.length * HATCHES.length;

const leadersIn = ({ leader }: AreaMap): Uint16Array =>
  leader.map((index) => Math.min(index, MOST_OPERATORS));

export function OperatorMap({ result }: { result: Assessment }): ReactNode {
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
  return key && <AreaCells result={result} bands={key.bands} bandsIn={leadersIn} />;
}

/** Each band allows at least this share of the averaging period. */
const STAY_SHARES = [Infinity, 1 / 2, 1 / 4, 1 / 12, 0];
const STAY_COLOURS = [WITHIN_COLOUR, '#d9b8e0', '#b77cc9', '#86409f', '#3d1152'];

const staysIn = ({ stay }: AreaMap): Float32Array | undefined =>
  stay?.minutes.map((minutes) => STAY_SHARES.findIndex((share) => minutes >= share * stay.periodMinutes));

/** In minutes, if any area has a stay time. */
export const stayPeriodOf = ({ areas }: Assessment): number | undefined =>
  areas.find(({ map }) => map?.stay)?.map?.stay?.periodMinutes;

export function StayMap({ result }: { result: Assessment }): ReactNode {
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
  return key && <AreaCells result={result} bands={key.bands} bandsIn={staysIn} />;
}

/** Each band has at least this share of the best cell's headroom. */
const MOUNT_SHARES = [0.9, 0.7, 0.5, 0.25, 0];
const MOUNT_COLOURS = ['#0b6b4f', '#35a07c', '#86cbb0', '#cbe7db', '#a3a3a3'];
const MOUNT_TOOL = 'mount';

export function MountMap({ placement }: { placement: Placement }): ReactNode {
  const { map, area, candidates, overWithoutIt } = placement;
  const z = useDocument(({ site }) => site.areas.find(({ id }) => id === area)?.z ?? 0);
  const { key, values } = useMemo(() => {
    const best = map.cells.reduce((most, cell) => Math.max(most, cell?.factor ?? 0), 0);
    const floors = MOUNT_SHARES.map((share) => roundedDown(share * best));
    const bands = floors.map((least, i) => ({
      label: i < floors.length - 1 ? `${formatFactor(least)} or more` : 'Less',
      colour: MOUNT_COLOURS[i],
      opacity: 0.75,
    }));
    return {
      key: { title: overWithoutIt ? 'Power within 5% if mounted here' : 'Headroom if mounted here', bands },
      values: map.cells.map((cell) => (cell ? floors.findIndex((least) => cell.factor >= least) : -1)),
    };
  }, [map, overWithoutIt]);
  useKey(key);

  useEffect(() => {
    setTool({
      id: MOUNT_TOOL,
      onClick({ atHeight }) {
        const point = atHeight(z);
        if (!point) return;
        const [i, j] = map.origin.map((start, axis) => Math.round((point[axis] - start) / map.cellM));
        const cell = i >= 0 && i < map.columns ? map.cells[j * map.columns + i] : undefined;
        if (cell) applyMount(cell);
      },
    });
    return () => dropTool(MOUNT_TOOL);
  }, [map, z]);

  return (
    <>
      <Cells areaId={area} grid={map} values={values} bands={key.bands} />
      {candidates.map(({ position: [x, y] }, i) => (
        <Label key={i} position={[x, y, z]} text={String(i + 1)} isStrong />
      ))}
    </>
  );
}
