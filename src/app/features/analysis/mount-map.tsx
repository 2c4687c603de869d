import { useEffect, useMemo, type ReactNode } from 'react';
import type { Placement } from '../../../analysis/placement/place.ts';
import { formatTotal, roundedDown } from '../../../analysis/power-wording.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { Label } from '../../core/scene/label.tsx';
import { usePalette } from '../../core/scene/palette.ts';
import { merged, rod } from '../../core/scene/solids.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import { dropTool, setTool } from '../../core/state/pointer.ts';
import { Cells, useKey } from './maps.tsx';
import { applyMount, useMountSearch } from './mount-search.ts';

/** Each band has at least this share of the best cell's headroom. */
const MOUNT_SHARES = [0.9, 0.7, 0.5, 0.25, 0];
const MOUNT_COLOURS = ['#0b6b4f', '#35a07c', '#86cbb0', '#cbe7db', '#a3a3a3'];
const MOUNT_TOOL = 'mount';
const POLE_RADIUS_M = 0.04;
const FOOT = { radiusM: 0.25, heightM: 0.05 };

/** A pole from the floor to each candidate, so that its label plainly belongs to one spot of the map. */
function Poles({ candidates, floorZ }: Pick<Placement, 'candidates'> & { floorZ: number }): ReactNode {
  const [x0, y0] = candidates[0].position;
  const geometry = useDisposable(
    useMemo(() => {
      const parts = candidates.flatMap(({ position: [x, y, z] }) => {
        const at = (height: number): Vec3 => [x - x0, y - y0, height];
        return [
          rod(at(floorZ), at(z), POLE_RADIUS_M),
          rod(at(floorZ), at(floorZ + FOOT.heightM), FOOT.radiusM, 16),
        ];
      });
      return merged(parts);
    }, [candidates, floorZ, x0, y0]),
  );
  return (
    <mesh geometry={geometry} position={[x0, y0, 0]}>
      <meshBasicMaterial color={usePalette().ink} />
    </mesh>
  );
}

export function MountMap({ placement }: { placement: Placement }): ReactNode {
  const { map, candidates } = placement;
  const floor = useMountSearch(({ search }) => search?.floor);
  const z = floor?.z ?? 0;
  const { key, values } = useMemo(() => {
    const best = map.cells.reduce((most, cell) => Math.max(most, cell?.factor ?? 0), 0);
    const floors = MOUNT_SHARES.map((share) => roundedDown(share * best));
    const powerAt = (factor: number): string =>
      formatTotal(candidates[0].transmitters.map((each) => ({ ...each, toW: factor * each.fromW })));
    const bands = floors.map((least, i) => ({
      label: i < floors.length - 1 ? `${powerAt(least)} or more` : 'Less',
      colour: MOUNT_COLOURS[i],
      opacity: 0.75,
    }));
    return {
      key: { title: 'About the most power, if mounted here', bands },
      values: map.cells.map((cell) => (cell ? floors.findIndex((least) => cell.factor >= least) : -1)),
    };
  }, [map, candidates]);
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
      {floor && <Cells region={floor.region} z={z} grid={map} values={values} bands={key.bands} />}
      <Poles candidates={candidates} floorZ={z} />
      {candidates.map((candidate, i) => (
        <Label
          key={i}
          position={candidate.position}
          text={`${i + 1}: ${formatTotal((candidate.fivePercent ?? candidate).transmitters)}`}
          isStrong
        />
      ))}
    </>
  );
}
