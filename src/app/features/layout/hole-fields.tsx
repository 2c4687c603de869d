import { Button, Group, Stack } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import { formatLength } from '../../../units/format.ts';
import { startOutline } from '../../core/draw/start.tsx';
import { reshape } from '../../core/edit/arrange.ts';
import { apply } from '../../core/edit/commands.ts';
import { useDocument } from '../../core/state/document.ts';
import { holesOf, indexOfItem } from '../../core/state/items.ts';
import { useView } from '../../core/state/view.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';

/** The courtyards of a structure, or the openings in an area. */
export function HoleFields({ list, index }: { list: 'structures' | 'areas'; index: number }): ReactNode {
  const { id, outline, holes = [] } = useDocument((state) => state.site)[list][index];
  const units = useView((view) => view.units);
  const cut = (): void =>
    startOutline(`Hole in ${id}`, (hole) =>
      apply((draft, site) => {
        const now = indexOfItem(site, { list, id });
        if (now < 0) throw new InputError(`${id} is no longer in the site`);
        const entry = site[list][now];
        reshape(list, now, entry.outline, [...holesOf(entry), hole])(draft, site);
      }),
    );
  return (
    <Stack className="whole" gap={2} align="stretch">
      {holes.map((hole, i) => {
        const { min, max } = boundsOf(hole);
        return (
          <Group key={i} justify="space-between" gap="xs">
            <span className="note">
              Hole {i + 1}: {formatLength(max[0] - min[0], units, 1)} by{' '}
              {formatLength(max[1] - min[1], units, 1)}
            </span>
            <IconButton
              label={`Remove hole ${i + 1}`}
              icon={IconTrash}
              onClick={() => apply(reshape(list, index, outline, holes.toSpliced(i, 1)))}
            />
          </Group>
        );
      })}
      <Button variant="default" onClick={cut}>
        {list === 'areas' ? 'Cut an opening' : 'Cut a courtyard'}
      </Button>
    </Stack>
  );
}
