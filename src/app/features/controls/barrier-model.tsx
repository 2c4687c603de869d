import { type ReactNode, useMemo } from 'react';
import type { BufferGeometry } from 'three';
import { stretchesOf } from '../../../analysis/controls/runs.ts';
import { distanceBetween, pointAlong, sidesOf } from '../../../geometry/segments.ts';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import type { SiteBarrier } from '../../../site/schema/controls.ts';
import { merged, rod } from '../../core/scene/solids.ts';
import { Model, type ModelProps } from './model.tsx';
import { useRuns } from './use-runs.ts';

/** A guard rail's usual height, post spacing and tube, and how near a click must come to it. */
const RAIL = { heightM: 1.1, bayM: 2, radiusM: 0.04, targetM: 0.15 };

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

export default function BarrierModel({ barrier }: { barrier: SiteBarrier }): ReactNode {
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
