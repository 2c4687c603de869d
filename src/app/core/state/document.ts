import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import { emittersFromSite, type Emitter } from '../../../field/emitter.ts';
import { siteFromEdit } from '../../../site/edited.ts';
import { siteFromFile } from '../../../site/resolve.ts';
import type { AntennaEntry } from '../../../site/schema/antenna.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { Site } from '../../../site/site.ts';
import { changed } from './drafts.ts';
import { shareEqual } from './share-equal.ts';

/** A part that an edit leaves alone keeps its identity, in all three. */
interface Content {
  /** As typed, with its patterns embedded. */
  file: SiteFile;
  site: Site;
  emitters: Emitter[];
}

/** Where the open site came from. A lesson's site is on loan, and is never the user's work. */
export type Source = 'none' | 'example' | 'file' | 'link' | 'stored' | 'new' | 'lesson';

export interface DocumentState extends Content {
  source: Source;
  fileName?: string;
  /** Goes up whenever another site is opened. */
  opened: number;
  isGesturing: boolean;
}

const MOST_UNDO_STEPS = 500;

function contentOf(file: SiteFile, fileName?: string): Content {
  const site = siteFromFile(file, fileName);
  return { file, site, emitters: emittersFromSite(site) };
}

export const useDocument = create<DocumentState>()(
  temporal(
    (): DocumentState => ({
      ...contentOf({ version: 1, antennas: [] }),
      source: 'none',
      opened: 0,
      isGesturing: false,
    }),
    {
      partialize: ({ file, site, emitters }): Content => ({ file, site, emitters }),
      equality: (last, next) => last.file === next.file,
      limit: MOST_UNDO_STEPS,
    },
  ),
);

const history = useDocument.temporal;

/** Replaces the site and forgets its history. A wrong one throws an `InputError`, and changes nothing. */
export function openSite(file: SiteFile, source: Source, fileName?: string): void {
  replace({ ...contentOf(file, fileName), source, fileName });
  history.getState().clear();
}

/** Gives a function that brings back the site of this moment, with its history. */
export function setSiteAside(): () => void {
  const state = useDocument.getState();
  const { pastStates, futureStates } = history.getState();
  return () => {
    replace(state);
    history.setState({ pastStates, futureStates });
  };
}

function replace(state: Omit<DocumentState, 'opened' | 'isGesturing'>): void {
  history.getState().pause();
  useDocument.setState(({ opened }) => ({ ...state, opened: opened + 1, isGesturing: false }));
  history.getState().resume();
}

/**
 * Applies `change` to a draft of the site file: see `changed`. A wrong result throws an `InputError`, and changes
 * nothing. A drag gives as `from` the file of its start.
 */
export function edit(change: (draft: SiteFile) => void, from?: SiteFile): void {
  const { file, site, emitters, isGesturing } = useDocument.getState();
  const next = shareEqual(file, changed(from ?? file, change));
  if (next === file) return;
  const edited = siteFromEdit(next, { file, site });
  useDocument.setState(
    shareEqual({ file, site, emitters }, { file: next, site: edited, emitters: emittersFromSite(edited) }),
  );
  if (isGesturing) history.getState().pause();
}

export function editAntenna(id: string, change: (draft: AntennaEntry) => void): void {
  const index = useDocument.getState().site.antennas.findIndex((antenna) => antenna.id === id);
  if (index >= 0) edit(({ antennas }) => change(antennas[index]));
}

/** Every edit from here to `endGesture` is one step of history. */
export function beginGesture(): void {
  useDocument.setState({ isGesturing: true });
}

export function endGesture(): void {
  history.getState().resume();
  useDocument.setState({ isGesturing: false });
}

/** Takes back the edits of the gesture under way, and leaves no step of history for them. */
export function cancelGesture(): void {
  const hasEdited = !history.getState().isTracking;
  endGesture();
  if (!hasEdited) return;
  history.getState().undo();
  history.setState({ futureStates: [] });
}

export const useCanUndo = (): boolean => useStore(history, ({ pastStates }) => pastStates.length > 0);
export const useCanRedo = (): boolean => useStore(history, ({ futureStates }) => futureStates.length > 0);

export function undo(): void {
  endGesture();
  history.getState().undo();
}

export function redo(): void {
  endGesture();
  history.getState().redo();
}
