import { useCallback, type ReactNode } from 'react';
import { emittersFromSite } from '../../../field/emitter.ts';
import type { Zones } from '../../../field/zones/surface.ts';
import { extraCriteriaOf } from '../../../rules/criteria.ts';
import { EXTRA_COLOUR } from '../../../rules/zones.ts';
import { useExtraCriteria, useShown } from '../../core/exposure/shown.ts';
import { ZoneSurface } from '../../core/scene/zones.tsx';
import { engine } from '../../core/state/engine.ts';
import { useAnswer, type Question } from '../../core/state/use-answer.ts';
import { useErrorNotice } from '../../core/ui/notify.ts';

/** Where the point value is above one limit beside the standard's, by that limit's own method. */
function CriterionZone({ id }: { id: string }): ReactNode {
  const question = useCallback<Question<Zones | undefined>>(
    async (site, { channel }) => {
      const criterion = extraCriteriaOf(site).find((each) => each.id === id);
      return (
        criterion &&
        engine.zones(emittersFromSite(site, [criterion, criterion]), { channel, quality: 'normal' })
      );
    },
    [id],
  );
  const { value, error, isStale } = useAnswer(`zone of ${id}`, question);
  useErrorNotice('A zone could not be drawn', error);
  return (
    value && (
      <group position={value.origin}>
        <ZoneSurface zone={value.zones[0]} colour={EXTRA_COLOUR} isShown={!isStale} />
      </group>
    )
  );
}

export function CriterionZones(): ReactNode {
  const zoneIds = useShown((shown) => shown.zoneIds);
  return useExtraCriteria().map(({ id }) => zoneIds.includes(id) && <CriterionZone key={id} id={id} />);
}
