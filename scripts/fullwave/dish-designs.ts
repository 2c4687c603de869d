/** A paraboloid. Lengths are in wavelengths. */
interface Paraboloid {
  name: string;
  mhz: number;
  diameter: number;
  /** f/D. */
  focalRatio: number;
  /**
   * What a user might give as the position: the centre of the rim, with the reflector's depth alone, or the centre of
   * a housing that holds the feed too.
   */
  origin: 'rim' | 'housing';
}

/** Solved with NEC-2: parallel rods or a square mesh, fed by a dipole with a rod or a screen behind it. */
export interface WireDish extends Paraboloid {
  surface: 'rods' | 'mesh';
  backing: 'rod' | 'screen';
  horizontal?: boolean;
}

/** Too large for NEC-2, so integrated by physical optics, which is not a full-wave method. */
export interface SolidDish extends Paraboloid {
  surface: 'solid';
  /** How far the feed's pattern is down at the rim. */
  edgeTaperDb: number;
  /** The diameter of the feed's shadow over the dish's. */
  blockage?: number;
  /** How far the feed is beyond the focus. */
  defocus?: number;
  /** The height of the aperture's centre above the paraboloid's axis, over the diameter: an offset-fed dish. */
  offset?: number;
  horizontal?: boolean;
}

export type DishDesign = WireDish | SolidDish;

// prettier-ignore
export const DISH_DESIGNS: DishDesign[] = [
  { name: 'dish-nec-900-mesh', mhz: 900, diameter: 3.6, focalRatio: 0.38, surface: 'mesh', backing: 'rod', origin: 'rim' },
  { name: 'dish-nec-2400-grid', mhz: 2400, diameter: 7, focalRatio: 0.36, surface: 'rods', backing: 'screen', origin: 'housing' },
  { name: 'dish-nec-1500-mesh', mhz: 1500, diameter: 4.6, focalRatio: 0.42, surface: 'mesh', backing: 'screen', origin: 'housing', horizontal: true },

  { name: 'dish-nec-1400-deep', mhz: 1400, diameter: 5, focalRatio: 0.27, surface: 'mesh', backing: 'rod', origin: 'housing' },
  { name: 'dish-nec-2000-shallow', mhz: 2000, diameter: 5.6, focalRatio: 0.55, surface: 'rods', backing: 'rod', origin: 'rim', horizontal: true },
  { name: 'dish-nec-3500-grid', mhz: 3500, diameter: 6.4, focalRatio: 0.32, surface: 'rods', backing: 'rod', origin: 'rim' },

  { name: 'dish-po-5800', mhz: 5800, diameter: 12, focalRatio: 0.35, surface: 'solid', edgeTaperDb: 10, blockage: 0.12, origin: 'rim' },
  { name: 'dish-po-11000-tapered', mhz: 11_000, diameter: 33, focalRatio: 0.3, surface: 'solid', edgeTaperDb: 16, origin: 'housing', horizontal: true },
  { name: 'dish-po-7500', mhz: 7500, diameter: 22, focalRatio: 0.4, surface: 'solid', edgeTaperDb: 12, blockage: 0.08, origin: 'rim' },

  { name: 'dish-po-6000-spilling', mhz: 6000, diameter: 24, focalRatio: 0.5, surface: 'solid', edgeTaperDb: 5, blockage: 0.15, origin: 'rim' },
  { name: 'dish-po-14000-offset', mhz: 14_000, diameter: 46, focalRatio: 0.62, surface: 'solid', edgeTaperDb: 11, offset: 0.58, origin: 'housing' },
  { name: 'dish-po-18000-defocused', mhz: 18_000, diameter: 36, focalRatio: 0.33, surface: 'solid', edgeTaperDb: 9, defocus: 0.25, blockage: 0.1, origin: 'housing' },

  { name: 'dish-po-23000', mhz: 23_000, diameter: 70, focalRatio: 0.25, surface: 'solid', edgeTaperDb: 8, blockage: 0.1, origin: 'rim' },
  { name: 'dish-po-8000-defocused', mhz: 8000, diameter: 17, focalRatio: 0.42, surface: 'solid', edgeTaperDb: 13, defocus: 0.4, origin: 'housing', horizontal: true },
  { name: 'dish-po-12000-offset', mhz: 12_000, diameter: 30, focalRatio: 0.7, surface: 'solid', edgeTaperDb: 14, offset: 0.55, origin: 'housing', horizontal: true },
];
