import type { ComponentType } from 'react';
import type { Antenna } from '../../../site/site.ts';
import type { Item, List } from '../state/items.ts';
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

/** A button of the strip at the scene's top left. `id` is the one that it gives `startTool`, so that it shows as active. */
export interface ToolItem extends MenuItem {
  id: string;
  order: number;
  icon: Icon;
  /** For a screen reader, where the label is too short to stand alone. */
  fullLabel?: string;
}

/** The fields of one selected entry of a list. Its name, and the buttons to copy and delete it, come by themselves. */
export interface Inspector {
  noun: string;
  /** Laid out in the three columns of `.fields`. */
  Fields: ComponentType<{ index: number }>;
}

/** Places that take one component from each feature: see `Slot`. */
export interface Slots {
  /** In the header, while the site can be edited. */
  Toolbar?: ComponentType;
  /** In the header at all times, presentation mode included. */
  PresenterToolbar?: ComponentType;
  /** Always mounted, over the scene. */
  Overlay?: ComponentType;
  /**
   * Always mounted inside the canvas, whose frame is the site's. A click selects a mesh that is inside a
   * `<group name={PICKABLE}>` and has, or is under a group that has, `userData={{ item }}`.
   */
  Layer?: ComponentType;
  /** A `Section` at the end of the Site tab. */
  SiteSection?: ComponentType;
  /** A `Section` at the end of the Exposure tab, under the limits and the method. */
  MethodSection?: ComponentType;
  /** Buttons beside the verdict. */
  VerdictActions?: ComponentType;
  /** A `Section` under the verdict. */
  VerdictSection?: ComponentType;
  /** A section of the inspector, when one antenna is selected. */
  AntennaSection?: ComponentType<{ antenna: Antenna }>;
  /** Under the fields of whatever else is selected alone. */
  ItemSection?: ComponentType<{ item: Item }>;
}

/**
 * What a folder under `src/app/features` adds to the app, as the default export of its `feature.tsx`. That file is
 * part of the first load, so anything large in it is a `lazy` component.
 */
export interface Feature extends Slots {
  /** Lower goes first, wherever features are listed or asked in turn. */
  order: number;
  tabs?: Panel[];
  /** Panels below the scene, each opened by a button in the status bar. */
  docks?: Panel[];
  /** Takes the side panel, and hides the editing tools, while the view's `mode` is its id. */
  modes?: Pick<Panel, 'id' | 'Content'>[];
  fileMenu?: MenuItem[];
  /** Gathered at the end of the File menu. */
  exportMenu?: MenuItem[];
  tools?: ToolItem[];
  /** Items of the Draw menu, under the heading `group`. */
  drawMenu?: (MenuItem & { group: string })[];
  /** Other ways to begin, in the New site dialog. `openEmpty` opens a site with nothing in it but its name. */
  starts?: {
    order: number;
    title: string;
    about: string;
    run(openEmpty: () => void): void | Promise<void>;
  }[];
  inspectors?: Partial<Record<List, Inspector>>;
  /** Gives true to take a press in the scene, which then neither moves the camera nor counts as a click. */
  onPress?(pointer: ScenePointer): boolean;
  /** Gives true to take dropped or picked files. */
  onFiles?(files: File[]): boolean | Promise<boolean>;
  /** Gives true to take the content of a JSON file before it is read as a site. */
  onJson?(data: unknown, file: File): boolean | Promise<boolean>;
  onStart?(): void;
  /** Asked in their own `order` at start-up, until one opens a site and gives true. */
  firstSite?: { order: number; open(): boolean | Promise<boolean> }[];
}

export const features: Feature[] = [];

export function register(found: Feature[]): void {
  features.push(...found.toSorted((a, b) => a.order - b.order));
}

export const tools = (): ToolItem[] =>
  features.flatMap((feature) => feature.tools ?? []).sort((a, b) => a.order - b.order);

/** Starts another feature's tool, as its button would. */
export const runTool = (id: string): void | Promise<void> =>
  tools()
    .find((tool) => tool.id === id)
    ?.run();
