// Barriers, entrances and signs in the scene, at their true size. What is only proposed is seen through.
import { type ReactNode, useMemo } from 'react';
import { BoxGeometry, type BufferGeometry } from 'three';
import { stretchesOf } from '../../../analysis/controls/runs.ts';
import { distanceBetween, distanceTo, pointAlong, sidesOf } from '../../../geometry/region.ts';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import type { Entrance, SiteBarrier, SiteSign } from '../../../site/schema/controls.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { Label } from '../../core/scene/label.tsx';
import { usePalette } from '../../core/scene/palette.ts';
import { PICKABLE } from '../../core/scene/picking.tsx';
import { merged, rod, unpickable } from '../../core/scene/solids.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import { useDocument } from '../../core/state/document.ts';
import type { Item } from '../../core/state/items.ts';
import { useIsSelected } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { LOCKS, lockOf } from './locks.ts';
import { useSignColour } from './sign-colour.ts';
import { useRuns } from './use-runs.ts';

/** A guard rail's usual height, post spacing and tube, and how near a click must come to it. */
const RAIL = { heightM: 1.1, bayM: 2, radiusM: 0.04, targetM: 0.15 };
const DOOR = { widthM: 0.9, heightM: 2, depthM: 0.12 };
const PLATE = { sizeM: 0.4, heightM: 1.3 };
/** Chosen: an entrance this near a wall is a door in it. Any other is shown as a hatch. */
const IN_WALL_M = 0.3;
const OVER_ZONES = 10;

interface ModelProps {
  item: Item;
  origin: Vec3;
  parts: { shape: BufferGeometry; target: BufferGeometry };
  proposed: boolean;
  label: string;
  labelM: number;
  colour?: string;
}

function Model({ item, origin, parts, proposed, label, labelM, colour }: ModelProps): ReactNode {
  const isSelected = useIsSelected(item);
  const showsLabels = useView((view) => view.showsLabels);
  // In plan, a barrier's handles and dimensions need the room.
  const isCrowded = useView(({ camera }) => camera === 'plan') && isSelected && item.list === 'barriers';
  const palette = usePalette();
  const shape = useDisposable(parts.shape);
  const target = useDisposable(parts.target);
  return (
    <group position={origin} userData={{ item }}>
      <mesh geometry={shape} renderOrder={OVER_ZONES} raycast={unpickable}>
        <meshBasicMaterial
          color={colour ?? (isSelected ? palette.ink : palette.person)}
          transparent
          opacity={proposed && !isSelected ? 0.8 : 1}
        />
      </mesh>
      <mesh geometry={target} visible={false} />
      {!isCrowded && (isSelected || (showsLabels && item.list !== 'signs')) && (
        <Label
          position={[0, 0, labelM]}
          text={proposed ? `${label} · proposed` : label}
          isStrong={isSelected}
        />
      )}
    </group>
  );
}

function railsOf(runs: Vec2[][], { outline }: SiteBarrier): ModelProps['parts'] {
  const lift = ([x, y]: Vec2, heightM: number): Vec3 => [x - outline[0][0], y - outline[0][1], heightM];
  // One that takes in a whole floor is only a line on it.
  const sides = runs.length > 0 ? runs.flatMap(stretchesOf) : sidesOf(outline);
  const heightsM = runs.length > 0 ? [RAIL.heightM / 2, RAIL.heightM] : [RAIL.radiusM];
  const rails = (radiusM: number): BufferGeometry[] =>
    sides.flatMap(([a, b]) => heightsM.map((heightM) => rod(lift(a, heightM), lift(b, heightM), radiusM)));
  const posts = runs.flatMap(stretchesOf).flatMap((side) => {
    const bays = Math.ceil(distanceBetween(...side) / RAIL.bayM);
    return Array.from({ length: bays + 1 }, (_, n) => pointAlong(side, n / bays));
  });
  return {
    shape: merged([
      ...rails(RAIL.radiusM),
      ...posts.map((post) => rod(lift(post, 0), lift(post, RAIL.heightM), RAIL.radiusM)),
    ]),
    target: merged(rails(RAIL.targetM)),
  };
}

