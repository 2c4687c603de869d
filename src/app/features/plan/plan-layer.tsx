import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { SRGBColorSpace, Texture } from 'three';
import { radFromDeg } from '../../../geometry/vectors.ts';
import type { PlanEntry } from '../../../site/schema/layout.ts';
import { metresFromText } from '../../../units/parse.ts';
import { unpickable } from '../../core/scene/solids.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import { useView } from '../../core/state/view.ts';
import { notifyError } from '../../core/ui/notify.ts';
import { pictureOf } from './picture.ts';
import { usePlanLook } from './plan-look.ts';

/** Clear of the roof. It is drawn after the areas and before the heat map, whose colours it must not pale. */
const LIFT_M = 0.02;

function Sheet({ plan, element }: { plan: PlanEntry; element: HTMLImageElement }): ReactNode {
  const opacity = usePlanLook((look) => look.opacity);
  const isFromAbove = useView((view) => view.camera === 'plan');
  const map = useDisposable(
    useMemo(
      () =>
        Object.assign(new Texture(element), { colorSpace: SRGBColorSpace, anisotropy: 4, needsUpdate: true }),
      [element],
    ),
  );
  const [x, y, z, width] = [...plan.centre, plan.z ?? 0, plan.width].map(metresFromText);
  return (
    <mesh
      position={[x, y, z + LIFT_M]}
      rotation-z={-radFromDeg(plan.rotationDeg ?? 0)}
      scale={[width, (width * element.naturalHeight) / element.naturalWidth, 1]}
      visible={opacity > 0}
      renderOrder={0.5}
      raycast={unpickable}
    >
      <planeGeometry />
      <meshBasicMaterial
        map={map}
        transparent
        opacity={isFromAbove ? opacity : opacity / 3}
        depthWrite={false}
      />
    </mesh>
  );
}

export default function PlanLayer({ plan }: { plan: PlanEntry }): ReactNode {
  const [loaded, setLoaded] = useState<{ image: string; element: HTMLImageElement }>();
  useEffect(() => {
    let isWanted = true;
    pictureOf(plan.image).then(
      (picture) => isWanted && setLoaded(picture),
      () =>
        notifyError('The roof plan cannot be shown', 'Its picture is damaged. Results do not depend on it.'),
    );
    return () => void (isWanted = false);
  }, [plan.image]);
  return loaded?.image === plan.image && <Sheet plan={plan} element={loaded.element} />;
}
