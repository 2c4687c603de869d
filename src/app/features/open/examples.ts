import type { SiteFile } from '../../../site/schema/site-file.ts';
import { openSite } from '../../core/state/document.ts';

const scenes = import.meta.glob<SiteFile>('../../../../scenes/*.json', { import: 'default' });

export const EXAMPLES = [
  {
    id: 'rooftop',
    title: 'Three-operator rooftop',
    about: 'Panels, 5G, dishes and omnis on one office roof',
  },
  { id: 'tower', title: 'Shared tower', about: 'Three operators at three heights, and a rest platform' },
  {
    id: 'town',
    title: 'Town block',
    about: 'Fifty neighbours, floor by floor, under the Swiss limit of 5 V/m',
  },
  { id: 'vida-omni', title: 'VIDA 4.9 GHz omni', about: '0.5 W into 9 dBi: within the limit at 0.20 m' },
  { id: 'vida-link', title: 'VIDA 4.9 GHz link', about: '0.5 W into 26 dBi: a public zone of 1.26 m' },
];

/** A copy each time: autosave knows a site by its identity, and would store it over the user's changed one. */
export async function openExample(id: string): Promise<void> {
  openSite(structuredClone(await scenes[`../../../../scenes/${id}.json`]()), 'example');
}
