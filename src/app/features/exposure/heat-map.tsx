import { useCallback, useMemo, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry } from 'three';
import { standardOf } from '../../../rules/catalogue.ts';
import { bandsOf, CRITERION_BANDS } from '../../core/exposure/levels.ts';
import { usePaintedCriterion } from '../../core/exposure/shown.ts';
import { useOverdue } from '../../core/exposure/use-overdue.ts';
import { useBandMaterial, type ValueShaders } from '../../core/scene/band-material.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import { useDocument } from '../../core/state/document.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { useView } from '../../core/state/view.ts';
import { useErrorNotice } from '../../core/ui/notify.ts';
import type { Paint } from './paint/paint.ts';
import { run } from './run.ts';

const FROM_VERTICES: ValueShaders = {
  vertex: `
    attribute float level;
    centroid out float between;
    void main() {
      between = level;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  // Taken at the centroid, since a pixel's centre can lie far outside a thin triangle that touches it.
  fragment: `
    centroid in float between;
    float bandValue() { return between; }`,
};

function Painted({ paint, isStale }: { paint: Paint; isStale: boolean }): ReactNode {
  const standard = useDocument((state) => state.site.standard);
  const isExtra = paint.criterionId !== undefined;
  const bands = useMemo(
    () => (isExtra ? CRITERION_BANDS : bandsOf(standardOf(standard))),
    [isExtra, standard],
  );
  const material = useBandMaterial(FROM_VERTICES, bands, isStale);
  const geometry = useDisposable(
    useMemo(
      () =>
        new BufferGeometry()
          .setAttribute('position', new BufferAttribute(paint.positions, 3))
          .setAttribute('level', new BufferAttribute(paint.values, 1)),
      [paint],
    ),
  );
  return (
    <mesh geometry={geometry} position={paint.origin} renderOrder={1} frustumCulled={false}>
      <primitive {...material} />
    </mesh>
  );
}

/** The exposure of someone standing on each floor, roof and the ground, or just inside each wall. */
export function HeatMap(): ReactNode {
  const site = useDocument((state) => state.site);
  const isDragging = useDocument((state) => state.isGesturing);
  const areasOnly = useView((view) => view.mode === 'lesson');
  const criterionId = usePaintedCriterion()?.id;
  const computed = useComputed(
    useCallback(
      () => run('paint', [site, { criterionId, isDragging, areasOnly }], { isBrief: true }),
      [site, criterionId, isDragging, areasOnly],
    ),
  );
  const isStale = useOverdue(computed);
  useErrorNotice('The heat map could not be drawn', computed.error);
  return computed.value && <Painted paint={computed.value} isStale={isStale} />;
}
