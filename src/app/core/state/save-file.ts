import { serialiseSiteFile } from '../../../site/parse.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { download, fileNameFrom } from '../ui/files.ts';
import { useDocument } from './document.ts';

const downloaded = new WeakSet<SiteFile>();

export const isDownloaded = (file: SiteFile): boolean => downloaded.has(file);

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
  downloaded.add(file);
}
