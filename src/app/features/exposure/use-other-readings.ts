import { useMemo } from 'react';
import { useExtraCriteria } from '../../core/exposure/shown.ts';
import type { Probe } from '../../core/exposure/use-reading.ts';
import { useDocument } from '../../core/state/document.ts';
import { useComputed, type Computed } from '../../core/state/use-computed.ts';
import type { OtherReading } from './other-limits.ts';
import { run } from './run.ts';

/** One for each limit beside the standard's. */
export function useOtherReadings(probe: Probe): Computed<OtherReading[]> {
  const site = useDocument((state) => state.site);
  const hasOthers = useExtraCriteria().length > 0;
  const work = useMemo(
    () => (hasOthers ? () => run('otherReadingsAt', [site, probe], { isBrief: true }) : undefined),
    [hasOthers, site, probe],
  );
  const computed = useComputed(work);
  return hasOthers ? computed : { value: [], isWorking: false };
}
