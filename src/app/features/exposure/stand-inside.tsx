import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { buildingNamer } from '../../../analysis/wording.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { useDocument } from '../../core/state/document.ts';
import { setView } from '../../core/state/view.ts';
import { behindWallAt } from './behind-wall.ts';

/** A click on a facade reads a point on the wall. Its paint is for a person behind it. */
export default function StandInside({ at }: { at: Vec3 }): ReactNode {
  const site = useDocument((state) => state.site);
  const inside = behindWallAt(site, at);
  return (
    inside && (
      <Button variant="default" onClick={() => setView({ probe: { at: inside.feet, body: true } })}>
        Stand behind this wall of {buildingNamer(site)({ id: inside.id, kind: 'inside' }).id}
      </Button>
    )
  );
}
