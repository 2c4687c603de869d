import { InputError } from '../../../base/errors.ts';
import { attempt, dismiss } from '../ui/notify.ts';
import { features } from './features.ts';

const FAILURE = 'Could not open that';

/** Offers dropped or picked files to each feature in turn. */
export function takeFiles(files: File[]): Promise<void> {
  dismiss(FAILURE);
  return attempt(FAILURE, async () => {
    if (files.length === 0) return;
    for (const feature of features) if (await feature.onFiles?.(files)) return;
    throw new InputError('not a site file. Drop a site (.json) together with its pattern files.', {
      file: files[0].name,
    });
  });
}
