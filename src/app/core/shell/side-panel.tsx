import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { setView, useView } from '../state/view.ts';
import { Guarded } from '../ui/guarded.tsx';
import { features } from './features.ts';

export function SidePanel(): ReactNode {
  const tab = useView((view) => view.tab);
  const modeId = useView((view) => view.mode);
  const isPresenting = useView((view) => view.isPresenting);
  const mode = features.flatMap(({ modes = [] }) => modes).find(({ id }) => id === modeId);
  if (mode) {
    return (
      <aside className="side side-body">
        <Guarded key={mode.id}>
          <mode.Content />
        </Guarded>
      </aside>
    );
  }
  if (isPresenting) return null;

  const panels = features.flatMap(({ tabs = [] }) => tabs);
  return (
    <Tabs
      renderRoot={(props) => <aside {...props} />}
      className="side"
      value={tab}
      keepMounted={false}
      onChange={(id) => id && setView({ tab: id })}
    >
      <Tabs.List grow className="side-tabs">
        {panels.map(({ id, label, icon: Icon }) => (
          <Tabs.Tab key={id} value={id}>
            <Icon size={18} stroke={1.6} />
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {panels.map(({ id, Content }) => (
        <Tabs.Panel key={id} value={id} className="side-body">
          <Guarded>
            <Content />
          </Guarded>
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
