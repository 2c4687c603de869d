import './scene.css';
import { Alert, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Slot } from '../shell/slot.tsx';
import { isEditable, useView } from '../state/view.ts';
import { recomputeZones, useZones } from '../state/zones.ts';
import { ActiveTool, ToolStrip } from '../tools/tool-strip.tsx';
import { Guarded } from '../ui/guarded.tsx';
import { Bearings } from './bearings.tsx';
import { SceneCanvas } from './scene-canvas.tsx';
import { hasWebGl } from './stage.ts';
import { ViewControls } from './view-controls.tsx';

function ZoneFailure(): ReactNode {
  const error = useZones((state) => state.error);
  if (error === undefined) return null;
  return (
    <Alert
      className="zone-failure"
      color="red"
      variant="filled"
      title="No zones are drawn, so do not rely on this view"
    >
      <p>{error}</p>
      <Button variant="white" color="dark" onClick={recomputeZones}>
        Try again
      </Button>
    </Alert>
  );
}

const NO_WEBGL = (
  <p className="no-webgl">
    The 3D view needs WebGL 2, which this browser does not offer. Readings, tables, plans and the report still
    work.
  </p>
);

export function Viewport(): ReactNode {
  const isEditing = useView(isEditable);
  const isWalking = useView((view) => view.isWalking);
  return (
    <div className="viewport">
      {hasWebGl ? (
        <Guarded>
          <SceneCanvas />
          {!isWalking && <ViewControls />}
          {!isWalking && <Bearings />}
          <div className="scene-tools card">{isEditing && <ToolStrip />}</div>
        </Guarded>
      ) : (
        NO_WEBGL
      )}
      <Slot name="Overlay" />
      <ActiveTool />
      <ZoneFailure />
    </div>
  );
}
