import './handles.css';
import { IconArrowsMove, IconArrowsVertical } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { formatLength } from '../../../units/format.ts';
import { reshape } from '../../core/edit/arrange.ts';
import { moveSelected, nudgeM } from '../../core/edit/commands.ts';
import { middleOfOutline } from '../../core/edit/plane.ts';
import { useDocument } from '../../core/state/document.ts';
import {
  cornersOfEntry,
  entriesOf,
  hasOutline,
  indexOfItem,
  levelOfOutline,
  holesOf,
} from '../../core/state/items.ts';
import { useSelection, type Item } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { useProjection } from '../../core/tools/projection.ts';
import { AimHandles, RING_PX } from './aim-handles.tsx';
import { CornerHandles } from './corner-handles.tsx';
import { dragSelection } from './drag-items.ts';
import { Handle } from './handle.tsx';
import { PathHandles } from './path-handles.tsx';

const OUTSIDE_RING_PX = RING_PX + 26;

function MoveHandle({ at, isSmall }: { at: Vec3; isSmall: boolean }): ReactNode {
  const units = useView((view) => view.units);
  return (
    <Handle
      label="Move"
      reading={`East ${formatLength(at[0], units)}, north ${formatLength(at[1], units)}`}
      at={useProjection()(at)}
      look={isSmall ? 'grip' : 'knob'}
      icon={isSmall ? undefined : IconArrowsMove}
      onPress={(press) => dragSelection(press, at, 'level')}
    />
  );
}

function RaiseHandle({ at }: { at: Vec3 }): ReactNode {
  const units = useView((view) => view.units);
  const isFromAbove = useView((view) => view.camera === 'plan');
  const centre = useProjection()(at);
  if (isFromAbove || !centre) return null;
  return (
    <Handle
      label="Raise or lower"
      reading={`Height ${formatLength(at[2], units)}`}
      // Under the ring is the antenna's name, so with no room above it goes to the side.
      at={
        centre[1] > 2 * RING_PX
          ? [centre[0], centre[1] - OUTSIDE_RING_PX]
          : [centre[0] - OUTSIDE_RING_PX, centre[1]]
      }
      icon={IconArrowsVertical}
      onPress={(press) => dragSelection(press, at, 'up')}
      onNudge={(right, up) => moveSelected([0, 0, (right + up) * nudgeM()])}
    />
  );
}

/** On the last thing selected. */
export default function Handles({ item: { list, id } }: { item: Item }): ReactNode {
  const site = useDocument((state) => state.site);
  const isAlone = useSelection(({ items }) => items.length === 1);
  const { hiddenOperators, camera } = useView();
  const index = indexOfItem(site, { list, id });
  if (index < 0) return null;
  if (hasOutline(list)) {
    const shape = entriesOf(site, list)[index];
    const [z, holes] = [levelOfOutline(shape), holesOf(shape)];
    return (
      <>
        {isAlone && camera !== 'elevation' && (
          <>
            <CornerHandles
              noun="Corner"
              outline={shape.outline}
              z={z}
              reshaped={(outline) => reshape(list, index, outline, holes)}
            />
            {holes.map((hole, i) => (
              <CornerHandles
                key={i}
                noun={`Hole ${i + 1}, corner`}
                outline={hole}
                z={z}
                reshaped={(ring) => reshape(list, index, shape.outline, holes.with(i, ring))}
              />
            ))}
          </>
        )}
        <MoveHandle at={[...middleOfOutline(shape.outline), z]} isSmall={false} />
      </>
    );
  }
  if (list === 'routes' && isAlone)
    return <PathHandles index={index} path={entriesOf(site, list)[index].path} />;
  const antenna = list === 'antennas' ? site.antennas[index] : undefined;
  if (antenna && hiddenOperators.includes(antenna.operator)) return null;
  const [position] = cornersOfEntry(entriesOf(site, list)[index]);
  return (
    <>
      {antenna && <AimHandles antenna={antenna} />}
      <RaiseHandle at={position} />
      <MoveHandle at={position} isSmall />
    </>
  );
}
