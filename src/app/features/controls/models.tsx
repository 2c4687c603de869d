// Barriers, entrances and signs in the scene, at their true size. What is only proposed is seen through.
import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import { BoxGeometry, type BufferGeometry } from 'three';
import { distanceTo, sidesOf } from '../../../geometry/segments.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { Entrance, SiteSign } from '../../../site/schema/controls.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { usePalette } from '../../core/scene/palette.ts';
import { PICKABLE } from '../../core/scene/picking.tsx';
import { merged, rod } from '../../core/scene/solids.ts';
import { useDocument } from '../../core/state/document.ts';
import { LOCKS, lockOf } from './locks.ts';
import { Model } from './model.tsx';
import { useSignColour } from './sign-colour.ts';

// A barrier is cut to its floor, and the clipper is too large for the first load.
const BarrierModel = lazy(() => import('./barrier-model.tsx'));

const DOOR = { widthM: 0.9, heightM: 2, depthM: 0.12 };
const PLATE = { sizeM: 0.4, heightM: 1.3, postRadiusM: 0.02 };
/** Chosen: an entrance this near a wall is a door in it. Any other is shown as a hatch. */
const IN_WALL_M = 0.3;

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
    const post = heightM > 0 ? [rod([0, 0, 0], [0, 0, heightM], PLATE.postRadiusM)] : [];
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
      <Suspense>
        {barriers?.map((barrier) => (
          <BarrierModel key={barrier.id} barrier={barrier} />
        ))}
      </Suspense>
      {entrances?.map((entrance) => (
        <EntranceModel key={entrance.id} entrance={entrance} />
      ))}
      {signs?.map((sign) => (
        <SignModel key={sign.id} sign={sign} />
      ))}
    </group>
  );
}
