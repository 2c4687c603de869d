import { parseJson } from '../../../site/parse.ts';
import { fetchOwn } from '../../core/shell/address.ts';

const files = import.meta.glob<unknown>('../../../../scenes/lessons/*.json', { import: 'default' });

export const LESSONS = [
  { id: 'one-antenna', title: 'One antenna', about: 'Gain, power and the safe distance of a 4.9 GHz radio' },
  { id: 'beams', title: 'Beams', about: 'In front, behind, below, and what tilt does' },
  { id: 'co-location', title: 'Co-location', about: 'Three antennas that pass alone and fail together' },
  { id: 'close-up', title: 'Close up', about: 'Why the far-field formula misleads beside a panel' },
  { id: 'two-limits', title: 'Two limits', about: 'Public and occupational, signs, and time averaging' },
  { id: 'roof-job', title: 'A job on the roof', about: 'Reach the air conditioner within the limit' },
  { id: 'metal-wall', title: 'A metal wall', about: 'Why the level rises behind an antenna that faces one' },
];

/** One of ours by its id, or else a trainer's own by its path on the app's server. */
export async function lessonDataAt(address: string): Promise<unknown> {
  const own = files[`../../../../scenes/lessons/${address}.json`];
  return own ? own() : parseJson(await fetchOwn(address), address);
}
