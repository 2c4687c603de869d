import { IconFileText, IconPhoto, IconTable, IconVector } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import { showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { HeaderButton } from '../../core/ui/header-button.tsx';

const ReportForm = lazy(() => import('./report-form.tsx'));

function ReportButton(): ReactNode {
  return (
    <HeaderButton
      label="Report"
      icon={IconFileText}
      onClick={() => showDialog({ title: 'Report', content: <ReportForm /> })}
    />
  );
}

export default {
  order: 50,
  Toolbar: ReportButton,
  exportMenu: [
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
