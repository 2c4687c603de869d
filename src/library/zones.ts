import type { Engine } from '../../workers/engine.ts';
import { InputError } from '../base/errors.ts';
import { emittersFromSite } from '../field/emitter.ts';
import type { ZoneOptions } from '../field/zones/plan.ts';
import type { Zones } from '../field/zones/surface.ts';
import type { Site } from '../site/site.ts';
import { afresh } from './afresh.ts';

export interface ZonesOptions extends Pick<ZoneOptions, 'cellM'> {
  /** By default about one a core, up to 8. */
  workers?: number;
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
}

export interface ZonesResult extends Zones {
  warnings: string[];
}

export async function zonesWith(
  createEngine: (workers?: number) => Engine,
  site: Site,
  options: ZonesOptions,
): Promise<ZonesResult> {
  const { workers, cellM, onProgress } = options;
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
    throw new InputError('must be a whole number from 1 up', { at: 'workers' });
  }
  const engine = createEngine(workers);
  try {
    const emitters = emittersFromSite(afresh(site));
    const zones = await engine.zones(emitters, { cellM, onProgress });
    return { ...zones, warnings: [...site.warnings, ...(await engine.warnings(emitters))] };
  } finally {
    engine.dispose();
  }
}
