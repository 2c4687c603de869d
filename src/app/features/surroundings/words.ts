import { STOREY_M } from '../../../geo/buildings/source.ts';
import type { Summary } from '../../../geo/surroundings/summary.ts';

/** Where the heights come from, in a sentence. */
export function heightsText({
  buildings,
  assumedHeights,
  heightsFromFloors,
  estimatedHeights,
}: Summary): string {
  const parts = [
    [buildings - assumedHeights - heightsFromFloors - estimatedHeights, 'given'],
    [heightsFromFloors, `from floors at ${STOREY_M}\u00A0m each`],
    [estimatedHeights, 'machine-estimated'],
    [assumedHeights, 'assumed'],
  ].filter(([count]) => count !== 0);
  return parts.length > 0 ? `Heights: ${parts.map((part) => part.join(' ')).join(', ')}.` : '';
}
