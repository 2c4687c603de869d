import { beamOf } from '../../antenna/cut.ts';
import type { Cut, Pattern } from '../../antenna/pattern.ts';
import { signedDeg } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { dbFromRatio } from '../../units/physics.ts';
import { cutFrom, envelopeOf, leastOf, lossReaderOf, moved } from './cuts.ts';
import type { Sample } from './draft.ts';

const SQUARE_DEGREES_IN_SPHERE = 41253;
const FAR_FROM_HORIZON_DEG = 30;

/** The least loss within `withinDeg` of an angle. */
const strongestNear = ({ anglesDeg, lossDb }: Cut, deg: number, withinDeg: number): number =>
  leastOf(lossDb.filter((_, i) => Math.abs(signedDeg(anglesDeg[i] - deg)) <= withinDeg));

/** Mends a vertical cut whose angles start at the zenith, against its format's rule. */
export function upright(vertical: Cut, horizontal: Cut, warnings: string[]): Cut {
  const [down, up] = [90, 270].map((deg) => strongestNear(vertical, deg, 20));
  const horizonDb = strongestNear(vertical, 0, 5);
  if (Math.min(down, up) > 1 || horizonDb < 6 || horizonDb === Infinity) return vertical;
  // The file does not say which way its angles then run, so both ways count.
  const poleDeg = down <= up ? 90 : 270;
  const turned = [moved(vertical, (deg) => deg - poleDeg), moved(vertical, (deg) => poleDeg - deg)];
  if (Math.max(down, up) <= 3 && lossReaderOf(horizontal)(0) < 6) {
    warnings.push(
      'its vertical cut peaks straight up and down, not at the horizon, so it is taken to be rotated by 90° and is turned back.',
    );
    return envelopeOf(turned);
  }
  warnings.push(
    `its vertical cut peaks ${poleDeg === 90 ? 'straight down' : 'at the zenith'}, far from the horizon. It may be rotated by 90°, so the beam is counted both there and at the horizon.`,
  );
  const asWritten = { ...vertical, lossDb: vertical.lossDb.map((db) => db + 0.01) };
  return envelopeOf([...turned, asWritten]);
}

/** The far-field formula reads only the front half, which must therefore hold the peak. */
export function withPeakInFront(vertical: Cut, warnings: string[]): Cut {
  const frontDb = strongestNear(vertical, 0, 90);
  if (frontDb <= 0.5) return vertical;
  warnings.push(
    `its vertical cut is ${formatNumber(frontDb, 2)} dB stronger behind than in front, so the stronger half counts on both sides.`,
  );
  return envelopeOf([vertical, moved(vertical, (deg) => 180 - deg)]);
}

export const peakDownDegOf = (vertical: Cut): number => beamOf(vertical, 90).peakDeg;

export function doubtsAboutTilt(vertical: Cut, statedDeg: number | undefined): string[] {
  const { peakDeg, widthDeg } = beamOf(vertical, 90);
  const peak = `its beam peaks ${formatNumber(Math.abs(peakDeg))}° ${peakDeg < 0 ? 'above' : 'below'} the horizon`;
  if (statedDeg !== undefined && Math.abs(peakDeg - statedDeg) > Math.max(2, widthDeg / 3))
    return [`${peak}, but its stated tilt is ${statedDeg}°. The table is used as it is.`];
  return statedDeg === undefined && Math.abs(peakDeg) > FAR_FROM_HORIZON_DEG
    ? [`${peak}, which is unusually far: check the file's angle convention.`]
    : [];
}

/** How many degrees of a cut, no further than `withinDeg` from 0°, lie within 3 dB of the peak. */
function strongDegOf(cut: Cut, withinDeg: number): number {
  const lossAt = lossReaderOf(cut);
  return Array.from({ length: 2 * withinDeg }, (_, i) => lossAt(i - withinDeg)).filter((db) => db <= 3)
    .length;
}

/** Compares the gain with Kraus's estimate of directivity, which ignores side lobes and so runs high. */
export function doubtsAboutGain({ gainDbi, horizontal, vertical }: Pattern): string[] {
  const across = beamOf(horizontal).widthDeg;
  const down = beamOf(vertical, 90).widthDeg;
  if (down >= 360) return [];
  const idealDbi = dbFromRatio(SQUARE_DEGREES_IN_SPHERE / (across * Math.min(down, 115)));
  const widths = `beamwidths of ${formatNumber(across)}° by ${formatNumber(down)}°`;
  const gain = `its gain of ${formatNumber(gainDbi, 4)} dBi`;
  if (gainDbi > idealDbi + 2)
    return [`${gain} is more than ${widths} can give (about ${idealDbi.toFixed(0)} dBi).`];
  // A second beam, or one stray sample at 0 dB, makes the main beam a poor measure of the least gain.
  const spreadDb = dbFromRatio((strongDegOf(horizontal, 180) * strongDegOf(vertical, 90)) / (across * down));
  if (gainDbi < idealDbi - Math.max(0, spreadDb) - 8)
    return [
      `${gain} is far less than ${widths} suggest (about ${idealDbi.toFixed(0)} dBi), so results may be too low.`,
    ];
  return [];
}

/** Vendors differ on the sign of elevation, which shows when the peak mirrors the stated downtilt. */
export function withStatedTilt(
  vertical: Sample[],
  tiltDeg: number | undefined,
  warnings: string[],
): Sample[] {
  if (vertical.length === 0 || tiltDeg === undefined || tiltDeg < 1) return vertical;
  const { peakDeg } = beamOf(cutFrom(vertical), 90);
  if (peakDeg >= 0 || Math.abs(peakDeg + tiltDeg) > Math.max(1, tiltDeg / 3)) return vertical;
  warnings.push(
    `its beam points up although it states ${tiltDeg}° of downtilt, so the vertical cut is turned over.`,
  );
  return vertical.map(([deg, db]) => [-deg, db]);
}
