import { extname } from 'node:path';
import type { Command } from 'commander';
import { criterionZonesOf } from '../../../workers/criterion-zones.ts';
import { createNodeEngine } from '../../../workers/node/engine.ts';
import type { AnalysisEngine } from '../../analysis/engine.ts';
import { InputError, within, withinAsync } from '../../base/errors.ts';
import { emittersFromSite } from '../../field/emitter.ts';
import { objFromZones } from '../../field/zones/obj.ts';
import type { Zones } from '../../field/zones/surface.ts';
import { originForMap } from '../../geo/frame.ts';
import type { MapFormat } from '../../geo/export/map-file.ts';
import type { Site } from '../../site/site.ts';
import { standardOf } from '../../rules/catalogue.ts';
import { ZONE_LEVELS } from '../../rules/zones.ts';
import { formatNumber } from '../../units/format.ts';
import { writeOutput } from '../disk.ts';
import { headingOf } from '../heading.ts';
import { loadSite } from '../load-site.ts';
import { countFlag, example, flag, lengthFlag, withSiteOptions, type SiteOptions } from '../options.ts';
import { printResult, showProgress, table } from '../output.ts';

interface Options extends SiteOptions {
  cell?: number;
  workers?: number;
  out?: string;
}

type Writer = (zones: Zones, site: Site, engine: AnalysisEngine) => Promise<Uint8Array | Iterable<string>>;

const MAP_FORMATS: MapFormat[] = ['kmz', 'geojson'];

/** A map also has the antennas, the zones of further limits, and the worst spot of every place. */
const mapWriter =
  (format: MapFormat): Writer =>
  async (zones, site, engine) => {
    const { places } = await engine.assess(site, { maps: false });
    const criterionZones = await criterionZonesOf(engine, site);
    const { mapFileFrom } = await import('../../geo/export/map-file.ts');
    return mapFileFrom(format, site, { zones, criterionZones, places });
  };

const WRITERS = new Map<string, Writer>([
  ['.obj', async (zones) => objFromZones(zones)],
  ['.glb', async (zones, site) => (await import('./glb.ts')).glbFromZones(zones, standardOf(site.standard))],
  ...MAP_FORMATS.map((format) => [`.${format}`, mapWriter(format)] as const),
]);

export function addZones(program: Command): void {
  const command = program
    .command('zones')
    .summary('the surfaces where exposure reaches each limit')
    .description(
      'The closed surfaces inside which the point value is above each limit. Buildings do not cut them.',
    )
    .argument('<site>', 'site file')
    .option(
      '--cell <length>',
      'cell size, in metres or with a unit (default: to suit the zones)',
      lengthFlag('--cell'),
    )
    .option('--workers <n>', 'worker threads (default: one a core, up to 8)', countFlag('--workers', 64))
    .option(
      '--out <file>',
      'write the surfaces as .obj or .glb, or a map as .kmz or .geojson',
      flag('--out', checkedPath),
    );
  withSiteOptions(command)
    .addHelpText('after', example('isofield zones scenes/rooftop.json --cell 0.1 --out zones.glb'))
    .action(run);
}

function checkedPath(path: string): string {
  if (WRITERS.has(extname(path).toLowerCase())) return path;
  throw new InputError(`"${path}" must end in .obj, .glb, .kmz or .geojson`);
}

async function run(path: string, options: Options): Promise<void> {
  // The workers start up while the site is being read.
  const engine = createNodeEngine(options.workers);
  try {
    const site = await loadSite(path, options);
    const ending = extname(options.out ?? '').toLowerCase();
    if (MAP_FORMATS.some((format) => ending === `.${format}`))
      within({ file: path }, () => originForMap(site));
    const emitters = emittersFromSite(site);
    const zones = await withinAsync({ file: path }, () =>
      engine.zones(emitters, { cellM: options.cell, onProgress: (share) => showProgress('zones', share) }),
    );
    const write = WRITERS.get(ending);
    if (options.out && write) await writeOutput(options.out, await write(zones, site, engine));
    const result = {
      cellM: zones.cellM,
      values: 'point',
      zones: zones.zones.map(({ id, volumeM3, triangles, min, max }) => ({
        id,
        volumeM3,
        triangles,
        min,
        max,
      })),
      warnings: [...site.warnings, ...(await engine.warnings(emitters))],
    };
    printResult(options, result, () => describe(site, zones, options.out));
  } finally {
    showProgress('zones', 1);
    engine.dispose();
  }
}

function describe(site: Site, { cellM, zones }: Zones, out?: string): string {
  const rows = zones.map(({ volumeM3, triangles, min, max }, i) => {
    const { label } = ZONE_LEVELS[i];
    if (triangles === 0) return [label, 'nowhere'];
    const spans = min.map(
      (low, axis) =>
        `${(Math.floor(low * 100) / 100).toFixed(2)} to ${(Math.ceil(max[axis] * 100) / 100).toFixed(2)}`,
    );
    return [label, `${formatNumber(volumeM3)} m³`, ...spans, String(triangles)];
  });
  return [
    `${headingOf(site)}, point values, ${formatNumber(cellM)} m cell`,
    '',
    table([['Zone', 'Volume', 'x, m', 'y, m', 'z, m', 'Triangles'], ...rows]),
    ...(out ? ['', `Wrote ${out}`] : []),
  ].join('\n');
}
