import type { ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { reshape } from '../edit/arrange.ts';
import { apply, moveSelected } from '../edit/commands.ts';
import { rounded } from '../edit/plane.ts';
import { useDocument } from '../state/document.ts';
import { type OutlineList, entriesOf, holesOf } from '../state/items.ts';
import { LengthField } from '../ui/quantity-field.tsx';

/** The place and the size of an outline, for the selected entry. */
export function OutlineFields({
  list,
  index,
  outline,
}: {
  list: OutlineList;
  index: number;
  outline: Vec2[];
}): ReactNode {
  const { min, max } = boundsOf(outline);
  const stretch = (axis: number, metres: number): void => {
    if (metres <= 0) throw new InputError('must be above zero');
    const scale = metres / (max[axis] - min[axis]);
    const stretched = (ring: Vec2[]): Vec2[] =>
      ring.map((at) => at.with(axis, rounded(min[axis] + (at[axis] - min[axis]) * scale)) as Vec2);
    const holes = holesOf(entriesOf(useDocument.getState().site, list)[index]);
    apply(reshape(list, index, stretched(outline), holes.map(stretched)));
  };
  return (
    <>
      <LengthField label="West edge" metres={min[0]} onCommit={(x) => moveSelected([x - min[0], 0, 0])} />
      <LengthField
        className="wide"
        label="Size, west to east"
        metres={max[0] - min[0]}
        onCommit={(metres) => stretch(0, metres)}
      />
      <LengthField label="South edge" metres={min[1]} onCommit={(y) => moveSelected([0, y - min[1], 0])} />
      <LengthField
        className="wide"
        label="Size, south to north"
        metres={max[1] - min[1]}
        onCommit={(metres) => stretch(1, metres)}
      />
    </>
  );
}
