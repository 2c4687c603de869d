import type { ReactNode } from 'react';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { formatLength } from '../../../units/format.ts';
import { useDocument } from '../../core/state/document.ts';
import { centreOf } from '../../core/state/landmarks.ts';
import { setView, useView, type Slice } from '../../core/state/view.ts';
import { useZones } from '../../core/state/zones.ts';
import { Slide } from '../../core/ui/slide.tsx';
import { axesOf, extentOf, reachOf } from './slice-grid.ts';

export default function Sliders({ slice }: { slice: Slice }): ReactNode {
  const units = useView((view) => view.units);
  const box = extentOf(
    useDocument((state) => state.site),
    useZones((state) => state.zones),
  );
  const { through, azimuthDeg } = slice;
  const change = (part: Partial<Slice>): void => setView({ slice: { ...slice, ...part } });
  if (slice.kind === 'level') {
    return (
      <Slide
        label="Slice height"
        shown={formatLength(through[2], units, 1)}
        value={through[2]}
        range={[box.min[2], box.max[2]]}
        step={0.1}
        onChange={(z) => change({ through: [through[0], through[1], z] })}
      />
    );
  }
  const { right } = axesOf(slice);
  const centre = centreOf(box);
  const offset = (through[0] - centre[0]) * right[0] + (through[1] - centre[1]) * right[1];
  return (
    <>
      <Slide
        label="Slice offset"
        shown={formatLength(offset, units, 1)}
        value={offset}
        range={reachOf(box, centre, right)}
        step={0.1}
        onChange={(to) =>
          change({ through: through.map((at, axis) => at + (to - offset) * right[axis]) as Vec3 })
        }
      />
      <Slide
        label="Slice direction"
        shown={`${Math.round(azimuthDeg)}°`}
        value={azimuthDeg}
        range={[0, 180]}
        step={1}
        onChange={(deg) => change({ azimuthDeg: deg })}
      />
    </>
  );
}
