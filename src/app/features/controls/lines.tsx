import './controls.css';
import { UnstyledButton } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Callout } from '../../../analysis/controls/findings.ts';
import { boxAround, distanceIn3d, type Vec3 } from '../../../geometry/vectors.ts';
import { aimCamera } from '../../core/state/camera.ts';
import { useDocument } from '../../core/state/document.ts';
import { indexOfItem } from '../../core/state/items.ts';
import { select, type Item } from '../../core/state/selection.ts';
import { setView } from '../../core/state/view.ts';
import { CONTROL_LISTS } from './start.tsx';

/** Chosen: the view spans this many times what it shows, and no less than the second. */
const SPAN = { ratio: 1.8, leastM: 10 };

/** Selects, and looks down on these points from near enough to drag a corner. */
export function showInPlan(items: Item[], points: Vec3[]): void {
  const { min, max } = boxAround(points);
  const target = min.map((low, axis) => (low + max[axis]) / 2) as Vec3;
  select(items);
  setView({ camera: 'plan' });
  aimCamera(
    { target, azimuthDeg: 0, downDeg: 90, spanM: Math.max(SPAN.leastM, SPAN.ratio * distanceIn3d(min, max)) },
    true,
  );
}

export const Line = ({
  icon,
  text,
  onClick,
}: {
  icon: ReactNode;
  text: string;
  onClick(): void;
}): ReactNode => (
  <li>
    <UnstyledButton className="line" onClick={onClick}>
      {icon}
      {text}
    </UnstyledButton>
  </li>
);

function show({ subject, at }: Callout): void {
  const { site } = useDocument.getState();
  const items = CONTROL_LISTS.map((list) => ({ list, id: subject })).filter(
    (item) => indexOfItem(site, item) >= 0,
  );
  showInPlan(items.slice(0, 1), [at]);
}

export const Callouts = ({ callouts }: { callouts: Callout[] }): ReactNode =>
  callouts.length > 0 && (
    <ul className="callouts" aria-label="Controls that fall short">
      {callouts.map((callout) => (
        <Line
          key={callout.message}
          icon={<IconAlertTriangle size={15} aria-hidden />}
          text={callout.message}
          onClick={() => show(callout)}
        />
      ))}
    </ul>
  );
