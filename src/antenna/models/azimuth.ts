import { degFromRad } from '../../geometry/vectors.ts';
import { apertureOf, COLUMNS, type Aperture } from '../fit/aperture.ts';
import { smoothStep } from '../blend.ts';
import { type Envelope } from '../pattern/envelope.ts';
import { COLUMNS_BELOW_DEG } from '../pattern/far-pattern.ts';
import type { Term } from '../field-model.ts';
import { radiated } from './line-source.ts';
import { NearGrid } from './near-grid.ts';
import { valueAt, sweeperOf } from '../pattern/sampled-cut.ts';
import { lengthFromBeamwidth } from '../shape.ts';
import type { AntennaParameters } from '../parameters.ts';

/** How the horizontal cut forms with range. */
export interface Azimuth {
  around: Term['around'];
  varies: boolean;
  /** How many columns of elements share the power. */
  columns: number;
  /** The highest value of `around` this many wavelengths away: below 1 until a planar array's beam has formed. */
  peak(range: number): number;
}

/** A single column's reflector is about this many wavelengths wide. */
const COLUMN_WIDTH = 1;

/** The row of columns behind a narrow horizontal beam. A wide beam has a single column, and so none. */
export function horizontalApertureOf({
  horizontal,
  wavelengthM,
  size,
}: AntennaParameters): Aperture | undefined {
  const width = size.widthM / wavelengthM;
  const planar =
    horizontal.narrowestDeg < COLUMNS_BELOW_DEG &&
    Math.abs(horizontal.lobes[0].peakDeg) < 70 &&
    width > COLUMN_WIDTH;
  return planar ? apertureOf(horizontal, width + 0.3, COLUMNS) : undefined;
}

export function azimuthOf(antenna: AntennaParameters, { around: cut }: Envelope, settledM: number): Azimuth {
  const { horizontal, wavelengthM, size } = antenna;
  const width = size.widthM / wavelengthM;
  const [{ peakDeg }] = horizontal.lobes;
  const planar = horizontalApertureOf(antenna);
  if (!planar && (width < 1.4 * COLUMN_WIDTH || horizontal.narrowestDeg >= 360)) {
    return {
      around: (azimuth) => valueAt(cut, degFromRad(azimuth)),
      varies: false,
      columns: 1,
      peak: () => 1,
    };
  }

  // A column may be anywhere across a wide housing, and a planar array's back lobes leave from its edges.
  const widened = sweeperOf(cut, horizontal.narrowestDeg);
  const offset = (width - (planar ? 0 : COLUMN_WIDTH)) / 2;
  const shifted = (deg: number, range: number): number => widened(deg, degFromRad(Math.atan(offset / range)));
  const front = planar && new NearGrid(planar, settledM / wavelengthM + 1, [radiated(planar)]);
  const filled = planar ? Math.min(width, lengthFromBeamwidth(horizontal.narrowestDeg, peakDeg)) : 0;
  const formed2 = filled ** 4 / 4;

  const near = (azimuth: number, range: number): number => {
    const deg = degFromRad(azimuth);
    if (!front) return shifted(deg, range);
    // Closer than its own half width, an aperture's field no longer depends on azimuth in a way that a cut can tell.
    const radius = Math.sqrt(range * range + (offset * offset) / 4);
    const ahead = radius ** 2 * front.at(radius * Math.abs(Math.cos(azimuth)), radius * Math.sin(azimuth))[0];
    const behind = smoothStep(Math.abs(deg), 80, 125);
    return behind === 0
      ? ahead
      : (1 - behind) * ahead + behind * widened(deg, Math.min(20, degFromRad(Math.atan(offset / range))));
  };
  return {
    around(azimuth, rangeM) {
      const far = smoothStep(rangeM, settledM / 3, 0.95 * settledM);
      const settled = valueAt(cut, degFromRad(azimuth));
      return far === 1 ? settled : far * settled + (1 - far) * near(azimuth, rangeM / wavelengthM);
    },
    varies: true,
    columns: Math.max(1, filled / 0.7),
    peak: (range) => (planar ? range / Math.sqrt(range * range + formed2) : 1),
  };
}
