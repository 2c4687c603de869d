import { checkedSite, planImport } from '../../src/inventory/import.ts';
import { PatternLibrary } from '../../src/inventory/library.ts';
import { readInventory } from '../../src/inventory/read.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { bytesOf } from '../formats/sample.ts';

export async function imported(content, choices = {}, files = {}) {
  const library = new PatternLibrary(
    Object.entries(files).map(([name, each]) => ({ name, bytes: bytesOf(each) })),
  );
  const plan = planImport(await readInventory(content, 'antennas.csv'), library, choices);
  const { site: file, problems } = checkedSite(plan, {});
  const site = file && siteFromFile(file);
  return {
    file,
    site,
    antenna: site?.antennas[0],
    transmitter: site?.antennas[0].transmitters[0],
    notes: plan.notes.join('\n'),
    problems: problems.map(({ message }) => message),
    readings: problems.flatMap(({ reading }) => reading ?? []),
  };
}

const BASE = { ID: 'A', X: 1, Y: 2, Z: 20, Azimuth: 90, Frequency: '900 MHz', Power: '10 W', Gain: '10 dBi' };

/** A tab-separated table of sound rows, with the given cells changed, added, or taken out by `undefined`. */
export function rows(...changes) {
  const records = changes.map((change) => ({ ...BASE, ...change }));
  const header = Object.keys(records[0]).filter((key) => records[0][key] !== undefined);
  return [header, ...records.map((record) => header.map((key) => record[key] ?? ''))]
    .map((cells) => cells.join('\t'))
    .join('\n');
}
