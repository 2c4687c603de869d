import { useCallback, useMemo } from 'react';
import { type Emitter, seenFrom } from '../../../field/emitter.ts';
import type { Reading } from '../../../field/probe.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { Tier } from '../../../rules/standard.ts';
import { viewpointAt } from '../../../scene/viewpoint.ts';
import type { Site } from '../../../site/site.ts';
import { useDocument } from '../state/document.ts';
import { engine } from '../state/engine.ts';
import { standingPlaceOf } from '../state/landmarks.ts';
import { useComputed, type Computed } from '../state/use-computed.ts';
import { useView } from '../state/view.ts';

export interface Probe {
  at: Vec3;
  body: boolean;
}

/** With the reflection factor of the area that the place is on. */
export async function readingAt(site: Site, emitters: Emitter[], { at, body }: Probe): Promise<Reading> {
  const [reading] = await engine.probe(seenFrom(site, emitters, viewpointAt(site, at)), [at], { body });
  return reading;
}

/** Where the user last clicked, or else where the person first stands. */
export function useProbe(): Probe {
  const probe = useView((view) => view.probe);
  const site = useDocument((state) => state.site);
  return useMemo(() => probe ?? { at: standingPlaceOf(site), body: true }, [probe, site]);
}

export function useReading(probe: Probe): Computed<Reading> {
  const site = useDocument((state) => state.site);
  const emitters = useDocument((state) => state.emitters);
  return useComputed(useCallback(() => readingAt(site, emitters, probe), [site, emitters, probe]));
}

export interface AntennaShare {
  antenna: string;
  operator: string;
  percent: number;
}

/** Each antenna's transmitters added up, the largest first. */
export function sharesOf({ sources }: Reading, tier: Tier): AntennaShare[] {
  const shares = new Map<string, AntennaShare>();
  for (const { antenna, operator, [`${tier}Percent` as const]: percent } of sources) {
    shares.set(antenna, { antenna, operator, percent: percent + (shares.get(antenna)?.percent ?? 0) });
  }
  return [...shares.values()].sort((a, b) => b.percent - a.percent);
}
