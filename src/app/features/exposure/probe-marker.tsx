import { useFrame } from '@react-three/fiber';
import { useRef, type ReactNode } from 'react';
import type { Mesh } from 'three';
import { formatPercent } from '../../../units/format.ts';
import { usePaintedCriterion, useShown } from '../../core/exposure/shown.ts';
import { useProbe, useReading } from '../../core/exposure/use-reading.ts';
import { Label } from '../../core/scene/label.tsx';
import { usePalette } from '../../core/scene/palette.ts';
import { Person, PERSON_HEIGHT_M } from '../../core/scene/person.tsx';
import { stage } from '../../core/scene/stage.ts';
import { useDocument } from '../../core/state/document.ts';
import { useSelection } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { useOtherReadings } from './use-other-readings.ts';

/** The same size on the screen at any zoom. */
function Dot(): ReactNode {
  const mesh = useRef<Mesh>(null);
  const { ink } = usePalette();
  useFrame(() => mesh.current?.scale.setScalar((stage.rig?.().pose.spanM ?? 0) / 170));
  return (
    <mesh ref={mesh} renderOrder={12}>
      <sphereGeometry args={[1, 12, 8]} />
      <meshBasicMaterial color={ink} transparent depthTest={false} />
    </mesh>
  );
}

/** The person, or a dot for a point value, with the reading above. */
export function ProbeMarker(): ReactNode {
  const probe = useProbe();
  const { value, isWorking } = useReading(probe);
  const isOnAir = useDocument((state) => state.emitters.length > 0);
  const hidesReading = useView((view) => view.hidesReading);
  const isLabelled = useShown(({ labelledSpot }) => labelledSpot === probe.at);
  const hasSelection = useSelection(({ items }) => items.length > 0);
  // The label gives way to the verdict's own, and to the handles of what is being edited.
  const isAside = useView(
    ({ tab, mode, probe: chosen }) =>
      !mode && tab !== 'exposure' && (hasSelection || (tab === 'assess' && !chosen)),
  );
  const isHere = value && [value.x, value.y, value.z].every((at, axis) => at === probe.at[axis]);
  const paintedId = usePaintedCriterion()?.id;
  const others = useOtherReadings(probe);
  const painted = others.isWorking
    ? undefined
    : others.value?.find(({ id, holds }) => holds && id === paintedId);
  const ofPublic =
    value && (isHere || !isWorking) ? `${formatPercent(value.governingPercent.public)} of public limit` : '…';
  const text = painted ? `${ofPublic} · ${painted.brief}` : ofPublic;
  return (
    <group position={probe.at}>
      {probe.body ? <Person /> : <Dot />}
      {isOnAir && !hidesReading && !isLabelled && !isAside && (
        <Label position={[0, 0, probe.body ? PERSON_HEIGHT_M : 0]} text={text} isStrong />
      )}
    </group>
  );
}
