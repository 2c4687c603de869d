import { messageOf } from '../../../base/errors.ts';
import { restoreSiteFile } from '../../../site/parse.ts';
import { notifyError } from '../../core/ui/notify.ts';
import { hasUnsavedWork, openInSlot, openStored, pendingWork } from './autosave.ts';
import { summaries } from './site-store.ts';

const PENDING_KEY = 'isofield.pending';
const PENDING_VERSION = 1;

/** A page that is closing cannot wait for IndexedDB, but session storage takes a write at once. */
export function guardLeaving(): void {
  window.addEventListener('beforeunload', (event) => hasUnsavedWork() && event.preventDefault());
  window.addEventListener('pagehide', () => {
    const pending = pendingWork();
    try {
      if (pending)
        sessionStorage.setItem(PENDING_KEY, JSON.stringify({ version: PENDING_VERSION, ...pending }));
      else sessionStorage.removeItem(PENDING_KEY);
    } catch {
      // Full or blocked. The user has been asked before leaving.
    }
  });
}

function openPending(siteId: string): boolean {
  try {
    const { version, slot, file } = JSON.parse(sessionStorage.getItem(PENDING_KEY) ?? '{}');
    if (version !== PENDING_VERSION || slot.id !== siteId) return false;
    sessionStorage.removeItem(PENDING_KEY);
    openInSlot(restoreSiteFile(file, 'unsaved changes'), slot);
    return true;
  } catch {
    return false;
  }
}

async function openListed(isWanted: (id: string) => boolean): Promise<boolean> {
  // Blocked storage is reported when there is work to lose, not to every visitor.
  const summary = (await summaries().catch(() => [])).find(({ id }) => isWanted(id));
  if (!summary) return false;
  try {
    await openStored(summary.id);
    return true;
  } catch (error) {
    const kept = 'It is kept as it is, and can be downloaded from File, Recent sites.';
    notifyError('Could not reopen your last site', `${messageOf(error)}. ${kept}`);
    return false;
  }
}

/** After a reload: what this tab was working on. */
export async function resumeTab(): Promise<boolean> {
  const siteId: unknown = history.state?.siteId;
  return typeof siteId === 'string' && (openPending(siteId) || openListed((id) => id === siteId));
}

export const resumeLatest = (): Promise<boolean> => openListed(() => true);
