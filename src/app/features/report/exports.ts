import { notifications } from '@mantine/notifications';
import { InputError } from '../../../base/errors.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { inWorker } from './in-worker.ts';

const FORMATS = {
  csv: { suffix: 'maps', type: 'text/csv' },
  dxf: { suffix: 'drawing', type: 'image/vnd.dxf' },
};

export async function exportAs(format: keyof typeof FORMATS): Promise<void> {
  const { file, site } = useDocument.getState();
  if (format === 'csv' && site.areas.length === 0)
    throw new InputError('The site has no areas to map. Draw one first.');
  const { suffix, type } = FORMATS[format];
  const id = notifications.show({
    message: `Preparing the ${suffix}…`,
    loading: true,
    autoClose: false,
    withCloseButton: false,
    role: 'status',
  });
  try {
    const text = await inWorker((jobs) => jobs[format](file, useView.getState().units));
    download(fileNameFrom(`${site.name} ${suffix}`, format), text, type);
  } finally {
    notifications.hide(id);
  }
}
