// In Plan view the controls are drawn over everything, zones included, at one weight whatever the scale.
import './controls.css';
import { IconLock, IconLockOpen } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { stretchesOf } from '../../../analysis/controls/runs.ts';
import { distanceBetween, pointAlong, type Segment } from '../../../geometry/region.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import type { Entrance, SiteBarrier, SiteSign } from '../../../site/schema/controls.ts';
import { formatLength } from '../../../units/format.ts';
import { stage } from '../../core/scene/stage.ts';
import { useDocument } from '../../core/state/document.ts';
import { useIsSelected } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { useProjection } from '../../core/tools/projection.ts';
import { lockOf } from './locks.ts';
import { useSignColour } from './sign-colour.ts';
import { useRuns } from './use-runs.ts';

/** Chosen: a side shorter than the first on screen has no room for its length, which stands the second from it. */
const [ROOMY_PX, ASIDE_PX] = [48, 17];

function BarrierMark({ barrier }: { barrier: SiteBarrier }): ReactNode {
  const { id, outline, z, proposed } = barrier;
  const project = useProjection();
  const units = useView((view) => view.units);
  const isSelected = useIsSelected({ list: 'barriers', id });
  const runs = useRuns(barrier);
  const pixelsOf = (points: Vec2[]): Vec2[] =>
    points.map((at) => project([...at, z])).filter((at) => at !== undefined);

  const dimension = (side: Segment, key: number): ReactNode => {
    const [a, b] = pixelsOf(side);
    const pixels = b ? distanceBetween(a, b) : 0;
    if (pixels < ROOMY_PX) return null;
    const [dx, dy] = [(b[0] - a[0]) / pixels, (b[1] - a[1]) / pixels];
    const [x, y] = pointAlong([a, b], 0.5);
    const slantDeg = (Math.atan(dy / dx) * 180) / Math.PI;
    return (
      <text
        key={key}
        transform={`translate(${x - ASIDE_PX * dy} ${y + ASIDE_PX * dx}) rotate(${slantDeg > 89 ? -90 : slantDeg})`}
      >
        {formatLength(distanceBetween(...side), units)}
      </text>
    );
  };
  return (
    <g data-barrier={id} className={proposed ? 'proposed' : undefined}>
      <polygon className="enclosed" points={pixelsOf(outline).join(' ')} />
      {runs.map((run, n) => (
        <g key={n}>
          <polyline className="halo" points={pixelsOf(run).join(' ')} />
          <polyline className="run" points={pixelsOf(run).join(' ')} />
        </g>
      ))}
      {/* Its handles give the lengths of one that is selected. */}
      {!isSelected && runs.flatMap(stretchesOf).map(dimension)}
    </g>
  );
}

function EntranceMark({ entrance }: { entrance: Entrance }): ReactNode {
  const at = useProjection()(entrance.position);
  const lock = lockOf(entrance);
  const Icon = lock === 'unlocked' ? IconLockOpen : IconLock;
  return (
    at && (
      <g
        transform={`translate(${at.join(' ')})`}
        className={entrance.proposed || lock === 'proposed' ? 'proposed' : undefined}
      >
        <rect className="badge" x={-10} y={-10} width={20} height={20} rx={4} />
        <Icon x={-7} y={-7} size={14} />
      </g>
    )
  );
}

function SignMark({ sign: { position, word, proposed } }: { sign: SiteSign }): ReactNode {
  const at = useProjection()(position);
  const fill = useSignColour(word);
  return (
    at && (
      <g transform={`translate(${at.join(' ')})`} className={proposed ? 'proposed' : undefined}>
        <path className="sign" d="M0-8 8 6H-8Z" fill={fill} />
        <path className="mark" d="M0-3V1M0 3.4v.2" />
      </g>
    )
  );
}

export default function PlanMarks(): ReactNode {
  const { barriers, entrances, signs } = useDocument((state) => state.site);
  // It draws again once there is a camera, and so a canvas.
  useProjection();
  // Beside the canvas, so that they lie under the legend, the tools and the handles.
  const holder = stage.get?.().gl.domElement.parentElement;
  return (
    holder &&
    createPortal(
      <svg className="plan-marks" aria-hidden>
        {barriers?.map((barrier) => (
          <BarrierMark key={barrier.id} barrier={barrier} />
        ))}
        {entrances?.map((entrance) => (
          <EntranceMark key={entrance.id} entrance={entrance} />
        ))}
        {signs?.map((sign) => (
          <SignMark key={sign.id} sign={sign} />
        ))}
      </svg>,
      holder,
    )
  );
}
