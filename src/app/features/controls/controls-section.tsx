import { Button, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { ItemList, type ItemRow } from '../../core/fields/item-list.tsx';
import { useDocument } from '../../core/state/document.ts';
import { Section } from '../../core/ui/section.tsx';
import { LOCKS, lockOf } from './locks.ts';
import { CONTROL_LISTS, NOUNS, startControl, type ControlList } from './start.tsx';

const rowOf = (
  list: ControlList,
  { id, proposed }: { id: string; proposed: boolean },
  about: string,
): ItemRow => ({
  item: { list, id },
  about: proposed ? `${about}, proposed` : about,
});

export default function ControlsSection(): ReactNode {
  const { barriers = [], entrances = [], signs = [] } = useDocument((state) => state.site);
  const rows = [
    ...barriers.map((each) =>
      rowOf('barriers', each, each.access === 'none' ? 'locked out' : 'workers only'),
    ),
    ...entrances.map((each) => rowOf('entrances', each, LOCKS[lockOf(each)].toLowerCase())),
    ...signs.map((each) => rowOf('signs', each, each.word)),
  ];
  const add = (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" aria-label="Add a barrier, an entrance or a sign">
          Add…
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {CONTROL_LISTS.map((list) => (
          <Menu.Item key={list} onClick={() => startControl(list)}>
            {NOUNS[list]}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
  return (
    <Section title="Barriers, entrances and signs" aside={add}>
      {rows.length > 0 ? (
        <ItemList rows={rows} />
      ) : (
        <p className="note">
          Record what is there, and the verdict follows it. The Assess tab proposes what is missing.
        </p>
      )}
    </Section>
  );
}
