import { SegmentedControl } from '@mantine/core';
import { IconFocusCentered, IconRotate360, IconTag, IconZoomOut } from '@tabler/icons-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { boxAround } from '../../../geometry/vectors.ts';
import { aimCamera, fitCamera, fitWholeSite } from '../state/camera.ts';
import { useDocument } from '../state/document.ts';
import { allCornersOf, landmarksOf } from '../state/landmarks.ts';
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

/** Only where the site has more than the first view holds. */
function WholeSiteButton(): ReactNode {
  // A drag keeps the answer of its start, and so does not look through the neighbourhood at every frame.
  const [site, setSite] = useState(() => useDocument.getState().site);
  useEffect(() => useDocument.subscribe((state) => state.isGesturing || setSite(state.site)), []);
  const hasMore = useMemo(() => {
    const [all, seen] = [allCornersOf(site), landmarksOf(site)].map(boxAround);
    return String([all.min, all.max]) !== String([seen.min, seen.max]);
  }, [site]);
  return (
    hasMore && <IconButton label="Show the surroundings too" icon={IconZoomOut} onClick={fitWholeSite} />
  );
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
      <WholeSiteButton />
    </div>
  );
}
