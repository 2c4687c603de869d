import { useCallback, useMemo, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry } from 'three';
import { standardOf } from '../../../rules/catalogue.ts';
import { bandsOf, CRITERION_BANDS, LOW_SHARES } from '../../core/exposure/levels.ts';
import { usePaintedCriterion } from '../../core/exposure/shown.ts';
import { useOverdue } from '../../core/exposure/use-overdue.ts';
import { useBandMaterial, type ValueShaders } from '../../core/scene/band-material.ts';
import { useDisposable } from '../../core/scene/use-disposable.ts';
import { useDocument } from '../../core/state/document.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { useView } from '../../core/state/view.ts';
import { useErrorNotice } from '../../core/ui/notify.ts';
import type { Paint, PaintOptions } from './paint/paint.ts';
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

interface PaintedProps {
  paint: Paint;
  isStale: boolean;
  overOnly: boolean;
}

function Painted({ paint, isStale, overOnly }: PaintedProps): ReactNode {
  const standard = useDocument((state) => state.site.standard);
  const isExtra = paint.criterionId !== undefined;
  const bands = useMemo(() => {
    if (isExtra) return CRITERION_BANDS;
    return bandsOf(standardOf(standard)).map((band, n) =>
      overOnly ? { ...band, opacity: n > LOW_SHARES.length ? 1 : 0 } : band,
    );
  }, [isExtra, standard, overOnly]);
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
    <mesh geometry={geometry} position={paint.origin} renderOrder={overOnly ? 2 : 1} frustumCulled={false}>
      <primitive {...material} />
    </mesh>
  );
}

/** A draft follows every change, and is refined once the site is at rest. */
function Coat({ criterionId, overOnly = false }: Pick<PaintOptions, 'criterionId' | 'overOnly'>): ReactNode {
  const site = useDocument((state) => state.site);
  const isDragging = useDocument((state) => state.isGesturing);
  const areasOnly = useView((view) => view.mode === 'lesson');
  const options = useMemo(() => ({ criterionId, areasOnly, overOnly }), [criterionId, areasOnly, overOnly]);
  const draft = useComputed(
    useCallback(
      () => run('paint', [site, { ...options, isDraft: true }], { isBrief: true }),
      [site, options],
    ),
  );
  const finish = useCallback(() => run('paint', [site, options], { isBrief: true }), [site, options]);
  const final = useComputed(isDragging || draft.isWorking ? undefined : finish);
  const paint = (final.isWorking ? undefined : final.value) ?? draft.value;
  const isStale = useOverdue(draft);
  useErrorNotice('The heat map could not be drawn', draft.error ?? final.error);
  return paint && <Painted paint={paint} isStale={isStale} overOnly={overOnly} />;
}

/**
 * The exposure of someone standing on each floor, roof and the ground, or just inside each wall. Floor that is over the
 * standard's limits shows whichever limit is painted.
 */
export function HeatMap(): ReactNode {
  const criterionId = usePaintedCriterion()?.id;
  return (
    <>
      <Coat criterionId={criterionId} />
      {criterionId !== undefined && <Coat overOnly />}
    </>
  );
}
