import { memo, useMemo, type ReactNode } from 'react';
import { BufferGeometry, DoubleSide, EdgesGeometry, ShapeGeometry } from 'three';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { Area, NamedPoint, Structure } from '../../../site/site.ts';
import { useDocument } from '../state/document.ts';
import { useIsSelected } from '../state/selection.ts';
import { useView } from '../state/view.ts';
import { Label } from './label.tsx';
import { usePalette } from './palette.ts';
import { merged, prism, rod, shapeFrom, unpickable } from './solids.ts';
import { useDisposable } from './use-disposable.ts';

const MOST_BAYS = 60;
const MOST_LEGS = 8;

/** A leg at each corner, with a ring and a diagonal for each bay. */
function latticeOf({ outline, base, top }: Structure): BufferGeometry {
  const corners = outline.map(([x, y]) => [x - outline[0][0], y - outline[0][1]]);
  const side = Math.hypot(...corners[1]);
  const bays = Math.min(MOST_BAYS, Math.ceil((top - base) / side));
  const at = (leg: number, bay: number): Vec3 =>
    [...corners[leg % corners.length], ((top - base) * bay) / bays] as Vec3;
  return merged(
    corners.flatMap((_, leg) => [
      rod(at(leg, 0), at(leg, bays), side / 30, 6),
      ...Array.from({ length: bays }, (_, bay) => [
        rod(at(leg, bay + 1), at(leg + 1, bay + 1), side / 70, 4),
        rod(at(leg + (bay % 2), bay), at(leg + 1 - (bay % 2), bay + 1), side / 70, 4),
      ]).flat(),
    ]),
  );
}

const Solid = memo(function Solid({ structure }: { structure: Structure }): ReactNode {
  const { id, kind, outline, base, top } = structure;
  const item = { list: 'structures', id } as const;
  const isSelected = useIsSelected(item);
  const palette = usePalette();
  const isLattice = kind === 'tower' && outline.length <= MOST_LEGS;
  const hull = useDisposable(
    useMemo(() => prism(shapeFrom(outline, outline[0]), top - base), [outline, base, top]),
  );
  const edges = useDisposable(useMemo(() => new EdgesGeometry(hull, 25), [hull]));
  const body = useDisposable(
    useMemo(() => (isLattice ? latticeOf(structure) : hull), [isLattice, structure, hull]),
  );
  const colour =
    isLattice || kind === 'mast'
      ? palette.steel
      : kind === 'equipment'
        ? palette.equipment
        : palette.building;
  return (
    <group position={[...outline[0], base]} userData={{ item }}>
      <mesh geometry={body}>
        <meshLambertMaterial color={colour} polygonOffset polygonOffsetFactor={1} polygonOffsetUnits={2} />
      </mesh>
      <lineSegments geometry={edges} raycast={unpickable} visible={isSelected || !isLattice}>
        <lineBasicMaterial color={isSelected ? palette.ink : palette.edge} depthTest={!isSelected} />
      </lineSegments>
    </group>
  );
});

const Floor = memo(function Floor({ area: { id, outline, z } }: { area: Area }): ReactNode {
  const item = { list: 'areas', id } as const;
  const isSelected = useIsSelected(item);
  const palette = usePalette();
  const surface = useDisposable(useMemo(() => new ShapeGeometry(shapeFrom(outline, outline[0])), [outline]));
  const edges = useDisposable(useMemo(() => new EdgesGeometry(surface), [surface]));
  return (
    <group position={[...outline[0], z]} userData={{ item }}>
      <mesh geometry={surface}>
        <meshBasicMaterial
          color={palette.building}
          side={DoubleSide}
          transparent
          opacity={0.45}
          depthWrite={false}
          forceSinglePass
        />
      </mesh>
      <lineSegments geometry={edges} raycast={unpickable} renderOrder={2}>
        <lineBasicMaterial
          color={isSelected ? palette.ink : palette.edge}
          depthTest={!isSelected}
          transparent
        />
      </lineSegments>
    </group>
  );
});

const Pin = memo(function Pin({ point: { id, position } }: { point: NamedPoint }): ReactNode {
  const item = { list: 'points', id } as const;
  const isSelected = useIsSelected(item);
  const isLabelled = useView((view) => view.showsLabels || view.mode === 'lesson');
  const palette = usePalette();
  return (
    <group position={position} userData={{ item }}>
      <mesh>
        <octahedronGeometry args={[0.22]} />
        <meshLambertMaterial color={isSelected ? palette.ink : palette.steel} />
      </mesh>
      {(isSelected || isLabelled) && <Label position={[0, 0, 0.22]} text={id} isStrong={isSelected} />}
    </group>
  );
});

/** Structures, areas and named points. */
export function Structures(): ReactNode {
  const { structures, areas, points } = useDocument((state) => state.site);
  return (
    <>
      {structures.map((structure) => (
        <Solid key={structure.id} structure={structure} />
      ))}
      {areas.map((area) => (
        <Floor key={area.id} area={area} />
      ))}
      {points.map((point) => (
        <Pin key={point.id} point={point} />
      ))}
    </>
  );
}
