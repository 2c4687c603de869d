import { lineRadial } from 'd3-shape';
import type { ReactNode } from 'react';
import type { CutCurves, Trace } from '../../../antenna/curves.ts';
import { radFromDeg } from '../../../geometry/vectors.ts';
import { Key } from './key.tsx';

const RADIUS = 96;
const RANGE_DB = 40;
const RINGS_DB = [0, -10, -20, -30];
const SPOKES_DEG = [0, 30, 60, 90, 120, 150];

/** Each cut's 0° on the page, clockwise from the top, and the words at the top, right, bottom and left. */
const PLANES = {
  Horizontal: { zeroDeg: 0, words: ['front', 'right', 'back', 'left'] },
  Vertical: { zeroDeg: 90, words: ['up', 'front', 'down', 'back'] },
};
const WORD_PLACES = [
  { x: 0, y: -RADIUS - 6, textAnchor: 'middle' },
  { x: RADIUS + 5, y: 4, textAnchor: 'start' },
  { x: 0, y: RADIUS + 14, textAnchor: 'middle' },
  { x: -RADIUS - 5, y: 4, textAnchor: 'end' },
] as const;

const radiusOf = (db: number): number => RADIUS * Math.max(0, 1 + db / RANGE_DB);

export function CutPlot({ plane, cut }: { plane: keyof typeof PLANES; cut: CutCurves }): ReactNode {
  const { zeroDeg, words } = PLANES[plane];
  const pathOf = (trace: Trace): string =>
    lineRadial()(trace.map(([deg, db]) => [radFromDeg(deg + zeroDeg), radiusOf(db)])) ?? '';
  return (
    <figure aria-label={`${plane} cut`}>
      <figcaption>
        <b>{plane} cut</b>
        {cut.array && (
          <span>
            <Key line="array" /> {cut.array.isFitted ? 'fitted' : 'assumed'} array
          </span>
        )}
      </figcaption>
      <svg viewBox="-150 -116 300 232" className="plot">
        {SPOKES_DEG.map((deg) => (
          <path key={deg} className="plot-grid" d={`M0,${-RADIUS}V${RADIUS}`} transform={`rotate(${deg})`} />
        ))}
        {RINGS_DB.map((db) => (
          <circle key={db} className="plot-grid" r={radiusOf(db)} />
        ))}
        <path className="plot-line pattern" d={pathOf(cut.pattern)} />
        {cut.array && <path className="plot-line array" d={pathOf(cut.array.trace)} />}
        {RINGS_DB.map((db) => (
          <text
            key={db}
            x={-0.71 * radiusOf(db)}
            y={0.71 * radiusOf(db) + 4}
            textAnchor="middle"
            fontSize="9"
          >
            {db === 0 ? '0 dB' : `−${-db}`}
          </text>
        ))}
        {words.map((word, i) => (
          <text key={word} {...WORD_PLACES[i]}>
            {word}
          </text>
        ))}
      </svg>
    </figure>
  );
}
