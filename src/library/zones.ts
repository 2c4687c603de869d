import { criterionZonesOf } from '../../workers/criterion-zones.ts';
import type { Engine } from '../../workers/engine.ts';
import { InputError } from '../base/errors.ts';
import { emittersFromSite } from '../field/emitter.ts';
import type { ZoneOptions } from '../field/zones/plan.ts';
import type { Zones } from '../field/zones/surface.ts';
import type { MapFormat } from '../geo/export/map-file.ts';
import { originForMap } from '../geo/frame.ts';
import type { Site } from '../site/site.ts';
import { afresh } from './afresh.ts';
import { assess } from './analyses.ts';

export interface ZonesOptions extends Pick<ZoneOptions, 'cellM'> {
  /** By default about one a core, up to 8. */
  workers?: number;
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
}

export interface ZonesResult extends Zones {
  warnings: string[];
}

type CreateEngine = (workers?: number) => Engine;

async function onWorkers<Result>(
  createEngine: CreateEngine,
  { workers }: ZonesOptions,
  work: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
    throw new InputError('must be a whole number from 1 up', { at: 'workers' });
  }
  const engine = createEngine(workers);
  try {
    return await work(engine);
  } finally {
    engine.dispose();
  }
}

export const zonesWith = (
  createEngine: CreateEngine,
  site: Site,
  options: ZonesOptions,
): Promise<ZonesResult> =>
  onWorkers(createEngine, options, async (engine) => {
    const { cellM, onProgress } = options;
    const emitters = emittersFromSite(afresh(site));
    const zones = await engine.zones(emitters, { cellM, onProgress });
    return { ...zones, warnings: [...site.warnings, ...(await engine.warnings(emitters))] };
  });

export async function mapFileWith(
  createEngine: CreateEngine,
  given: Site,
  format: MapFormat,
  options: ZonesOptions,
): Promise<Uint8Array> {
  if (format !== 'kmz' && format !== 'geojson')
    throw new InputError('must be kmz or geojson', { at: 'format' });
  originForMap(given);
  const site = afresh(given);
  const { cellM, onProgress } = options;
  const meshes = await onWorkers(createEngine, options, async (engine) => ({
    zones: await engine.zones(emittersFromSite(site), { cellM, onProgress }),
    criterionZones: await criterionZonesOf(engine, site),
  }));
  const { mapFileFrom } = await import('../geo/export/map-file.ts');
  return mapFileFrom(format, site, { ...meshes, places: assess(site, { maps: false }).places });
}
