// What regulators allow for a wall or a roof. These are suggestions: a loss counts only where the site states it.
import type { Material } from '../site/site.ts';

export interface SuggestedLoss {
  regime: 'Switzerland' | 'Italy' | 'Brussels';
  /** The wall or roof, as the source describes it. */
  element: string;
  /** The materials that such an element can be made of. */
  materials: Material[];
  lossDb: number;
  source: string;
}

const SWITZERLAND =
  'Attenuation table of the NISV site data sheet, in force since 22 November 2024 (read in a third party’s copy)';
const ITALY = 'Decree of 5 October 2016 on absorption by buildings (read in a published summary)';
const BRUSSELS = 'Circular of 23 July 2012, which predates the limits of 2023';
const SOLID: Material[] = ['concrete', 'brick', 'metal'];

/** Where a source's value depends on frequency, each value has its row. */
// prettier-ignore
export const SUGGESTED_LOSSES: readonly SuggestedLoss[] = [
  { regime: 'Switzerland', element: 'Reinforced concrete, no windows', materials: ['concrete'], lossDb: 15, source: SWITZERLAND },
  { regime: 'Switzerland', element: 'Metal, no windows', materials: ['metal'], lossDb: 20, source: SWITZERLAND },
  { regime: 'Switzerland', element: 'Brick, no windows', materials: ['brick'], lossDb: 5, source: SWITZERLAND },
  { regime: 'Switzerland', element: 'Wood, or a tiled roof', materials: ['wood'], lossDb: 1, source: SWITZERLAND },
  { regime: 'Switzerland', element: 'Glass, or a facade with windows', materials: [...SOLID, 'wood', 'glass'], lossDb: 0, source: SWITZERLAND },
  { regime: 'Italy', element: 'No openings, above 400 MHz', materials: SOLID, lossDb: 6, source: ITALY },
  { regime: 'Italy', element: 'No openings, below 400 MHz', materials: SOLID, lossDb: 3, source: ITALY },
  { regime: 'Italy', element: 'With windows', materials: [...SOLID, 'wood', 'glass'], lossDb: 0, source: ITALY },
  { regime: 'Brussels', element: 'Reinforced concrete, no windows, above 1 GHz', materials: ['concrete'], lossDb: 15, source: BRUSSELS },
  { regime: 'Brussels', element: 'Reinforced concrete, no windows, below 1 GHz', materials: ['concrete'], lossDb: 13, source: BRUSSELS },
  { regime: 'Brussels', element: 'Brick, plain concrete or an ordinary roof', materials: ['brick', 'concrete'], lossDb: 4, source: BRUSSELS },
];

/** To show beside the suggestions. */
export const LOSS_CAUTION =
  'State a loss only for a wall or roof with no openings: a window or a rooflight lets nearly everything through.';

export const suggestedLossesFor = (material: Material = 'concrete'): SuggestedLoss[] =>
  SUGGESTED_LOSSES.filter(({ materials }) => materials.includes(material));
