import { lazy } from 'react';
import { showDialog } from '../../core/shell/dialog.tsx';
import { pickFiles } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';
import type { Picture } from './picture.ts';

const ScaleDialog = lazy(() => import('./scale-dialog.tsx'));

export const showScaleDialog = (picture: Picture): void =>
  showDialog({ title: 'Scale the roof plan', size: 1040, content: <ScaleDialog picture={picture} /> });

export async function takePlan(file: File): Promise<void> {
  const { pictureFromFile } = await import('./picture.ts');
  showScaleDialog(await pictureFromFile(file));
}

export const choosePlan = (): Promise<void> =>
  attempt('Could not use that as a roof plan', async () => {
    const [file] = await pickFiles({ accept: 'image/*', multiple: false });
    if (file) await takePlan(file);
  });
