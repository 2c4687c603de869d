import { type ReactNode, useState } from 'react';
import type { Tier } from '../../../rules/standard.ts';
import type { Trace } from '../../core/draw/trace.ts';
import { apply, inspect } from '../../core/edit/commands.ts';
import { AccessField } from '../../core/fields/access-field.tsx';
import { setView } from '../../core/state/view.ts';
import { addRoute } from './paths.ts';
import { ROUTE_NAMES, type RouteForm } from './route-forms.ts';

import DrawTool from '../../core/draw/draw-tool.tsx';

const SLOPE_HINT =
  'Click its foot, each turn and its head, then press Enter. It rises from the one floor to the other.';
const HINTS: Record<RouteForm, string> = {
  ladder: 'Click beside the wall, mast or tower that it climbs, or type the place.',
  stair: SLOPE_HINT,
  ramp: SLOPE_HINT,
  walkway: 'Click along it, then press Enter. It keeps the height of the floor where it starts.',
};

export default function RouteTool({ form }: { form: RouteForm }): ReactNode {
  const [access, setAccess] = useState<Tier>('public');
  const finish = (trace: Trace): void => {
    inspect([apply(addRoute(form, trace, access))]);
    // From above, a ladder is a dot.
    if (form === 'ladder') setView({ camera: 'orbit' });
  };
  return (
    <DrawTool
      title={ROUTE_NAMES[form]}
      hint={HINTS[form]}
      form={form === 'ladder' ? 'spot' : 'line'}
      onFinish={finish}
    >
      <AccessField label="Who uses it" w={135} value={access} onChange={setAccess} />
    </DrawTool>
  );
}
