import type { ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import { coordinatesFromText } from '../../../geo/coordinates-text.ts';
import type { Coordinates } from '../../../geo/frame.ts';
import { withOrigin } from '../../../geo/surroundings/edit.ts';
import { useDocument } from '../../core/state/document.ts';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { changeSurroundings } from './changes.ts';

interface Props {
  value?: Coordinates;
  onChange(value?: Coordinates): void;
}

export function CoordinatesField({ value, onChange }: Props): ReactNode {
  return (
    <QuantityField
      label="Latitude, longitude"
      description="Of x = y = 0, as a map copies them. y is true north."
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      placeholder="46.19961, 6.14218"
      value={value && [value.latitude, value.longitude].map((deg) => Number(deg.toFixed(8))).join(', ')}
      onCommit={(text) => onChange(text ? coordinatesFromText(text) : undefined)}
    />
  );
}

const setOrigin = (origin?: Coordinates): void =>
  changeSurroundings((file) => {
    if (origin) return withOrigin(file, origin);
    if (file.surroundings) throw new InputError('the imported buildings are placed by it: remove them first');
    return { ...file, origin };
  });

export const OriginField = (): ReactNode => (
  <CoordinatesField value={useDocument(({ site }) => site.origin)} onChange={setOrigin} />
);
