import { Button, Group, NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Reflection } from '../../../site/site.ts';
import { edit, useDocument } from '../state/document.ts';
import { setOptional } from '../state/drafts.ts';
import { QuantityField } from '../ui/quantity-field.tsx';

const OTHER = 'other';

/** The factors are those of OET Bulletin 65: 1.6² for ordinary ground, and 2² for a perfect reflector. */
const CHOICES = [
  { value: 'surfaces', label: 'From the ground, roofs and walls' },
  { value: '1', label: 'None: free space' },
  { value: '2.56', label: 'Factor 2.56: ordinary ground' },
  { value: '4', label: 'Factor 4: full reflection' },
  { value: OTHER, label: 'Another factor…' },
];

const textOf = ({ reflection, surfaces }: Reflection): string => (surfaces ? 'surfaces' : String(reflection));

interface Props {
  /** Undefined where the site's holds. */
  value: Reflection | undefined;
  /** For an area or a point, which may go by the site's. */
  canInherit?: boolean;
  onChange(typed: string | undefined): void;
}

export function ReflectionField({ value, canInherit = false, onChange }: Props): ReactNode {
  const [wantsOther, setWantsOther] = useState(false);
  const text = value ? textOf(value) : '';
  const isOther = wantsOther || (value && !CHOICES.some((choice) => choice.value === text));
  const choose = (choice: string): void => {
    setWantsOther(choice === OTHER);
    if (choice !== OTHER) onChange(choice || undefined);
  };
  return (
    <Group className="whole" gap="xs" wrap="nowrap" align="start">
      <NativeSelect
        label="Reflection"
        flex={1}
        value={isOther ? OTHER : text}
        data={canInherit ? [{ value: '', label: 'As the site' }, ...CHOICES] : CHOICES}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      />
      {isOther && (
        <QuantityField
          label="Factor"
          w={100}
          leftSection="×"
          value={value?.surfaces ? '' : text}
          onCommit={onChange}
        />
      )}
    </Group>
  );
}

const setSiteReflection = (typed: string | undefined): void =>
  edit((draft) => setOptional(draft, 'reflection', typed));

/** Shows only on a site that has a fixed factor and something to reflect from. */
export function SurfacesOffer(): ReactNode {
  const { surfaces, reflection, structures } = useDocument((state) => state.site);
  if (surfaces || structures.length === 0) return null;
  return (
    <Group gap="xs" wrap="nowrap">
      <p className="note">
        {reflection === 1
          ? 'With no reflection, levels read too low over roofs and near walls.'
          : 'One reflection factor reads too high on open roofs, and too low near walls.'}
      </p>
      <Button variant="default" flex="none" onClick={() => setSiteReflection('surfaces')}>
        Use surfaces
      </Button>
    </Group>
  );
}

export function SiteReflection(): ReactNode {
  const site = useDocument((state) => state.site);
  const own = [...site.areas, ...site.points].filter((place) => textOf(place) !== textOf(site)).length;
  return (
    <>
      <ReflectionField value={site} onChange={setSiteReflection} />
      <SurfacesOffer />
      {own > 0 && (
        <p className="note">
          {own === 1 ? 'One area or point has' : `${own} areas and points have`} a setting of{' '}
          {own === 1 ? 'its' : 'their'} own.
        </p>
      )}
    </>
  );
}
