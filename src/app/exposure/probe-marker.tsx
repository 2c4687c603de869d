import type { ReactNode } from 'react';
import { formatPercent } from '../../units/format.ts';
import { Label } from '../scene/label.tsx';
import { usePalette } from '../scene/palette.ts';
import { Person, PERSON_HEIGHT_M } from '../scene/person.tsx';
import { useProbe, useReading } from './use-reading.ts';

/** The person, or a dot for a point value, with the reading above. */
export function ProbeMarker(): ReactNode {
  const probe = useProbe();
  const { value, isWorking } = useReading(probe);
  const palette = usePalette();
  const isHere = value && [value.x, value.y, value.z].every((at, axis) => at === probe.at[axis]);
  const text =
    value && (isHere || !isWorking) ? `${formatPercent(value.governingPercent.public)} of public limit` : '…';
  return (
    <group position={probe.at}>
      {probe.body ? (
        <Person />
      ) : (
        <mesh renderOrder={12}>
          <sphereGeometry args={[0.04, 12, 8]} />
          <meshBasicMaterial color={palette.ink} transparent depthTest={false} />
        </mesh>
      )}
      <Label position={[0, 0, probe.body ? PERSON_HEIGHT_M : 0.04]} text={text} isStrong />
    </group>
  );
}
