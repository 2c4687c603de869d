import { Button, Progress } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useCallback, type ReactNode } from 'react';
import { standardOf } from '../../../rules/catalogue.ts';
import { formatNumber, lengthIn } from '../../../units/format.ts';
import { useDocument } from '../state/document.ts';
import { engine } from '../state/engine.ts';
import { useComputed } from '../state/use-computed.ts';
import { isEditable, setView, useView } from '../state/view.ts';
import { useZones } from '../state/zones.ts';
import { countOf } from '../ui/words.ts';
import { showDialog } from './dialog.tsx';
import { features } from './features.ts';

function Warnings(): ReactNode {
  const emitters = useDocument((state) => state.emitters);
  const ofSite = useDocument((state) => state.site.warnings);
  const { value: ofModels = [] } = useComputed(useCallback(() => engine.warnings(emitters), [emitters]));
  const warnings = [...new Set([...ofSite, ...ofModels])];
  if (warnings.length === 0) return null;
  const content = (
    <ul className="warnings">
      {warnings.map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
    </ul>
  );
  return (
    <Button
      size="compact-xs"
      variant="light"
      leftSection={<IconAlertTriangle size={14} />}
      onClick={() => showDialog({ title: 'Warnings and assumptions', content })}
    >
      {countOf(warnings.length, 'warning')}
    </Button>
  );
}

function ZoneStatus(): ReactNode {
  const { status, progress, zones } = useZones();
  const units = useView((view) => view.units);
  if (status === 'failed') return <span>No zones</span>;
  if (status === 'ready' && zones?.zones.every(({ triangles }) => triangles === 0))
    return <span>No zone to draw</span>;
  if (status === 'ready' && zones)
    return (
      <span>
        Zones on a {formatNumber(lengthIn(zones.cellM, units), 2)} {units} grid
      </span>
    );
  return (
    <>
      <span>Computing zones</span>
      <Progress value={100 * progress} w={80} size="sm" transitionDuration={0} aria-label="Computing zones" />
    </>
  );
}

export function StatusBar(): ReactNode {
  const site = useDocument((state) => state.site);
  const live = useDocument((state) => state.emitters.length);
  const dock = useView((view) => view.dock);
  const isEditing = useView(isEditable);
  const docks = isEditing ? features.flatMap((feature) => feature.docks ?? []) : [];
  return (
    <footer className="status-bar">
      {docks.map(({ id, label, icon: Icon }) => (
        <Button
          key={id}
          size="compact-xs"
          variant={dock === id ? 'filled' : 'default'}
          aria-pressed={dock === id}
          leftSection={<Icon size={14} />}
          onClick={() => setView({ dock: dock === id ? undefined : id })}
        >
          {label}
        </Button>
      ))}
      <span className="status-summary">
        {countOf(site.antennas.length, 'antenna')} · {countOf(live, 'transmitter')} on air ·{' '}
        {standardOf(site.standard).name}
      </span>
      <ZoneStatus />
      <Warnings />
    </footer>
  );
}
