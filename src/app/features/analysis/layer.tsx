import type { ReactNode } from 'react';
import { formatPercent } from '../../../units/format.ts';
import { Label } from '../../core/scene/label.tsx';
import { BarrierLines } from './barrier-lines.tsx';
import { MountMap, OperatorMap, StayMap } from './maps.tsx';
import { usePlacement } from './mount-search.ts';
import { useAnalysis } from './state.ts';
import { useAssessment } from '../../core/state/assessment.ts';

export default function Layer(): ReactNode {
  const page = useAnalysis((state) => state.page);
  const placement = usePlacement();
  if (page === 'verdict') return <VerdictLayer />;
  return page === 'headroom' && placement && <MountMap placement={placement} />;
}

/** Nothing is drawn while the assessment is out of date. */
function VerdictLayer(): ReactNode {
  const { value: result, isStale } = useAssessment();
  const { map, showsBarriers } = useAnalysis();
  if (!result || isStale) return null;
  return (
    <>
      {map === 'operator' && <OperatorMap result={result} />}
      {map === 'stay' && <StayMap result={result} />}
      {result.areas.map(({ id, at, highest, access, compliant, barriers, z }) => (
        <group key={id}>
          <Label
            position={at}
            text={`${id}: ${formatPercent(highest[access].percent[access])}`}
            isStrong={!compliant}
          />
          {showsBarriers && barriers.map((barrier, i) => <BarrierLines key={i} barrier={barrier} z={z} />)}
        </group>
      ))}
    </>
  );
}
