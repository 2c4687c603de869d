import { NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { SiteReflection } from '../../core/fields/reflection-field.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';
import { Section } from '../../core/ui/section.tsx';
import { StandardSelect } from '../../core/ui/standard-select.tsx';
import { MODEL_CHOICES } from '../../core/ui/words.ts';

const GRIDS = [
  { value: 'normal', label: 'Normal' },
  { value: 'fine', label: 'Fine' },
];

export function MethodSection(): ReactNode {
  const { standard, model } = useDocument((state) => state.site);
  const quality = useView((view) => view.zoneQuality);
  return (
    <Section title="Limits and method">
      <StandardSelect value={standard} onChange={(id) => edit((draft) => (draft.standard = id))} />
      <SimpleGrid cols={2} spacing="xs">
        <NativeSelect
          label="Model"
          data={MODEL_CHOICES}
          value={model}
          onChange={({ currentTarget: { value } }) => edit((draft) => (draft.model = value))}
        />
        <NativeSelect
          label="Zone grid"
          data={GRIDS}
          value={quality}
          onChange={({ currentTarget: { value } }) =>
            setView({ zoneQuality: value === 'fine' ? 'fine' : 'normal' })
          }
        />
      </SimpleGrid>
      <SiteReflection />
    </Section>
  );
}
