import { Button, Divider, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { AccessField } from '../../core/fields/access-field.tsx';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { features } from '../../core/shell/features.ts';
import { openSite, useDocument } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';
import { ChoiceList } from '../../core/ui/choice-list.tsx';
import { attempt } from '../../core/ui/notify.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { emptyRoof, type Roof } from './empty-roof.ts';

const MOST_SIDE_M = 2000;
const FIRST_SIZES = { m: [30, 20, 15], ft: [30.48, 18.288, 15.24] };
const SIZES = [
  ['eastM', 'West to east'],
  ['northM', 'South to north'],
  ['heightM', 'Roof height'],
] as const;

export default function NewSite(): ReactNode {
  const [name, setName] = useState('');
  const [roof, setRoof] = useState((): Roof => {
    const [eastM, northM, heightM] = FIRST_SIZES[useView.getState().units];
    return { eastM, northM, heightM, access: 'public' };
  });
  const open = (content: Partial<SiteFile>): void => {
    // Someone's next site is nearly always under the same rules as their last.
    const { standard } = useDocument.getState().file;
    openSite(
      {
        version: 1,
        name: name.trim() || 'Untitled site',
        ...(standard && { standard }),
        reflection: 'surfaces',
        antennas: [],
        ...content,
      },
      'new',
    );
    closeDialog();
  };
  const create = (): void => {
    const wrong = document.querySelector<HTMLElement>('[role=dialog] [aria-invalid=true]');
    if (wrong) return wrong.focus();
    open(emptyRoof(roof));
    setView({ tab: 'antennas' });
  };
  const starts = features.flatMap((feature) => feature.starts ?? []).sort((a, b) => a.order - b.order);
  const setSize = (key: keyof Roof, metres: number): void => {
    if (metres <= 0 || metres > MOST_SIDE_M)
      throw new InputError(`must be above 0 and at most ${MOST_SIDE_M} m`);
    setRoof({ ...roof, [key]: metres });
  };

  return (
    <Stack gap="sm">
      <TextInput
        label="Site name"
        placeholder="Untitled site"
        value={name}
        onChange={({ currentTarget }) => setName(currentTarget.value)}
      />
      <SimpleGrid cols={3} spacing="xs">
        {SIZES.map(([key, label]) => (
          <LengthField
            key={key}
            label={label}
            step={1}
            metres={roof[key]}
            onCommit={(metres) => setSize(key, metres)}
          />
        ))}
      </SimpleGrid>
      <AccessField
        label="Who can get onto the roof"
        value={roof.access}
        onChange={(access) => setRoof({ ...roof, access })}
      />
      <Button size="sm" onClick={create}>
        Create the empty roof
      </Button>
      <Divider label="or start from" />
      <ChoiceList
        choices={starts.map(({ title, about }, i) => ({ id: String(i), title, about }))}
        onChoose={(id) => attempt('Could not start', () => starts[Number(id)].run(() => open({})))}
      />
    </Stack>
  );
}
