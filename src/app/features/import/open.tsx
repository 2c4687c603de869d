import { isInputError } from '../../../base/errors.ts';
import { showDialog } from '../../core/shell/dialog.tsx';
import { ImportDialog } from './import-dialog.tsx';
import { addFiles, PASTED, sortFiles, sourceFrom, takeTable, useSession } from './session.ts';

export function openImport(): void {
  if (useSession.getState().isOpen) return;
  useSession.setState({ source: undefined, patternFiles: [], choices: {} });
  showDialog({ title: 'Import an inventory', size: 1180, content: <ImportDialog /> });
}

/** Takes files that hold an inventory, and any files while the dialog is open. */
export async function importFiles(files: File[]): Promise<boolean> {
  const sorted = await sortFiles(files);
  if (!sorted.source && !useSession.getState().isOpen) return false;
  openImport();
  addFiles(sorted);
  return true;
}

/** Cells pasted on the page start an import; any other text is let be. */
export async function importPasted(text: string): Promise<void> {
  const source = await sourceFrom(text, PASTED).catch((error: unknown) => {
    if (!isInputError(error)) throw error;
  });
  if (!source?.isInventory) return;
  openImport();
  takeTable(source);
}
