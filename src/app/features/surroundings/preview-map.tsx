import type { MouseEvent, ReactNode } from 'react';
import { coordinatesFromXy, type Coordinates } from '../../../geo/frame.ts';
import { hasAssumedHeight, importedIdsOf } from '../../../geo/imported.ts';
import { middleOfSite } from '../../../geo/surroundings/search.ts';
import type { Shape } from '../../../geo/surroundings/shape.ts';
import { formatLength } from '../../../units/format.ts';
import { useView } from '../../core/state/view.ts';
import type { Trial } from './tasks.ts';

const pathOf = (shapes: Shape[]): string =>
  shapes
    .flatMap(({ outline, holes = [] }) => [outline, ...holes])
    .map((ring) => `M${ring.join(' ')}Z`)
    .join('');

/** The buildings from above, north up. With `onPick`, the site has no place among them yet. */
export function PreviewMap({
  site,
  found,
  onPick,
}: Trial & { onPick?(origin: Coordinates): void }): ReactNode {
  const units = useView((view) => view.units);
  const imported = importedIdsOf(site);
  const [x, y] = middleOfSite(site.antennas);
  const furthestM = found.neighbours.reduce(
    (most, { centre }) => Math.max(most, Math.hypot(centre[0] - x, centre[1] - y)),
    0,
  );
  const halfM = 1.05 * Math.min(found.radiusM, furthestM + 30);
  const pick = ({ clientX, clientY, currentTarget }: MouseEvent<SVGSVGElement>): void => {
    const at = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    onPick?.(coordinatesFromXy(found.origin, [at.x, -at.y]));
  };
  const kindOf = (structure: Trial['site']['structures'][number]): string =>
    !imported.has(structure.id) ? 'own' : hasAssumedHeight(structure) ? 'assumed' : 'known';
  return (
    <figure>
      {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- the field beside it does the same */}
      <svg
        viewBox={`${x - halfM} ${-y - halfM} ${2 * halfM} ${2 * halfM}`}
        aria-label="The buildings from above"
        data-picking={onPick && true}
        onClick={pick}
      >
        <g transform="scale(1 -1)">
          {site.structures
            .filter(({ id }) => !onPick || imported.has(id))
            .toReversed()
            .map((structure) => (
              <path key={structure.id} className={kindOf(structure)} d={pathOf([structure])} />
            ))}
          {!onPick &&
            site.antennas.map(({ id, position }) => (
              <circle key={id} cx={position[0]} cy={position[1]} r={halfM / 80} />
            ))}
        </g>
      </svg>
      <figcaption className="note">
        <span className="known">Height known</span> <span className="assumed">Height assumed</span>{' '}
        {!onPick && <span className="antenna">Antenna</span>} North is up, and top to bottom is{' '}
        {formatLength(2 * halfM, units, 0)}. {site.surroundings?.attribution}
      </figcaption>
    </figure>
  );
}
