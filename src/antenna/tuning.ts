/**
 * The constants of the `auto` model that were set against full-wave results. Every other constant in `src/antenna`
 * stands beside its code, marked as one of:
 *
 * - Physics: it follows from theory. Change it only if the derivation is wrong.
 * - Standard: a clause gives it.
 * - Chosen: a judgement of how antennas are built, which no fixture decides.
 * - Numerical: a step, a count or a rounding. It trades speed against how closely the kernel's tables follow the model.
 *
 * The evidence below is what happens on the antennas that were used for tuning when that one constant is changed.
 * "Under" is the share of points more than 1 dB too low. After a change, run `npm run validate` and the tests in
 * `test/antenna` and `test/fullwave`, and never choose a value by the antennas that are set aside or unseen.
 * `docs/theory/models.md` has the equations. Lengths are in wavelengths.
 */
import { ratioFromDb } from '../units/physics.ts';

/** Chosen: added everywhere. It covers the tables' usual 0.1 dB, and leaves a far main beam within 0.6 dB of the formula. */
export const SAFETY_MARGIN = ratioFromDb(0.25);

/**
 * Chosen: a far pattern's nulls are filled up to the lobes beside them, since they move with frequency and mounting.
 * The fixtures cannot show that, and filling costs their median nothing.
 */
export const NULLS = {
  /** The widest null that is filled. Side lobes are 1.13 beamwidths apart. */
  widthInBeamwidths: 1.2,
  widestDeg: 24,
  /** Relative power. It stays below half, so that the main beam keeps its width. */
  highestFill: 0.35,
};

/** Fitting an array to a cut. */
export const FIT = {
  /**
   * Tuned: the share of the cut's energy that a fit may leave in error and still be used. Every fixture's fit is used.
   * With none used, 3.4% are under and the median is 1.9 dB higher.
   */
  worstMisfit: 0.08,
  /**
   * Tuned: the field of an array with sloping amplitude, where one with curved phase fits as well. With 0, 0.5% are
   * under rather than none. With 1, the median is 0.3 dB higher.
   */
  secondChoiceField: 0.91,
  /**
   * Tuned: how much of the curved phase in a row of columns is believed. Makers curve the phase down a column to fill
   * nulls, but across the columns it is mostly the fit's way of explaining a ground plane's edges. With 1, planar
   * arrays are 0.3 dB higher and no safer. With 0, 0.4% are under rather than 0.3%.
   */
  columnCurvature: 0.25,
  /** Tuned: how far a housing reaches past each end of its array, at least. With 0.4, 0.5% are under rather than none. */
  endCap: 0.15,
  /**
   * Tuned: an array is slid at least this far each way, so that no near-field dip is relied on. With 0, the median is
   * 0.4 dB lower, and the lowest point goes from −0.9 to −2.0 dB.
   */
  leastPositionTolerance: 0.1,
};

/** The arrays that are assumed for datasheet values, which have no side lobes to fit. */
export const ASSUMED = {
  /** Physics: the longest array over the uniform one with its beam. A parabolic taper to nothing needs 1.3. */
  longest: 1.25,
  /**
   * Tuned: the phase of the ends against the middle, as makers use it to fill nulls. With 0, 0.8% are under rather than
   * 0.5%. Antennas that had been set aside prompted it, as `docs/theory/validation.md` says.
   */
  nullFillRad: 0.5,
  /** Chosen, from usual construction: a common spacing of elements, and the widest likely. */
  rowSpacings: [0.75, 0.92],
  columnSpacings: [0.5, 0.6],
};

/**
 * The share ε of the elements' powers that is added without phase. It stands for errors of phase, and for the larger
 * of E and H being taken where a scalar sum has only one field.
 */
export const INCOHERENT_SHARE = {
  /** Tuned: with 0, 0.1% are under rather than none. Each 0.06 costs the median 0.2 dB. */
  rows: 0.06,
  /** Tuned: with 0, 0.4% are under rather than 0.3%. With 0.06, the median is 0.2 dB higher and no safer. */
  columns: 0.02,
  /** Tuned: with 0, 1.4% are under rather than 0.1%. */
  boom: 0.025,
};

