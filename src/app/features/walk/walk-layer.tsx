import { useThree } from '@react-three/fiber';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { BufferGeometry, Color, DoubleSide, Float32BufferAttribute, type Group } from 'three';
import { radFromDeg } from '../../../geometry/vectors.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import type { Standard } from '../../../rules/standard.ts';
import { colourOf, levelOf } from '../../core/exposure/levels.ts';
import { useAllowedShare } from '../../core/exposure/shown.ts';
import { usePalette } from '../../core/scene/palette.ts';
import { Person } from '../../core/scene/person.tsx';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import { useDocument } from '../../core/state/document.ts';
import { useWalk, useWalker, type TrailPoint } from '../../core/walk/state.ts';

/** Two places further apart than this were not walked between. */
const LONGEST_STRIDE_M = 0.5;

/** A ribbon with a border, relative to its start. It is twice as wide wherever a limit was passed. */
function ribbonOf(
  trail: readonly TrailPoint[],
  standard: Standard,
  allowedShare: number,
  border: string,
): BufferGeometry {
  const [positions, colours]: number[][] = [[], []];
  for (const isBorder of [true, false]) {
    trail.slice(1).forEach(({ at, percent }, i) => {
      const [from, to] = [trail[i].at, at].map((place) =>
        place.map((value, axis) => value - trail[0].at[axis]),
      );
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      if (length === 0 || length > LONGEST_STRIDE_M) return;
      const half = ((levelOf(percent, allowedShare) ? 0.16 : 0.07) + (isBorder ? 0.035 : 0)) / length;
      const [x, y] = [half * (to[1] - from[1]), half * (from[0] - to[0])];
      const colour = new Color(isBorder ? border : colourOf(standard, percent, allowedShare));
      for (const corner of [0, 1, 2, 2, 1, 3]) {
        const [end, side] = [corner < 2 ? from : to, corner % 2 ? 1 : -1];
        positions.push(end[0] + side * x, end[1] + side * y, end[2] + 0.04);
        colours.push(...colour);
      }
    });
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 3));
}

function Path(): ReactNode {
  const trail = useWalk((walk) => walk.trail);
  const standard = useDocument((state) => state.site.standard);
  const allowedShare = useAllowedShare();
  const { ink } = usePalette();
  const ribbon = useDisposable(
    useMemo(
      () => ribbonOf(trail, standardOf(standard), allowedShare, ink),
      [trail, standard, allowedShare, ink],
    ),
  );
  return (
    <mesh geometry={ribbon} position={trail[0]?.at} renderOrder={6} frustumCulled={false}>
      <meshBasicMaterial vertexColors transparent depthWrite={false} side={DoubleSide} forceSinglePass />
    </mesh>
  );
}

export default function WalkLayer(): ReactNode {
  const figure = useRef<Group>(null);
  const invalidate = useThree((state) => state.invalidate);
  const isRevealed = useWalk((walk) => walk.isRevealed);
  const isSeen = useWalk((walk) => walk.viewpoint !== 'eyes');
  useEffect(() => {
    const place = ({ at, headingDeg } = useWalker.getState()): void => {
      figure.current?.position.set(...at);
      figure.current?.rotation.set(0, 0, -radFromDeg(headingDeg));
      invalidate();
    };
    place();
    return useWalker.subscribe(place);
  }, [invalidate]);
  return (
    <>
      <group ref={figure} visible={isSeen}>
        <Person />
      </group>
      {isRevealed && <Path />}
    </>
  );
}
