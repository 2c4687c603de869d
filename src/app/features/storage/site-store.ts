import { createStore, delMany, get, promisifyRequest } from 'idb-keyval';
import { InputError } from '../../../base/errors.ts';
import { restoreSiteFile } from '../../../site/parse.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { countOf } from '../../core/ui/words.ts';

const RECORD_VERSION = 1;

/** Stored under `summary/ID`, beside the site file under `site/ID`, so that a list need not read every site. */
export interface Summary {
  version: number;
  id: string;
  /** New with every write. */
  stamp: string;
  name: string;
  antennas: number;
  /** What tells it from others of the same name: its address, operators and limits. */
  about?: string;
  savedAtMs: number;
}

const store = createStore('isofield', 'sites');

export const randomToken = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

/** The newest first. */
export async function summaries(): Promise<Summary[]> {
  const all = await store('readonly', (sites) =>
    promisifyRequest<Summary[]>(sites.getAll(IDBKeyRange.bound('summary/', 'summary/\uffff'))),
  );
  return all.sort((a, b) => b.savedAtMs - a.savedAtMs);
}

/** As it was stored, unchecked. */
export const storedData = (id: string): Promise<unknown> => get(`site/${id}`, store);

/** The summary is the one that was stored with this very content. */
export async function readStored(id: string): Promise<{ summary: Summary; file: SiteFile }> {
  const [summary, data] = await store('readonly', (sites) =>
    Promise.all([
      promisifyRequest<Summary | undefined>(sites.get(`summary/${id}`)),
      promisifyRequest<unknown>(sites.get(`site/${id}`)),
    ]),
  );
  if (!summary) throw new InputError('that site is no longer stored in this browser');
  if (summary.version > RECORD_VERSION)
    throw new InputError('it was stored by a newer Isofield', { file: summary.name });
  return { summary, file: restoreSiteFile(data, summary.name) };
}

function aboutOf({ info, antennas, structures = [], standard = 'fcc' }: SiteFile): string {
  const operators = [...new Set(antennas.map(({ operator }) => operator))];
  const limits = typeof standard === 'string' ? standard.toUpperCase() : standard.name;
  return [
    info?.id,
    info?.address,
    operators.filter(Boolean).join(', '),
    structures.length > 0 && countOf(structures.length, 'structure'),
    limits,
  ]
    .filter(Boolean)
    .join(' · ');
}

/**
 * Stores a site, unless someone else has written there since: what is there must bear one of the `known`
 * stamps. One transaction checks and writes, so two tabs cannot both win.
 */
export function writeStored(id: string, stamp: string, known: string[], file: SiteFile): Promise<boolean> {
  const summary: Summary = {
    version: RECORD_VERSION,
    id,
    stamp,
    name: file.name ?? 'Untitled site',
    antennas: file.antennas.length,
    about: aboutOf(file),
    savedAtMs: Date.now(),
  };
  return store('readwrite', async (sites) => {
    const present = await promisifyRequest<Summary | undefined>(sites.get(`summary/${id}`));
    if (present && !known.includes(present.stamp)) return false;
    sites.put(file, `site/${id}`);
    sites.put(summary, `summary/${id}`);
    await promisifyRequest(sites.transaction);
    return true;
  });
}

export const removeStored = (id: string): Promise<void> => delMany([`summary/${id}`, `site/${id}`], store);
