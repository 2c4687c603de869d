import { createRef, type ReactNode } from 'react';
import { lengthIn } from '../../../units/format.ts';
import type { CameraPose } from '../state/camera.ts';
import { useView } from '../state/view.ts';

const LONGEST_BAR_PX = 110;

const needle = createRef<SVGSVGElement>();
const bar = createRef<HTMLDivElement>();

/** The largest of 1, 2 and 5 times a power of ten that is no more than `most`. */
export function roundNumberUpTo(most: number): number {
  const decade = 10 ** Math.floor(Math.log10(most));
  return Number((decade * ([5, 2].find((step) => step * decade <= most) ?? 1)).toPrecision(1));
}

/** Called for each frame, so it writes to the page directly. `spanPx` is the shorter side of the view. */
export function showBearings({ azimuthDeg, spanM }: CameraPose, spanPx: number): void {
  if (!needle.current || !bar.current) return;
  const { units } = useView.getState();
  const perPixel = lengthIn(spanM, units) / spanPx;
  const length = roundNumberUpTo(LONGEST_BAR_PX * perPixel);
  needle.current.style.setProperty('--turn', `${-azimuthDeg}deg`);
  bar.current.style.width = `${length / perPixel}px`;
  bar.current.textContent = `${length} ${units}`;
}

/** The north arrow, and a scale bar that holds at the centre of the view. */
export function Bearings(): ReactNode {
  return (
    <div className="bearings" aria-hidden>
      <div ref={bar} className="scale-bar" />
      <svg ref={needle} className="compass" viewBox="-26 -26 52 52">
        <circle r="13" fill="var(--card)" stroke="var(--muted)" strokeWidth="0.75" />
        <path d="M0-11 5 8 0 4.500-5 8Z" fill="currentColor" />
        <text y="-16" textAnchor="middle" fontSize="11" fontWeight="700" fill="currentColor">
          N
        </text>
      </svg>
    </div>
  );
}
