import { lazy } from 'react';
import type { EmbeddedFiles } from '../../../site/schema/site-file.ts';
import { showDialog } from '../../core/shell/dialog.tsx';

const CatalogueDialog = lazy(() => import('./catalogue-dialog.tsx'));

export const showCatalogue = (dropped?: EmbeddedFiles): void =>
  showDialog({ title: 'Add an antenna', size: 720, content: <CatalogueDialog dropped={dropped} /> });
