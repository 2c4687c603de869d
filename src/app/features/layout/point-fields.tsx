import type { ReactNode } from 'react';
import type { PointEntry } from '../../../site/schema/layout.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { AccessField } from '../../core/fields/access-field.tsx';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { PositionFields } from '../../core/fields/position-fields.tsx';
import { edit, useDocument } from '../../core/state/document.ts';

export default function PointFields({ index }: { index: number }): ReactNode {
  const site = useDocument((state) => state.site);
  const { access, position } = site.points[index];
  const locate = (file: SiteFile): PointEntry => file.points![index];
  return (
    <>
      <AccessField
        className="whole"
        label="Who may be there"
        value={access}
        onChange={(to) => edit((draft) => (locate(draft).access = to))}
      />
      <PositionFields
        position={position}
        onChange={(axis, metres) => edit((draft) => (locate(draft).position[axis] = metres))}
      />
      <OptionalField label="Shielding" placeholder="0 dB" unit="dB" locate={locate} name="attenuation" />
      <OptionalField label="Measured" placeholder="V/m or W/m²" locate={locate} name="measured" />
      <OptionalField
        label="Reflection"
        placeholder={`Site's: ${site.reflection}`}
        locate={locate}
        name="reflection"
      />
    </>
  );
}
