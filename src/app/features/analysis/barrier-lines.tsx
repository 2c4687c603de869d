import { useMemo, type ReactNode } from 'react';
import { BoxGeometry, type BufferGeometry } from 'three';
import type { Barrier } from '../../../analysis/assessment.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { merged } from '../../core/scene/solids.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';

const RAIL_HEIGHT_M = 1;
const THICK_M = 0.05;
const SIGN_M = 0.3;

/** Rails, posts and signs, about the outline's first corner. */
function geometryOf({ outline: [[x0, y0]], runs, signsAt }: Barrier): BufferGeometry {
  const at = (part: BufferGeometry, [x, y]: Vec2, z: number): BufferGeometry =>
    part.translate(x - x0, y - y0, z);
  const post = (place: Vec2): BufferGeometry =>
    at(new BoxGeometry(THICK_M, THICK_M, RAIL_HEIGHT_M), place, RAIL_HEIGHT_M / 2);
  const rails = runs.flatMap((run) =>
    run.slice(1).map(([x, y], i) => {
      const [dx, dy] = [x - run[i][0], y - run[i][1]];
      const rail = new BoxGeometry(Math.hypot(dx, dy), THICK_M, THICK_M).rotateZ(Math.atan2(dy, dx));
      return at(rail, [x - dx / 2, y - dy / 2], RAIL_HEIGHT_M);
    }),
  );
  const signs = signsAt.map((place) => at(new BoxGeometry(SIGN_M, SIGN_M, SIGN_M), place, RAIL_HEIGHT_M));
  return merged([...rails, ...runs.flat().map(post), ...signs]);
}

export function BarrierLines({ barrier, z }: { barrier: Barrier; z: number }): ReactNode {
  const geometry = useDisposable(useMemo(() => geometryOf(barrier), [barrier]));
  return (
    <mesh geometry={geometry} position={[...barrier.outline[0], z]}>
      <meshLambertMaterial color={barrier.sign.colour} />
    </mesh>
  );
}
