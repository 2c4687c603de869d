import { useMemo, type ReactNode } from 'react';
import { CapsuleGeometry, SphereGeometry, type BufferGeometry } from 'three';
import { usePalette } from './palette.ts';
import { OVER_ZONES, merged, rod, unpickable } from './solids.ts';
import { useDisposable } from './use-disposable.ts';

export const PERSON_HEIGHT_M = 1.8;

function figure(): BufferGeometry {
  const limbs = [-1, 1].flatMap((side) => [
    rod([0.11 * side, 0, 0.03], [0.085 * side, 0, 0.95], 0.052, 10, 0.085),
    rod([0.11 * side, -0.05, 0.04], [0.12 * side, 0.17, 0.035], 0.045, 8, 0.035),
    rod([0.29 * side, 0.04, 0.82], [0.215 * side, 0, 1.43], 0.034, 8, 0.055),
    new SphereGeometry(0.06, 8, 6).translate(0.205 * side, 0, 1.43),
  ]);
  return merged([
    ...limbs,
    new CapsuleGeometry(0.18, 0.34, 4, 12)
      .rotateX(Math.PI / 2)
      .scale(1.05, 0.65, 1)
      .translate(0, 0, 1.19),
    rod([0, 0, 1.5], [0, 0.005, 1.62], 0.045),
    new SphereGeometry(0.1, 14, 10).scale(0.9, 1, 1.15).translate(0, 0.01, PERSON_HEIGHT_M - 0.115),
  ]);
}

/** Stands at zero and faces north. */
export function Person(): ReactNode {
  const palette = usePalette();
  const geometry = useDisposable(useMemo(() => figure(), []));
  return (
    <>
      <mesh geometry={geometry} renderOrder={OVER_ZONES} raycast={unpickable}>
        <meshLambertMaterial color={palette.person} transparent />
      </mesh>
      <mesh position={[0, 0, 0.02]} renderOrder={2} raycast={unpickable}>
        <ringGeometry args={[0.36, 0.41, 32]} />
        <meshBasicMaterial color={palette.person} transparent opacity={0.7} depthWrite={false} />
      </mesh>
    </>
  );
}
