import type { BarrierFinding } from '../../analysis/controls/findings.ts';
import { sidesLine } from '../../analysis/controls/wording.ts';
import { formatM2, placeTitle } from '../../analysis/wording.ts';
import { table } from '../output.ts';

export function barrierTable(barriers: readonly BarrierFinding[]): string {
  const rows = barriers.map((barrier) => [
    barrier.id,
    barrier.on.map(placeTitle).join('; '),
    barrier.proposed ? 'proposed' : 'existing',
    barrier.access,
    barrier.sign?.word ?? '',
    sidesLine(barrier),
    formatM2(barrier.areaM2),
  ]);
  return rows.length > 0
    ? table([['Barrier', 'On', 'State', 'Access', 'Sign', 'Sides', 'Floor'], ...rows], 6)
    : '';
}
