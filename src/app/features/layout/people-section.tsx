import type { ReactNode } from 'react';
import { clearanceOf, groundAccessOf } from '../../../scene/people.ts';
import { ClosableAccessField } from '../../core/fields/access-field.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { MaterialField } from './material-field.tsx';

/** What holds for the whole site about where people can be. */
export default function PeopleSection(): ReactNode {
  const clearanceM = useDocument(({ site }) => clearanceOf(site));
  const groundAccess = useDocument(({ site }) => groundAccessOf(site));
  const groundMaterial = useDocument(({ site }) => site.groundMaterial ?? 'soil');
  return (
    <Section title="Ground and clearance">
      <div className="fields">
        <ClosableAccessField
          className="wide"
          label="Who can be on the ground"
          value={groundAccess}
          onChange={(access) => edit((draft) => (draft.groundAccess = access))}
        />
        <MaterialField
          isGround
          label="Ground"
          value={groundMaterial}
          onChange={(material) => edit((draft) => (draft.groundMaterial = material))}
        />
        <LengthField
          label="Clearance"
          metres={clearanceM}
          onCommit={(metres) => edit((draft) => (draft.clearance = metres))}
        />
        <p className="note wide" style={{ alignSelf: 'end' }}>
          How near a body’s axis comes to an antenna. Touching one, or working on it, needs it switched off.
        </p>
      </div>
    </Section>
  );
}
