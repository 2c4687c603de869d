import { Button } from '@mantine/core';
import { IconFileText, IconPhoto, IconTable, IconVector } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import { showDialog } from '../shell/dialog.tsx';
import type { Feature } from '../shell/features.ts';

const ReportForm = lazy(() => import('./report-form.tsx'));

function ReportButton(): ReactNode {
  return (
    <Button
      leftSection={<IconFileText size={16} stroke={1.6} />}
      onClick={() => showDialog({ title: 'Report', content: <ReportForm /> })}
    >
      Report
    </Button>
  );
}

export default {
  order: 50,
  Toolbar: ReportButton,
  fileMenu: [
    {
      label: 'Export maps as CSV',
      icon: IconTable,
      run: async () => (await import('./exports.ts')).exportAs('csv'),
    },
    {
      label: 'Export drawing as DXF',
      icon: IconVector,
      run: async () => (await import('./exports.ts')).exportAs('dxf'),
    },
    {
      label: 'Export view as PNG',
      icon: IconPhoto,
      run: async () => (await import('./view-picture.ts')).exportView(),
    },
  ],
} satisfies Feature;
