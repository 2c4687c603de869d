import { memo, useMemo, type ReactNode } from 'react';
import { EdgesGeometry } from 'three';
import { middleOf, radFromDeg } from '../../../geometry/vectors.ts';
import type { Antenna } from '../../../site/site.ts';
import { useDocument } from '../state/document.ts';
import { isSame, useIsSelected, useSelection } from '../state/selection.ts';
import { shareEqual } from '../state/share-equal.ts';
import { isEditable, useView } from '../state/view.ts';
import { bodyOf, geometryOf, type Body } from './antenna-body.ts';
import { geometryOfMount, mountOf, type Mount } from './antenna-mount.ts';
import { Label } from './label.tsx';
import { usePalette } from './palette.ts';
import { OVER_ZONES, unpickable } from './solids.ts';
import { useDisposable } from './use-disposable.ts';

/** A whip or a small radio is easier to hit than to see. */
const LEAST_TARGET_M = 0.45;
/** Clear of the ring on which the editor's handles lie. */
const UNDER_HANDLES_PX = 88;

interface Props {
  antenna: Antenna;
  body: Body;
  mount: Mount;
}

function AntennaModel({ antenna, body, mount }: Props): ReactNode {
  const { id, position, azimuthDeg, downtiltDeg, enabled, proposed } = antenna;
  const item = { list: 'antennas', id } as const;
  const isSelected = useIsSelected(item);
  const isLastSelected = useSelection(
    ({ items }) => items.length > 0 && isSame(items[items.length - 1], item),
  );
  const hasHandles = useView(isEditable) && isLastSelected;
  const showsLabels = useView((view) => view.showsLabels);
  const palette = usePalette();
  const shell = useDisposable(useMemo(() => geometryOf(body), [body]));
  const edges = useDisposable(useMemo(() => new EdgesGeometry(shell, 50), [shell]));
  const steel = useDisposable(useMemo(() => geometryOfMount(mount), [mount]));
  const isThin = body.housing === 'tube' || body.housing === 'boom' || body.housing === 'point';
  const colour = isSelected
    ? palette.ink
    : !enabled
      ? palette.radomeOff
      : isThin
        ? palette.person
        : palette.radome;
  const target = [body.widthM, body.depthM, body.heightM].map((side) => Math.max(side, LEAST_TARGET_M));
  const text = [id, proposed && 'proposed', !enabled && 'off'].filter(Boolean).join(' · ');

  return (
    <group position={position} userData={{ item }}>
      <mesh geometry={steel} renderOrder={OVER_ZONES} raycast={unpickable}>
        <meshLambertMaterial color={palette.steel} transparent />
      </mesh>
      <group rotation={[-radFromDeg(middleOf(downtiltDeg)), 0, -radFromDeg(azimuthDeg), 'ZXY']}>
        <mesh geometry={shell} renderOrder={OVER_ZONES}>
          <meshLambertMaterial
            color={colour}
            transparent
            polygonOffset
            polygonOffsetFactor={1}
            polygonOffsetUnits={1}
          />
        </mesh>
        <lineSegments geometry={edges} renderOrder={OVER_ZONES + 1} raycast={unpickable} visible={!isThin}>
          <lineBasicMaterial color={isSelected ? palette.edge : palette.outline} transparent opacity={0.7} />
        </lineSegments>
        <mesh visible={false} scale={[target[0], target[1], target[2]]}>
          <boxGeometry />
        </mesh>
      </group>
      {(isSelected || showsLabels || proposed) && (
        <Label
          position={[0, 0, hasHandles ? 0 : body.heightM / 2 + 0.15]}
          dropPx={hasHandles ? UNDER_HANDLES_PX : 0}
          text={text}
          isStrong={isSelected}
        />
      )}
    </group>
  );
}

const SteadyModel = memo(AntennaModel, (last, next) => shareEqual(last, next) === last);

export function Antennas(): ReactNode {
  const site = useDocument((state) => state.site);
  const hidden = useView((view) => view.hiddenOperators);
  return site.antennas
    .filter(({ operator }) => !hidden.includes(operator))
    .map((antenna) => {
      const body = bodyOf(site, antenna);
      return (
        <SteadyModel key={antenna.id} antenna={antenna} body={body} mount={mountOf(site, antenna, body)} />
      );
    });
}