function BarrierModel({ barrier }: { barrier: SiteBarrier }): ReactNode {
  const { id, outline, z, proposed } = barrier;
  const runs = useRuns(barrier);
  const parts = useMemo(() => railsOf(runs, barrier), [runs, barrier]);
  return (
    <Model
      item={{ list: 'barriers', id }}
      origin={[...outline[0], z]}
      {...{ parts, proposed }}
      label={id}
      labelM={RAIL.heightM}
    />
  );
}

function useWallAngle([x, y, z]: Vec3): number | undefined {
  return useDocument(({ site }) => {
    const wall = sceneOf(site)
      .structures.near([x, y], IN_WALL_M)
      .filter(({ base, top }) => base <= z + IN_WALL_M && top >= z + DOOR.heightM)
      .flatMap(({ outline }) => sidesOf(outline))
      .find((side) => distanceTo(side, [x, y]) <= IN_WALL_M);
    return wall && Math.atan2(wall[1][1] - wall[0][1], wall[1][0] - wall[0][0]);
  });
}

function EntranceModel({ entrance }: { entrance: Entrance }): ReactNode {
  const { id, position, proposed } = entrance;
  const angle = useWallAngle(position);
  const { steel } = usePalette();
  const [depthM, heightM] = angle === undefined ? [DOOR.widthM, DOOR.depthM] : [DOOR.depthM, DOOR.heightM];
  const parts = useMemo(() => {
    const slab = (marginM: number): BufferGeometry =>
      new BoxGeometry(DOOR.widthM, depthM + marginM, heightM)
        .translate(0, 0, heightM / 2)
        .rotateZ(angle ?? 0);
    return { shape: slab(0), target: slab(2 * IN_WALL_M) };
  }, [angle, depthM, heightM]);
  const label = `${id} · ${LOCKS[lockOf(entrance)].toLowerCase()}`;
  return (
    <Model
      item={{ list: 'entrances', id }}
      origin={position}
      {...{ parts, proposed, label }}
      labelM={heightM}
      colour={steel}
    />
  );
}

function SignModel({ sign: { id, position, word, proposed } }: { sign: SiteSign }): ReactNode {
  const colour = useSignColour(word);
  // One that is given at its floor stands on a post, and any other hangs where it is.
  const heightM = useDocument(({ site }) =>
    position[2] - sceneOf(site).floorUnder([position[0], position[1], position[2] + 0.01]) < PLATE.sizeM
      ? PLATE.heightM
      : 0,
  );
  const parts = useMemo(() => {
    const plate = (widthM: number, depthM: number): BufferGeometry =>
      new BoxGeometry(widthM, depthM, PLATE.sizeM).translate(0, 0, heightM);
    // Two plates at right angles, since the site does not say which way a sign faces.
    const post = heightM > 0 ? [rod([0, 0, 0], [0, 0, heightM], RAIL.radiusM / 2)] : [];
    return {
      shape: merged([plate(PLATE.sizeM, 0.02), plate(0.02, PLATE.sizeM), ...post]),
      target: plate(0.5, 0.5),
    };
  }, [heightM]);
  return (
    <Model
      item={{ list: 'signs', id }}
      origin={position}
      {...{ parts, proposed, colour }}
      label={`${id} · ${word}`}
      labelM={heightM + PLATE.sizeM / 2}
    />
  );
}

export default function ControlModels(): ReactNode {
  const barriers = useDocument(({ site }) => site.barriers);
  const entrances = useDocument(({ site }) => site.entrances);
  const signs = useDocument(({ site }) => site.signs);
  return (
    <group name={PICKABLE}>
      {barriers?.map((barrier) => (
        <BarrierModel key={barrier.id} barrier={barrier} />
      ))}
      {entrances?.map((entrance) => (
        <EntranceModel key={entrance.id} entrance={entrance} />
      ))}
      {signs?.map((sign) => (
        <SignModel key={sign.id} sign={sign} />
      ))}
    </group>
  );
}
