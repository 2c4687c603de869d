import type { ReactNode } from 'react';
import type { BufferGeometry } from 'three';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { Label } from '../../core/scene/label.tsx';
import { usePalette } from '../../core/scene/palette.ts';
import { unpickable } from '../../core/scene/solids.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import type { Item } from '../../core/state/items.ts';
import { useIsSelected } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';

const OVER_ZONES = 10;

export interface ModelProps {
  item: Item;
  origin: Vec3;
  parts: { shape: BufferGeometry; target: BufferGeometry };
  proposed: boolean;
  label: string;
  labelM: number;
  colour?: string;
}

export function Model({ item, origin, parts, proposed, label, labelM, colour }: ModelProps): ReactNode {
  const isSelected = useIsSelected(item);
  const showsLabels = useView((view) => view.showsLabels);
  // In plan, a barrier's handles and dimensions need the room.
  const isCrowded = useView(({ camera }) => camera === 'plan') && isSelected && item.list === 'barriers';
  const palette = usePalette();
  const shape = useDisposable(parts.shape);
  const target = useDisposable(parts.target);
  return (
    <group position={origin} userData={{ item }}>
      <mesh geometry={shape} renderOrder={OVER_ZONES} raycast={unpickable}>
        <meshBasicMaterial
          color={colour ?? (isSelected ? palette.ink : palette.person)}
          transparent
          opacity={proposed && !isSelected ? 0.8 : 1}
        />
      </mesh>
      <mesh geometry={target} visible={false} />
      {!isCrowded && (isSelected || (showsLabels && item.list !== 'signs')) && (
        <Label
          position={[0, 0, labelM]}
          text={proposed ? `${label} · proposed` : label}
          isStrong={isSelected}
        />
      )}
    </group>
  );
}
