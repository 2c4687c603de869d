import { create } from 'zustand';
import { withAdjustment, type Adjustment } from '../../../geo/surroundings/edit.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { edit, useDocument } from '../../core/state/document.ts';

/** Set by an import, so that the Site tab brings its fields into view. */
export const useJustImported = create(() => false);

/** Takes the origin and the buildings of the changed file, as one step of history. */
export function changeSurroundings(change: (file: SiteFile) => SiteFile): void {
  const changed = change(useDocument.getState().file);
  edit((draft) => {
    for (const key of ['origin', 'structures', 'surroundings'] as const) {
      if (changed[key]) Object.assign(draft, { [key]: changed[key] });
      else delete draft[key];
    }
  });
}

export const adjust = (change: Adjustment): void =>
  changeSurroundings((file) => withAdjustment(file, change));
