import { lazy, type ReactNode } from 'react';
import { withinAsync } from '../../../base/errors.ts';
import { showDialog } from '../../core/shell/dialog.tsx';
import { tasksOf } from '../../core/state/engine.ts';
import { bytesOf, pickFiles } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';
import type { Picture } from './picture.ts';

const ScaleDialog = lazy(() => import('./scale-dialog.tsx'));
const DrawingDialog = lazy(() => import('./drawing-dialog.tsx'));
const PdfDialog = lazy(() => import('./pdf-dialog.tsx'));

const run = tasksOf<typeof import('./tasks.ts')>('plan');
const show = (content: ReactNode): void => showDialog({ title: 'Scale the roof plan', size: 1040, content });

export const showScaleDialog = (picture: Picture): void => show(<ScaleDialog picture={picture} />);

export async function takePlan(file: File): Promise<void> {
  const read = <T,>(reader: (bytes: Uint8Array) => Promise<T>): Promise<T> =>
    withinAsync({ file: file.name }, async () => reader(await bytesOf(file)));
  if (/\.(dxf|dwg)$/i.test(file.name))
    return show(<DrawingDialog drawing={await read((bytes) => run('readDrawing', [bytes]))} />);
  if (/\.pdf$/i.test(file.name))
    return show(<PdfDialog pdf={await read((await import('./pdf.ts')).openPdf)} />);
  const { pictureFromFile } = await import('./picture.ts');
  showScaleDialog(await pictureFromFile(file));
}

export const choosePlan = (): Promise<void> =>
  attempt('Could not use that as a roof plan', async () => {
    const [file] = await pickFiles({ accept: 'image/*,.pdf,.dxf', multiple: false });
    if (file) await takePlan(file);
  });
