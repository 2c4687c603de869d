import { type ReactNode, useState } from 'react';
import { InputError } from '../../../base/errors.ts';
import type { Tier } from '../../../rules/standard.ts';
import { apply, inspect } from '../edit/commands.ts';
import { AccessField } from '../fields/access-field.tsx';
import type { Item } from '../state/items.ts';
import { LengthField } from '../ui/quantity-field.tsx';
import { SHAPES, type ShapeKind } from './shape-kinds.ts';
import { addDrawing, redraw } from './shapes.ts';
import type { Trace } from './trace.ts';

import DrawTool from './draw-tool.tsx';

export default function ShapeTool({ kind, replaces }: { kind: ShapeKind; replaces?: Item }): ReactNode {
  const [heightM, setHeightM] = useState(SHAPES[kind].heightM);
  const [roofAccess, setRoofAccess] = useState<Tier>('public');
  const finish = (trace: Trace): void => {
    const drawing = { ...trace, kind, heightM, roofAccess };
    inspect([apply(replaces ? redraw(replaces, drawing) : addDrawing(drawing))]);
  };
  const setHeight = (metres: number): void => {
    if (metres <= 0) throw new InputError('must be above zero');
    setHeightM(metres);
  };
  return (
    <DrawTool
      title={replaces ? `New outline for ${replaces.id}` : SHAPES[kind].label}
      form={kind === 'mast' ? 'spot' : kind === 'parapet' ? 'line' : 'outline'}
      onFinish={finish}
    >
      {!replaces && SHAPES[kind].heightM > 0 && (
        <LengthField label="Height" w={70} metres={heightM} onCommit={setHeight} />
      )}
      {!replaces && kind === 'building' && (
        <AccessField label="Roof access" w={135} value={roofAccess} onChange={setRoofAccess} />
      )}
    </DrawTool>
  );
}
