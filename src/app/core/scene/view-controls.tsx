import { SegmentedControl } from '@mantine/core';
import { IconFocusCentered, IconRotate360, IconTag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { aimCamera, fitCamera } from '../state/camera.ts';
import { setView, useView, type CameraView } from '../state/view.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { stage } from './stage.ts';

const VIEWS: { value: CameraView; label: string }[] = [
  { value: 'orbit', label: 'Orbit' },
  { value: 'plan', label: 'Plan' },
  { value: 'elevation', label: 'Elevation' },
];

function turn(): void {
  const pose = stage.rig?.().pose;
  if (pose) aimCamera({ ...pose, azimuthDeg: pose.azimuthDeg + 45 });
}

export function ViewControls(): ReactNode {
  const camera = useView((view) => view.camera);
  const showsLabels = useView((view) => view.showsLabels);
  return (
    <div className="view-controls card">
      {camera === 'elevation' && <IconButton label="Turn by 45°" icon={IconRotate360} onClick={turn} />}
      <SegmentedControl
        aria-label="View"
        data={VIEWS}
        value={camera}
        onChange={(view) => setView({ camera: view })}
      />
      <IconButton
        label="Show names"
        icon={IconTag}
        isPressed={showsLabels}
        onClick={() => setView({ showsLabels: !showsLabels })}
      />
      <IconButton label="Fit the site into view" icon={IconFocusCentered} onClick={fitCamera} />
    </div>
  );
}
