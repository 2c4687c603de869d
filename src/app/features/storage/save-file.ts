import { serialiseSiteFile } from '../../../site/parse.ts';
import { useDocument } from '../../core/state/document.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { markDownloaded } from './autosave.ts';

/** One file with the patterns and the roof plan inside, which the command line reads too. */
export function saveFile(): void {
  // Leaving a field commits what was typed in it.
  const field = document.activeElement;
  if (field instanceof HTMLElement && field.matches('input, textarea')) {
    field.blur();
    field.focus();
  }
  const { file, site } = useDocument.getState();
  download(fileNameFrom(site.name, 'json'), serialiseSiteFile(file), 'application/json');
  markDownloaded(file);
}
