import { Button, Menu, SegmentedControl, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronDown, IconMoon, IconPresentation, IconSun } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { useDocument } from '../state/document.ts';
import { isEditable, setView, useView } from '../state/view.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { attempt } from '../ui/notify.ts';
import { features } from './features.ts';
import { Slot } from './slot.tsx';

function FileMenu(): ReactNode {
  const groups = [
    ...features.map(({ fileMenu = [] }) => fileMenu),
    features.flatMap(({ exportMenu = [] }) => exportMenu),
  ].filter((items) => items.length > 0);
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button variant="subtle" rightSection={<IconChevronDown size={14} />}>
          File
        </Button>
      </Menu.Target>
      <Menu.Dropdown miw={230}>
        {groups.map((items, index) => (
          <Fragment key={index}>
            {index > 0 && <Menu.Divider />}
            {items.map(({ label, icon: Icon, shortcut, run }) => (
              <Menu.Item
                key={label}
                leftSection={Icon && <Icon size={16} stroke={1.6} />}
                rightSection={shortcut && <span className="note">{shortcut}</span>}
                onClick={() => attempt(`${label.replace('…', '')} failed`, run)}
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

export function Header(): ReactNode {
  const name = useDocument(({ site, source }) => (source === 'none' ? '' : site.name));
  const units = useView((view) => view.units);
  const isPresenting = useView((view) => view.isPresenting);
  const isEditing = useView(isEditable);
  const isDark = useComputedColorScheme() === 'dark';
  const { setColorScheme } = useMantineColorScheme();
  useDocumentTitle(name ? `${name} – Isofield` : 'Isofield');

  return (
    <header className="header">
      <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={26} height={26} />
      <span className="brand">Isofield</span>
      {isEditing && <FileMenu />}
      <h1>{name}</h1>
      {isEditing && <Slot name="Toolbar" />}
      <Slot name="PresenterToolbar" />
      <SegmentedControl
        aria-label="Unit of length"
        data={['m', 'ft']}
        value={units}
        onChange={(unit) => setView({ units: unit === 'ft' ? 'ft' : 'm' })}
      />
      <IconButton
        label="Presentation mode"
        icon={IconPresentation}
        isPressed={isPresenting}
        onClick={() => setView({ isPresenting: !isPresenting })}
      />
      <IconButton
        label={isDark ? 'Light theme' : 'Dark theme'}
        icon={isDark ? IconSun : IconMoon}
        onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
      />
    </header>
  );
}
