import { beamforming } from './beamforming.ts';
import { dish } from './dish.ts';
import type { KindRecord } from './kind.ts';
import { omni } from './omni.ts';
import { panel } from './panel.ts';
import { yagi } from './yagi.ts';

/** Each key is a `kind` of the site file, and so can never be renamed. Menus list them in this order. */
export const KINDS = { panel, omni, yagi, dish, beamforming } satisfies Record<string, KindRecord>;

export type AntennaKind = keyof typeof KINDS;
export const ANTENNA_KINDS = Object.keys(KINDS) as [AntennaKind, ...AntennaKind[]];

/** The kind that goes by this name or synonym, given in lower case. */
export const kindNamed = (name: string): AntennaKind | undefined =>
  ANTENNA_KINDS.find((kind) => kind === name || KINDS[kind].synonyms.includes(name));

export const isOmnidirectional = (kind: AntennaKind): boolean =>
  KINDS[kind].pattern?.horizontalBeamwidthDeg === 360;
