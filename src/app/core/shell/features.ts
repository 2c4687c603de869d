import type { ComponentType } from 'react';
import type { Antenna } from '../../../site/site.ts';
import type { ScenePointer } from '../state/pointer.ts';

type Icon = ComponentType<{ size?: number; stroke?: number }>;

export interface Panel {
  id: string;
  label: string;
  icon: Icon;
  Content: ComponentType;
}

export interface MenuItem {
  label: string;
  icon?: Icon;
  shortcut?: string;
  /** An error that it throws is shown to the user. */
  run(): void | Promise<void>;
}

/**
 * What a folder under `src/app/` adds to the app, as the default export of its `feature.tsx`. That file is
 * part of the first load, so anything large in it is a `lazy` component.
 */
export interface Feature {
  /** Lower goes first, wherever features are listed or asked in turn. */
  order: number;
  tabs?: Panel[];
  /** Panels below the scene, each opened by a button in the status bar. */
  docks?: Panel[];
  /** Takes the side panel, and hides the editing tools, while the view's `mode` is its id. */
  modes?: Pick<Panel, 'id' | 'Content'>[];
  fileMenu?: MenuItem[];
  /** In the header. */
  Toolbar?: ComponentType;
  /** In the strip at the scene's top left. */
  SceneTools?: ComponentType;
  /** Always mounted, over the scene. */
  Overlay?: ComponentType;
  /** Always mounted inside the canvas, whose frame is the site's. */
  Layer?: ComponentType;
  /** A section of the inspector, when one antenna is selected. */
  AntennaSection?: ComponentType<{ antenna: Antenna }>;
  /** Gives true to take a press in the scene, which then neither moves the camera nor counts as a click. */
  onPress?(pointer: ScenePointer): boolean;
  /** Gives true to take dropped or picked files. */
  onFiles?(files: File[]): boolean | Promise<boolean>;
  onStart?(): void;
  /** Asked in their own `order` at start-up, until one opens a site and gives true. */
  firstSite?: { order: number; open(): boolean | Promise<boolean> }[];
}

export const features: Feature[] = [];

export function register(found: Feature[]): void {
  features.push(...found.toSorted((a, b) => a.order - b.order));
}
