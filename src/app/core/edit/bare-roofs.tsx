import { Button, Group } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { bareRoofsOf } from '../../../site/roofs.ts';
import type { Structure } from '../../../site/site.ts';
import { useDocument } from '../state/document.ts';
import { apply, attemptChange } from './commands.ts';
import { addRoofArea } from './roof-areas.ts';

const MOST_LISTED = 5;

/** Names the roofs that are not assessed, each with a way to have it assessed. With `only`, just that one. */
export function BareRoofs({ only }: { only?: string }): ReactNode {
  const site = useDocument((state) => state.site);
  const roofs = useMemo(
    () =>
      bareRoofsOf({
        ...site,
        structures: site.structures.filter(({ id }) => only === undefined || id === only),
      }),
    [site, only],
  );
  const row = (roof: Structure): ReactNode => (
    <Group key={roof.id} gap="xs" wrap="nowrap" justify="space-between">
      <p className="note" style={{ overflowWrap: 'anywhere' }}>
        The roof of <b>{roof.id}</b> has no area, so it is not assessed.
      </p>
      <Button
        variant="default"
        flex="none"
        aria-label={`Add an area on ${roof.id}`}
        onClick={() => attemptChange(() => apply(addRoofArea(roof)))}
      >
        Add an area
      </Button>
    </Group>
  );
  return (
    <>
      {roofs.slice(0, MOST_LISTED).map(row)}
      {roofs.length > MOST_LISTED && <p className="note">Nor are {roofs.length - MOST_LISTED} more.</p>}
    </>
  );
}
