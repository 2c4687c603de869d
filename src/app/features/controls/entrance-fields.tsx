import type { ReactNode } from 'react';
import { PositionFields } from '../../core/fields/position-fields.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { entriesOf } from '../../core/state/items.ts';
import { Choice, StateField } from './choices.tsx';
import { LOCKS, lockOf } from './locks.ts';

export default function EntranceFields({ index }: { index: number }): ReactNode {
  const entrance = useDocument(({ site }) => entriesOf(site, 'entrances')[index]);
  return (
    <>
      <Choice
        className="wide"
        label="Lock"
        labels={LOCKS}
        value={lockOf(entrance)}
        onChange={(lock) =>
          edit(({ entrances }) => {
            entrances![index].locked = lock === 'locked';
            setOptional(entrances![index], 'lockProposed', lock === 'proposed' || undefined);
          })
        }
      />
      <StateField
        value={entrance.proposed}
        onChange={(to) => edit((draft) => (draft.entrances![index].proposed = to))}
      />
      <PositionFields
        position={entrance.position}
        onChange={(axis, metres) => edit((draft) => (draft.entrances![index].position[axis] = metres))}
      />
    </>
  );
}
