import { notifications } from '@mantine/notifications';
import { create } from 'zustand';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { openSite, useDocument, type DocumentState } from '../../core/state/document.ts';
import { isDownloaded } from '../../core/state/save-file.ts';
import { shareEqual } from '../../core/state/share-equal.ts';
import { randomToken, readStored, storedData, summaries, writeStored } from './site-store.ts';

/** A site's place in the browser's storage, and the stamps that this tab may write over there. */
export interface Slot {
  id: string;
  stamps: string[];
}

export interface SavingState {
  /** `idle` for a site that is not the user's work: an untouched example, or a lesson's. */
  status: 'idle' | 'saving' | 'saved' | 'failed';
  cause?: 'full' | 'blocked';
  slot?: Slot;
}

export const useSaving = create<SavingState>(() => ({ status: 'idle' }));

/** By the site file, so that a site which comes back after a lesson finds its place again. */
const slots = new WeakMap<SiteFile, Slot>();
/** Opening another site does not drop the last one's pending write. */
const unsaved = new Map<Slot, SiteFile>();
const stored = new WeakMap<Slot, SiteFile>();

let isWriting = false;

export const hasUnsavedWork = (): boolean => [...unsaved.values()].some((file) => !isDownloaded(file));

/** The open site, if its last change has not reached storage. */
export function pendingWork(): { slot: Slot; file: SiteFile } | undefined {
  const { slot } = useSaving.getState();
  const file = slot && unsaved.get(slot);
  return file && { slot, file };
}

/** A history entry's state survives a reload, but unlike session storage not a move to another link. */
function rememberInTab(slot: Slot | undefined): void {
  if (history.state?.siteId !== slot?.id) history.replaceState({ ...history.state, siteId: slot?.id }, '');
}

function moveSlot(slot: Slot, id: string, stamps: string[]): void {
  const isRemembered = history.state?.siteId === slot.id;
  Object.assign(slot, { id, stamps });
  if (isRemembered) rememberInTab(slot);
}

/** Opening one file ten times should not list it ten times. */
async function adoptTwin(slot: Slot, file: SiteFile): Promise<boolean> {
  for (const { id, name, stamp } of await summaries()) {
    if (name !== (file.name ?? 'Untitled site') || shareEqual(file, await storedData(id)) !== file) continue;
    moveSlot(slot, id, [stamp]);
    return true;
  }
  return false;
}

async function write(slot: Slot, file: SiteFile): Promise<void> {
  if (slot.stamps.length === 0 && (await adoptTwin(slot, file))) return;
  const stamp = randomToken();
  slot.stamps.push(stamp);
  if (!(await writeStored(slot.id, stamp, slot.stamps, file))) {
    moveSlot(slot, randomToken(), [stamp]);
    await writeStored(slot.id, stamp, [], file);
    notifications.show({
      title: 'This site was also changed in another tab',
      message: 'Your changes here are kept as a separate copy. Both versions are under File, Recent sites.',
      autoClose: false,
      closeButtonProps: { 'aria-label': 'Dismiss' },
    });
  }
  slot.stamps = [stamp];
}

let hasAskedToKeep = false;

/** Unless it is asked, a browser may clear stored sites when space runs short. Some put the question to the user. */
function askToKeep(): void {
  if (hasAskedToKeep) return;
  hasAskedToKeep = true;
  navigator.storage?.persist?.().catch(() => undefined);
}

async function flush(): Promise<void> {
  if (isWriting || useDocument.getState().isGesturing) return;
  isWriting = true;
  let cause: SavingState['cause'];
  for (const [slot, file] of unsaved) {
    try {
      await write(slot, file);
      stored.set(slot, file);
      askToKeep();
      if (unsaved.get(slot) === file) unsaved.delete(slot);
    } catch (error) {
      cause = (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
  }
  isWriting = false;
  if (cause) useSaving.setState({ status: 'failed', cause });
  else if (unsaved.size > 0) void flush();
  else useSaving.setState(({ slot }) => ({ status: slot ? 'saved' : 'idle', cause: undefined }));
}

function onChange({ file, source, opened, isGesturing }: DocumentState, last: DocumentState): void {
  const isOpening = opened !== last.opened;
  if (source === 'none' || (!isOpening && file === last.file && isGesturing === last.isGesturing)) return;
  const isWork = isOpening ? source !== 'example' : file !== last.file;
  let slot = isOpening ? slots.get(file) : useSaving.getState().slot;
  if (isWork && source !== 'lesson') slot ??= { id: randomToken(), stamps: [] };
  // Until it is edited, a site that the page's address names should load afresh from there.
  const isFromAddress = isOpening && last.source === 'none' && source !== 'stored';
  if (source !== 'lesson' && !isFromAddress) rememberInTab(slot);
  if (slot) {
    slots.set(file, slot);
    if (stored.get(slot) !== file || unsaved.has(slot)) unsaved.set(slot, file);
  }
  const status = unsaved.size > 0 ? 'saving' : slot ? 'saved' : 'idle';
  useSaving.setState(({ cause }) => ({ slot, status: cause ? 'failed' : status }));
  if (unsaved.size > 0) void flush();
}

export const startAutosave = (): void => void useDocument.subscribe(onChange);

export function openInSlot(file: SiteFile, slot: Slot): void {
  slots.set(file, slot);
  openSite(file, 'stored');
}

export async function openStored(id: string): Promise<void> {
  const { summary, file } = await readStored(id);
  const slot = { id, stamps: [summary.stamp] };
  stored.set(slot, file);
  openInSlot(file, slot);
}
