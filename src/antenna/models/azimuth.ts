import { degFromRad } from '../../geometry/vectors.ts';
import { fitAperture, COLUMNS, type Aperture } from '../fit/aperture.ts';
import { smoothStep } from '../blend.ts';
import { type PatternEnvelope } from '../pattern/envelope.ts';
import { COLUMNS_BELOW_DEG } from '../pattern/far-pattern.ts';
import type { Term } from '../field-model.ts';
import { arraySource } from './line-source.ts';
import { NearGrid } from './near-grid.ts';
import { valueAt, sweeperOf } from '../pattern/sampled-cut.ts';
import { lengthFromBeamwidth } from '../shape.ts';
import type { AntennaParameters } from '../parameters.ts';
import { AZIMUTH } from '../tuning.ts';

/** How the horizontal cut forms with range. */
export interface AzimuthFactor {
  around: Term['around'];
  varies: boolean;
  /** How many columns of elements share the power. */
  columns: number;
  /** The highest value of `around` this many wavelengths away: below 1 until a planar array's beam has formed. */
  peak(range: number): number;
}

/** Chosen: a beam further than this from boresight is no steered row of columns. */
export const WIDEST_SCAN_DEG = 70;
/** Chosen: a housing up to this many times a column's width holds it in the middle. */
const SNUG_HOUSING = 1.4;
/** Chosen: the aperture of a row of columns may be this many wavelengths wider than its housing, by its edge currents. */
const EDGE_CURRENTS = 0.3;
/** Chosen: the widest likely spacing of columns, in wavelengths, which gives each the most power. */
const COLUMN_SPACING = 0.7;
/** Chosen: seen from close behind, a back lobe may leave from this far to either side of its direction. */
const WIDEST_BACK_SHIFT_DEG = 20;
/** Chosen: between these azimuths the row's own field gives way to the cut's back lobes. */
const BEHIND_DEG = { from: 80, to: 125 };

/** The row of columns behind a narrow horizontal beam. A wide beam has a single column, and so none. */
export function fitColumns({ horizontal, wavelengthM, size }: AntennaParameters): Aperture | undefined {
  const width = size.widthM / wavelengthM;
  const planar =
    horizontal.narrowestDeg < COLUMNS_BELOW_DEG &&
    Math.abs(horizontal.beams[0].peakDeg) < WIDEST_SCAN_DEG &&
    width > AZIMUTH.columnWidth;
  if (!planar) return undefined;
  const row = fitAperture(horizontal, width + EDGE_CURRENTS, COLUMNS);
  return { ...row, positionTolerance: Math.max(0, row.positionTolerance - EDGE_CURRENTS / 2) };
}

/**
 * H(φ, r), which becomes the horizontal cut far away. A narrow housing has that at every range. In a wide one, a single
 * column may be off centre, so the cut is widened by the parallax; a row of columns has its own near field.
 */
export function azimuthFactorOf(
  antenna: AntennaParameters,
  { around: cut }: PatternEnvelope,
  settledM: number,
): AzimuthFactor {
  const { horizontal, wavelengthM, size } = antenna;
  const width = size.widthM / wavelengthM;
  const [{ peakDeg }] = horizontal.beams;
  const planar = fitColumns(antenna);
  if (!planar && (width < SNUG_HOUSING * AZIMUTH.columnWidth || horizontal.narrowestDeg >= 360)) {
    return {
      around: (azimuth) => valueAt(cut, degFromRad(azimuth)),
      varies: false,
      columns: 1,
      peak: () => 1,
    };
  }

  // A column may be anywhere across a wide housing, and a planar array's back lobes leave from its edges.
  const widened = sweeperOf(cut, horizontal.narrowestDeg);
  const offset = (width - (planar ? 0 : AZIMUTH.columnWidth)) / 2;
  const shifted = (deg: number, range: number): number => widened(deg, degFromRad(Math.atan(offset / range)));
  const front = planar && new NearGrid(planar, settledM / wavelengthM + 1, [arraySource(planar)]);
  const rowLength = planar ? Math.min(width, lengthFromBeamwidth(horizontal.narrowestDeg, peakDeg)) : 0;
  // Physics: a row of length L has half formed its beam at L²/2λ. This is the square of that range.
  const formed2 = rowLength ** 4 / 4;

  const near = (azimuth: number, range: number): number => {
    const deg = degFromRad(azimuth);
    if (!front) return shifted(deg, range);
    // Within the row's own field, the factor is r² times the density at that range and azimuth.
    const ahead = range ** 2 * front.at(range * Math.abs(Math.cos(azimuth)), range * Math.sin(azimuth))[0];
    const behind = smoothStep(Math.abs(deg), BEHIND_DEG.from, BEHIND_DEG.to);
    return behind === 0
      ? ahead
      : (1 - behind) * ahead +
          behind * widened(deg, Math.min(WIDEST_BACK_SHIFT_DEG, degFromRad(Math.atan(offset / range))));
  };
  return {
    around(azimuth, rangeM) {
      // Numerical: it ends a little early, so that the table's last row is the cut itself.
      const handover = smoothStep(rangeM, settledM / 3, 0.95 * settledM);
      const settled = valueAt(cut, degFromRad(azimuth));
      return handover === 1
        ? settled
        : handover * settled + (1 - handover) * near(azimuth, rangeM / wavelengthM);
    },
    varies: true,
    columns: Math.max(1, rowLength / COLUMN_SPACING),
    peak: (range) => (planar ? range / Math.sqrt(range * range + formed2) : 1),
  };
}
