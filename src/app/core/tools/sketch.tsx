import type { ReactNode } from 'react';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { useProjection } from './projection.ts';

export const Sketch = ({ children }: { children: ReactNode }): ReactNode => (
  <svg className="sketch" aria-hidden>
    {children}
  </svg>
);

interface LineProps {
  points: Vec3[];
  look?: 'solid' | 'guide' | 'filled';
}

export function SketchLine({ points, look = 'solid' }: LineProps): ReactNode {
  const corners = points.map(useProjection());
  if (corners.includes(undefined)) return null;
  if (look === 'filled') return <polygon points={corners.join(' ')} />;
  return (
    <>
      <polyline className="halo" points={corners.join(' ')} />
      <polyline className={look} points={corners.join(' ')} />
    </>
  );
}

export function SketchDot({ at, isSnapped = false }: { at: Vec3; isSnapped?: boolean }): ReactNode {
  const pixel = useProjection()(at);
  if (!pixel) return null;
  const [x, y] = pixel;
  return isSnapped ? <rect x={x - 6} y={y - 6} width={12} height={12} /> : <circle cx={x} cy={y} r={4} />;
}

export function SketchText({ at, text }: { at: Vec3; text: string }): ReactNode {
  const pixel = useProjection()(at);
  return (
    pixel && (
      <text x={pixel[0]} y={pixel[1] - 10}>
        {text}
      </text>
    )
  );
}
