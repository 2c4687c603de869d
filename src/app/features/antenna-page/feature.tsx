import { Button } from '@mantine/core';
import { IconChartRadar } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import type { Antenna } from '../../../site/site.ts';
import { showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { Section } from '../../core/ui/section.tsx';

const AntennaPage = lazy(() => import('./antenna-page.tsx'));

function AntennaSection({ antenna: { id } }: { antenna: Antenna }): ReactNode {
  const open = (): void =>
    showDialog({ title: `Antenna ${id}`, size: 1180, content: <AntennaPage id={id} /> });
  return (
    <Section title="Model">
      <Button variant="default" leftSection={<IconChartRadar size={15} />} onClick={open}>
        Pattern and near field
      </Button>
    </Section>
  );
}

export default { order: 30, AntennaSection } satisfies Feature;
