import { notifications } from '@mantine/notifications';
import { isAbort } from '../../../../workers/engine.ts';
import { InputError } from '../../../base/errors.ts';
import { useDocument } from '../../core/state/document.ts';
import { engine } from '../../core/state/engine.ts';
import { useView } from '../../core/state/view.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { run } from './run.ts';

const FORMATS = {
  csv: { suffix: 'maps', type: 'text/csv' },
  dxf: { suffix: 'drawing', type: 'image/vnd.dxf' },
};

let started = 0;

export async function exportAs(format: keyof typeof FORMATS): Promise<void> {
  const { site } = useDocument.getState();
  if (format === 'csv' && site.areas.length === 0)
    throw new InputError('The site has no areas to map. Draw one first.');
  const { suffix, type } = FORMATS[format];
  const channel = `export ${++started}`;
  const id = notifications.show({
    message: `Preparing the ${suffix}…`,
    loading: true,
    autoClose: false,
    closeButtonProps: { 'aria-label': 'Cancel' },
    onClose: () => engine.cancel(channel),
    role: 'status',
  });
  try {
    const text = await run(format, [site, useView.getState().units], { channel });
    download(fileNameFrom(`${site.name} ${suffix}`, format), text, type);
  } catch (error) {
    if (!isAbort(error)) throw error;
  } finally {
    notifications.hide(id);
  }
}
