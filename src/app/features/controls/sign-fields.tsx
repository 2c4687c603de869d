import type { ReactNode } from 'react';
import { signWorded } from '../../../analysis/controls/signs.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { PositionFields } from '../../core/fields/position-fields.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { entriesOf } from '../../core/state/items.ts';
import { StateField, WordField } from './choices.tsx';

export default function SignFields({ index }: { index: number }): ReactNode {
  const site = useDocument((state) => state.site);
  const { word, proposed, position } = entriesOf(site, 'signs')[index];
  const set = (change: object): void => edit((draft) => Object.assign(draft.signs![index], change));
  return (
    <>
      <WordField className="wide" value={word} onChange={(to) => set({ word: to })} />
      <StateField value={proposed} onChange={(to) => set({ proposed: to })} />
      <PositionFields
        position={position}
        onChange={(axis, metres) => edit((draft) => (draft.signs![index].position[axis] = metres))}
      />
      <p className="note whole">
        {signWorded(standardOf(site.standard), word)?.text ??
          'This word is not one that the standard requires anywhere.'}
      </p>
    </>
  );
}
