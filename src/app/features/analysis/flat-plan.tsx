import './flat-plan.css';
import type { ReactNode } from 'react';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { signOf, ZONE_LEVELS } from '../../../rules/zones.ts';
import { formatLength } from '../../../units/format.ts';
import { usePalette } from '../../core/scene/palette.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { useAssessment } from '../../core/state/assessment.ts';

/** Each zone's edge, so that they differ in more than hue. */
const DASHES = { public: 'none', occupational: '6 3', 'occupational-x10': '2 2' };

/** The site from above, with the floor that is over each limit. It stands in for the scene where there is no WebGL. */
export default function FlatPlan(): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const palette = usePalette();
  const { value, error, isStale } = useAssessment();
  const corners = [...site.structures, ...site.areas].flatMap(({ outline }) => outline);
  const spots = [...corners, ...site.antennas.map(({ position: [x, y] }): Vec2 => [x, y])];
  if (spots.length === 0) return null;

  const { min, max } = boundsOf(spots);
  const [width, depth] = [max[0] - min[0], max[1] - min[1]];
  const mark = Math.max(width, depth, 5) / 60;
  const at = ([x, y]: readonly number[]): string => `${x - min[0]} ${max[1] - y}`;
  const pathOf = (rings: readonly Vec2[][]): string =>
    rings.map((ring) => `M${ring.map(at).join('L')}Z`).join('');
  const isCurrent = value && !isStale && error === undefined;
  const zones = isCurrent ? [...value.areas, ...value.floors].flatMap((floor) => floor.zones) : [];
  const standard = standardOf(site.standard);
  const legend = ZONE_LEVELS.map(
    ({ id, label }) => `${signOf(standard, id).colourName}, ${label.toLowerCase()}`,
  );
  const status = isCurrent
    ? `For a person standing on a floor, a roof or the ground: ${legend.join('; ')}.`
    : (error ?? 'Working out where the limits are exceeded…');

  return (
    <figure className="flat-plan">
      <svg
        aria-label="Plan of the site"
        viewBox={`${-4 * mark} ${-4 * mark} ${width + 8 * mark} ${depth + 8 * mark}`}
      >
        {site.structures
          .toSorted((a, b) => a.top - b.top)
          .map(({ id, outline }) => (
            <path key={id} d={pathOf([outline])} fill={palette.building} stroke={palette.edge} />
          ))}
        {site.areas.map(({ id, outline }) => (
          <path key={id} d={pathOf([outline])} fill="none" stroke={palette.steel} />
        ))}
        {zones.map(({ id, region }, i) => (
          <path
            key={i}
            data-zone={id}
            d={pathOf(region.flat())}
            fill={signOf(standard, id).colour}
            fillRule="evenodd"
            stroke={palette.ink}
            strokeDasharray={DASHES[id]}
          />
        ))}
        {site.antennas.map(({ id, position, azimuthDeg }) => (
          <g key={id} transform={`translate(${at(position)}) scale(${mark})`} fill={palette.ink}>
            <path d="M0 -0.8L0.45 0.4L-0.45 0.4Z" transform={`rotate(${azimuthDeg})`} />
            <title>{id}</title>
          </g>
        ))}
      </svg>
      <figcaption className="note">
        North is up; {formatLength(width, units, 1)} across. {status}
      </figcaption>
    </figure>
  );
}
