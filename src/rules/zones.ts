import type { Standard, Tier } from './standard.ts';

export type ZoneId = 'public' | 'occupational' | 'occupational-x10';

/** A zone holds every point where the tier's sum is above `times` its limit. */
export interface ZoneLevel {
  id: ZoneId;
  tier: Tier;
  times: number;
  /** The level in words, for a legend. */
  label: string;
}

export const ZONE_LEVELS: readonly ZoneLevel[] = [
  { id: 'public', tier: 'public', times: 1, label: 'Above the public limit' },
  { id: 'occupational', tier: 'occupational', times: 1, label: 'Above the occupational limit' },
  { id: 'occupational-x10', tier: 'occupational', times: 10, label: 'Above 10× the occupational limit' },
];

export interface ZoneSign {
  word: string;
  colourName: string;
  colour: string;
}

// ICNIRP-style zoning names no third level, so its colour and word are ours.
const SIGNS: Record<Standard['signs'], Record<ZoneId, ZoneSign>> = {
  fcc: {
    public: { word: 'NOTICE', colourName: 'blue', colour: '#2b7de0' },
    occupational: { word: 'CAUTION', colourName: 'yellow', colour: '#f5c518' },
    'occupational-x10': { word: 'WARNING', colourName: 'orange', colour: '#f2610c' },
  },
  icnirp: {
    public: { word: 'NO PUBLIC ACCESS', colourName: 'yellow', colour: '#f5c518' },
    occupational: { word: 'NO ACCESS', colourName: 'red', colour: '#dc2f2f' },
    'occupational-x10': { word: 'DANGER', colourName: 'purple', colour: '#7b2a9e' },
  },
};

export const signOf = (standard: Standard, zone: ZoneId): ZoneSign => SIGNS[standard.signs][zone];

/** A limit beside the standard's has no sign, so it has a colour that no standard gives to a zone. */
export const EXTRA_COLOUR = '#cf2e88';
