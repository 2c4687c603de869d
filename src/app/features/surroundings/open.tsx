import type { NamedFile } from '../../../formats/zip.ts';
import { showDialog } from '../../core/shell/dialog.tsx';
import { ImportDialog } from './import-dialog.tsx';
import { Sources } from './sources.tsx';

/** With no file, it says where to get one. */
export const openImport = (source?: NamedFile): void =>
  showDialog({
    title: 'Import buildings',
    size: source ? 900 : 'lg',
    content: source ? <ImportDialog source={source} /> : <Sources />,
  });