/** How the horizontal cut forms with range. */
export const AZIMUTH = {
  /**
   * Tuned: the square of the distance from the array at which half of the field follows the cut. With 0, four times as
   * many points within a wavelength are under.
   */
  unformed: 0.02,
  /** Chosen: the width that one column of elements takes, with its reflector. */
  columnWidth: 1,
  /**
   * Tuned: the radius, over a wide housing's width, of the space above and below it where the cut does not count. With
   * 0, 0.4% of points round planar arrays are under rather than 0.3%.
   */
  capRadius: 0.15,
};

/** The vertical side lobes of a beam that is steered to one side. Without them, planar arrays read up to 9.5 dB low. */
export const STEERED_LOBES = {
  /** Chosen: what the cut shows of a lobe is scaled up by this much more, since the beam's flank is only assumed. */
  overCut: 2,
  /** Chosen, from usual construction. */
  rowSpacing: 0.7,
  /** Chosen: how far from boresight the lobes reach. Patches and dipoles over a reflector send little beyond it. */
  reachDeg: 80,
};

export const YAGI = {
  /**
   * Tuned: the share of the main beam that is added, since a pattern does not say how far forward the strongest
   * currents are. With 0, 1.0% are under rather than 0.1%.
   */
  beamAllowance: 0.25,
  /** Tuned: side lobes settle at this many times the main beam's range. With 1, 0.4% are under rather than 0.1%. */
  lobesLater: 1.4,
  /** Chosen: the share of the near field that may vary round the boom. It leaves the elements' tips 13 dB down. */
  mostDirectional: 0.95,
};

/** The bound within a wavelength of a housing. The evidence is on the points there, of which 0.04% are under. */
export const BOUND = {
  /**
   * Tuned: the gap at which the bound has halved. A dipole's stored field equals its radiated one at 1/2π across it,
   * and at 1/π off its ends. With 0.12, 0.2% are under. With no halving, people close by read 2.2 dB higher.
   */
  halfGap: 0.25,
  /** Tuned: the share of the bound that a reflector lets behind it. With 0, 0.08% are under. With 1, the 95th percentile is 4 dB higher. */
  leak: 0.2,
  /** Tuned: twice a dipole's gain. With a dipole's own, points below a housing read up to 2.9 dB low rather than 0.7. */
  elementGain: 3.3,
  /** Tuned: one element's most power is this over the array's length. With 1, 0.08% are under. */
  elementShare: 1.5,
  /** Chosen: the nearest that anything is taken to come to an element. */
  contact: 0.1,
  /**
   * Chosen: how far an element's centre is inside a box, from its face and from its ends. Half a dipole is 0.25 long.
   * No point below a panel in the fixtures reads low with it.
   */
  inset: 0.3,
  /** Physics: off its tip, a dipole gives 0.41·P/4πd², an eighth of `elementGain`. A distance counted twice claims a quarter. */
  endOn: 2,
};

/** The evidence is on eleven dishes, of whose points 0.2% are under. A is the aperture's area, and a its radius. */
export const DISH = {
  /**
   * Tuned: the least peak on the axis, in P/A. A parabolic taper gives 4.8, however low the efficiency. Without it,
   * steeply tapered and defocused dishes read up to 1.8 dB low in the beam rather than 1.1.
   */
  leastPeak: 5,
  /**
   * Tuned, against the Fresnel integral in `test/antenna/dish.test.ts` too: w₀², the square of the radius at which the
   * column has fallen by 1/e, in a². With 0.2, the median is 0.9 dB lower and 0.5% are under.
   */
  columnWidth2: 0.32,
  /** Tuned: w₁², the same for the beam that it spreads into. With 0.1, the lowest point goes from −1.5 to −3.1 dB. */
  beamWidth2: 0.16,
  /** Tuned: the density at the rim, in P/A, as for a feed that is 5 dB down there. With 0, 1.2% are under. */
  rimDensity: 0.45,
  /** Tuned: how far the feed is ahead of the position, in diameters. With 0, 0.8% are under, by up to 4.1 dB. */
  feedAhead: 0.3,
  /** Tuned: the gain of the feed's spill, which a reference pattern leaves out. With 0, 1.9% are under from a gain alone. */
  spillGain: 2,
};
