// Asking for measures, and putting the answer into the site as one step of history.
import { create } from 'zustand';
import { withMeasures, withRemedy } from '../../../analysis/controls/apply.ts';
import type { Mitigation, Remedy } from '../../../analysis/controls/mitigation.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { engine, tasksOf } from '../../core/state/engine.ts';
import { notify } from '../../core/ui/notify.ts';
import { CONTROL_LISTS } from './start.tsx';

const run = tasksOf<typeof import('./tasks.ts')>('controls');
const CHANNEL = 'mitigate';

interface Proposal {
  isWorking: boolean;
  /** `before` is the site file that was asked about, and `after` the same with the answer in it. */
  last?: { result: Mitigation; before: SiteFile; after: SiteFile };
}

export const useProposal = create<Proposal>(() => ({ isWorking: false }));

export const cancelProposal = (): void => engine.cancel(CHANNEL);

const replaceFile = (file: SiteFile): void => edit(() => undefined, file);

export async function propose(): Promise<void> {
  const { site, file: before } = useDocument.getState();
  useProposal.setState({ isWorking: true, last: undefined });
  try {
    const result = await run('mitigate', [site], { channel: CHANNEL });
    if (useDocument.getState().file !== before)
      return notify('The site changed meanwhile, so nothing was added. Propose measures again.');
    replaceFile(withMeasures(before, result));
    useProposal.setState({ last: { result, before, after: useDocument.getState().file } });
  } catch (error) {
    if ((error as Error).name !== 'AbortError') throw error;
  } finally {
    useProposal.setState({ isWorking: false });
  }
}

/** A remedy moves the zones, so the measures that came with it are taken back and proposed afresh. */
export function applyRemedy(remedy: Remedy): Promise<void> {
  replaceFile(withRemedy(useProposal.getState().last?.before ?? useDocument.getState().file, remedy));
  return propose();
}

/** For once the work is done. */
export const markInPlace = (): void =>
  edit((draft) => {
    for (const list of CONTROL_LISTS) for (const entry of draft[list] ?? []) delete entry.proposed;
    for (const entrance of draft.entrances ?? []) {
      if (entrance.lockProposed) entrance.locked = true;
      delete entrance.lockProposed;
    }
  });

export const removeProposed = (): void =>
  edit((draft) => {
    for (const entrance of draft.entrances ?? []) delete entrance.lockProposed;
    for (const list of CONTROL_LISTS) {
      const entries: { proposed?: boolean }[] | undefined = draft[list];
      if (entries?.some(({ proposed }) => proposed))
        Object.assign(draft, { [list]: entries.filter(({ proposed }) => !proposed) });
    }
  });

useDocument.subscribe(({ opened }, last) => {
  if (opened === last.opened) return;
  cancelProposal();
  useProposal.setState({ last: undefined });
});
