import { inventoryCsvFrom } from '../../inventory/export.ts';
import { countTransmitters } from '../../inventory/import.ts';
import { writeOutput } from '../disk.ts';
import { readSiteFile } from '../load-site.ts';
import { oneLine, printResult, type JsonOption } from '../output.ts';

export async function exportInventory(path: string, options: JsonOption & { out: string }): Promise<void> {
  const site = await readSiteFile(path);
  await writeOutput(options.out, inventoryCsvFrom(site));
  const result = {
    antennas: site.antennas.length,
    transmitters: countTransmitters(site.antennas),
    warnings: [],
  };
  printResult(
    options,
    result,
    () =>
      `Wrote ${oneLine(options.out)}. Antennas: ${result.antennas}. Transmitters: ${result.transmitters}.`,
  );
}
