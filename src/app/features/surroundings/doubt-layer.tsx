import { useMemo, type ReactNode } from 'react';
import { centreOf } from '../../../geo/surroundings/shape.ts';
import { Label } from '../../core/scene/label.tsx';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { textOfLength } from '../../core/ui/typed-text.ts';
import { useDoubts } from './doubts.ts';

/** More tags than this would hide the scene. They are the worst ones, and the next take their place. */
const MOST_TAGS = 12;

/** A tag on each building whose assumed height could change the verdict. */
export default function DoubtLayer(): ReactNode {
  const structures = useDocument(({ site }) => site.structures);
  const units = useView((view) => view.units);
  const { ids, active } = useDoubts();
  const tagged = useMemo(() => {
    const shown = ids.filter((id, rank) => rank < MOST_TAGS || id === active);
    return structures.filter(({ id }) => shown.includes(id));
  }, [structures, ids, active]);
  return tagged.map((structure) => (
    <Label
      key={structure.id}
      position={[...centreOf(structure), structure.top]}
      text={`${textOfLength(structure.top - structure.base, units)}?`}
      isStrong={structure.id === active}
    />
  ));
}
