import { Menu, type MenuProps } from '@mantine/core';
import { type ReactNode, Fragment } from 'react';
import { features } from '../shell/features.ts';
import { attempt } from '../ui/notify.ts';

export function DrawMenu({
  target,
  position,
}: {
  target: ReactNode;
  position: MenuProps['position'];
}): ReactNode {
  const items = features.flatMap(({ drawMenu = [] }) => drawMenu);
  return (
    <Menu position={position}>
      <Menu.Target>{target}</Menu.Target>
      <Menu.Dropdown>
        {[...new Set(items.map(({ group }) => group))].map((group) => (
          <Fragment key={group}>
            <Menu.Label>{group}</Menu.Label>
            {items
              .filter((item) => item.group === group)
              .map(({ label, icon: Icon, run }) => (
                <Menu.Item
                  key={label}
                  leftSection={Icon && <Icon size={16} stroke={1.6} />}
                  onClick={() => attempt(`${label} failed`, run)}
                >
                  {label}
                </Menu.Item>
              ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
