import { inventoryCsvFrom } from '../../inventory/export.ts';
import { countTransmitters } from '../../inventory/import.ts';
import { parseSiteFile } from '../../site/parse.ts';
import { readInput, refuseToOverwrite, writeOutput } from '../disk.ts';
import { printResult, type JsonOption } from '../output.ts';

export async function exportInventory(path: string, options: JsonOption & { out: string }): Promise<void> {
  refuseToOverwrite(path, options.out, 'the site file');
  const site = parseSiteFile(await readInput(path), path);
  await writeOutput(options.out, inventoryCsvFrom(site));
  const result = {
    antennas: site.antennas.length,
    transmitters: countTransmitters(site.antennas),
    warnings: [],
  };
  printResult(
    options,
    result,
    () => `Wrote ${options.out}. Antennas: ${result.antennas}. Transmitters: ${result.transmitters}.`,
  );
}
