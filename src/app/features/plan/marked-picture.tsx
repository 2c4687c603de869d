import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { clamp, type Vec2 } from '../../../geometry/vectors.ts';
import { ARROWS } from '../../core/ui/arrows.ts';
import type { Picture } from './picture.ts';

interface Props {
  picture: Picture;
  zoom: number;
  /** In the picture's pixels. */
  marks: Vec2[];
  names: [string, string];
  northDeg: number;
  onChange(marks: Vec2[]): void;
}

/** A picture with two marks, set by clicks and moved by dragging or by the arrow keys. */
export function MarkedPicture({ picture, zoom, marks, names, northDeg, onChange }: Props): ReactNode {
  const { image, widthPx, heightPx } = picture;
  const inside = ([x, y]: Vec2): Vec2 => [clamp(x, 0, widthPx), clamp(y, 0, heightPx)];
  const pixelOf = ({ clientX, clientY, currentTarget }: PointerEvent): Vec2 => {
    const { left, top, width, height } = currentTarget.parentElement!.getBoundingClientRect();
    return inside([((clientX - left) / width) * widthPx, ((clientY - top) / height) * heightPx]);
  };
  const nudge = (event: KeyboardEvent, i: number): void => {
    const by = ARROWS.get(event.key);
    if (!by) return;
    event.preventDefault();
    const step = event.shiftKey ? 10 : 1;
    onChange(marks.with(i, inside([marks[i][0] + by[0] * step, marks[i][1] - by[1] * step])));
  };
  return (
    <div className="plan-frame">
      <div className="plan-scroll">
        <div
          className="plan-sheet"
          style={{ width: `calc(${zoom} * min(100cqw, ${(100 * widthPx) / heightPx}cqh))` }}
        >
          <img
            src={image}
            alt="The roof plan"
            draggable={false}
            onPointerUp={(event) => onChange([...(marks.length === 1 ? marks : []), pixelOf(event)])}
          />
          <svg viewBox={`0 0 ${widthPx} ${heightPx}`} aria-hidden>
            <polyline points={marks.join(' ')} />
          </svg>
          {marks.map(([x, y], i) => (
            <button
              key={i}
              className="plan-mark"
              aria-label={`Mark ${names[i]}`}
              style={{ left: `${(100 * x) / widthPx}%`, top: `${(100 * y) / heightPx}%` }}
              onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
              onPointerMove={(event) =>
                event.currentTarget.hasPointerCapture(event.pointerId) &&
                onChange(marks.with(i, pixelOf(event)))
              }
              onKeyDown={(event) => nudge(event, i)}
            >
              <span>{names[i]}</span>
            </button>
          ))}
        </div>
      </div>
      <div className="plan-north" style={{ rotate: `${northDeg}deg` }} aria-hidden>
        N<br />↑
      </div>
    </div>
  );
}
