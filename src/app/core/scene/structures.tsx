import { memo, useMemo, type ReactNode } from 'react';
import { BufferGeometry, DoubleSide, EdgesGeometry, ShapeGeometry } from 'three';
import { shallow } from 'zustand/shallow';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { Area, NamedPoint, Structure } from '../../../site/site.ts';
import { useDocument } from '../state/document.ts';
import type { Item } from '../state/items.ts';
import { useIsSelected, useSelection } from '../state/selection.ts';
import { useView } from '../state/view.ts';
import { Label } from './label.tsx';
import { usePalette } from './palette.ts';
import { geometryOfPrisms, structureOfFace } from './prisms.ts';
import { merged, rod, shapeFrom, unpickable } from './solids.ts';
import { useDisposable } from './use-disposable.ts';

const MOST_BAYS = 60;
const MOST_LEGS = 8;
/** Chosen: few enough that dragging one rebuilds little, and enough that a town takes a dozen draw calls. */
const BATCH_SIZE = 64;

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

const isLattice = ({ kind, outline }: Structure): boolean => kind === 'tower' && outline.length <= MOST_LEGS;

const greyOf = ({ kind }: Structure): 'steel' | 'equipment' | 'building' =>
  kind === 'mast' ? 'steel' : kind === 'equipment' ? 'equipment' : 'building';

const originOf = ({ outline, base }: Structure): Vec3 => [...outline[0], base];

const Lattice = memo(function Lattice({ structure }: { structure: Structure }): ReactNode {
  const geometry = useDisposable(useMemo(() => latticeOf(structure), [structure]));
  return (
    <mesh
      geometry={geometry}
      position={originOf(structure)}
      userData={{ item: { list: 'structures', id: structure.id } }}
    >
      <meshLambertMaterial color={usePalette().steel} />
    </mesh>
  );
});

interface BatchProps {
  /** All of one grey. */
  structures: Structure[];
  groundZ: number;
}

function Batch({ structures, groundZ }: BatchProps): ReactNode {
  const palette = usePalette();
  const origin = useMemo(() => originOf(structures[0]), [structures]);
  const faces = useDisposable(
    useMemo(() => geometryOfPrisms(structures, 'faces', origin), [structures, origin]),
  );
  const edges = useDisposable(
    useMemo(() => geometryOfPrisms(structures, 'edges', origin), [structures, origin]),
  );
  const shadows = useDisposable(
    useMemo(
      () =>
        geometryOfPrisms(
          structures.filter(({ base }) => base === groundZ),
          'shadow',
          origin,
        ),
      [structures, groundZ, origin],
    ),
  );
  const itemOfFace = (face: number): Item | undefined => {
    const structure = structureOfFace(structures, face);
    return structure && { list: 'structures', id: structure.id };
  };
  return (
    <group position={origin}>
      <mesh geometry={faces} userData={{ itemOfFace }}>
        <meshLambertMaterial
          color={palette[greyOf(structures[0])]}
          polygonOffset
          polygonOffsetFactor={1}
          polygonOffsetUnits={2}
        />
      </mesh>
      <lineSegments geometry={edges} raycast={unpickable}>
        <lineBasicMaterial color={palette.edge} />
      </lineSegments>
      <mesh geometry={shadows} renderOrder={-2} raycast={unpickable}>
        <meshBasicMaterial color={palette.shadow} side={DoubleSide} depthWrite={false} />
      </mesh>
    </group>
  );
}

const SteadyBatch = memo(
  Batch,
  (last, next) => last.groundZ === next.groundZ && shallow(last.structures, next.structures),
);

const Highlight = memo(function Highlight({ structure }: { structure: Structure }): ReactNode {
  const edges = useDisposable(
    useMemo(() => geometryOfPrisms([structure], 'edges', originOf(structure)), [structure]),
  );
  return (
    <lineSegments geometry={edges} position={originOf(structure)} raycast={unpickable} renderOrder={2}>
      <lineBasicMaterial color={usePalette().ink} depthTest={false} />
    </lineSegments>
  );
});

function Solids(): ReactNode {
  const structures = useDocument(({ site }) => site.structures);
  const groundZ = useDocument(({ site }) => sceneOf(site).groundZ);
  const items = useSelection((selection) => selection.items);
  const selected = new Set(items.filter(({ list }) => list === 'structures').map(({ id }) => id));
  const batches = new Map<string, Structure[]>();
  structures.forEach((structure, index) => {
    const key = `${greyOf(structure)} ${Math.floor(index / BATCH_SIZE)}`;
    if (!isLattice(structure)) batches.set(key, [...(batches.get(key) ?? []), structure]);
  });
  return (
    <>
      {[...batches].map(([key, batch]) => (
        <SteadyBatch key={key} structures={batch} groundZ={groundZ} />
      ))}
      {structures.filter(isLattice).map((structure) => (
        <Lattice key={structure.id} structure={structure} />
      ))}
      {structures
        .filter(({ id }) => selected.has(id))
        .map((structure) => (
          <Highlight key={structure.id} structure={structure} />
        ))}
    </>
  );
}

const Floor = memo(function Floor({ area: { id, outline, holes, z } }: { area: Area }): ReactNode {
  const item = { list: 'areas', id } as const;
  const isSelected = useIsSelected(item);
  const palette = usePalette();
  const surface = useDisposable(
    useMemo(() => new ShapeGeometry(shapeFrom(outline, outline[0], holes)), [outline, holes]),
  );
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
  const areas = useDocument(({ site }) => site.areas);
  const points = useDocument(({ site }) => site.points);
  return (
    <>
      <Solids />
      {areas.map((area) => (
        <Floor key={area.id} area={area} />
      ))}
      {points.map((point) => (
        <Pin key={point.id} point={point} />
      ))}
    </>
  );
}
