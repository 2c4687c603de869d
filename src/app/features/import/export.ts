import { inventoryCsvFrom } from '../../../inventory/export.ts';
import { useDocument } from '../../core/state/document.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';

export function exportInventory(): void {
  const { file, site } = useDocument.getState();
  download(fileNameFrom(`${site.name} inventory`, 'csv'), inventoryCsvFrom(file), 'text/csv');
}
