import type { Cut } from '../../antenna/pattern.ts';
import { signedDeg } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { cutFrom, gapsOf, leastOf, liesIn, samplesOf } from './cuts.ts';
import type { Sample } from './draft.ts';

export type Plane = 'horizontal' | 'vertical';

/** The first side lobe of an evenly fed array is 13 dB down, and null fill or tilt can raise it. */
const MOST_FILL_DB = 10;
/** Keeps a filled part from passing for the peak. */
const LEAST_FILL_DB = 0.01;

/** Adds the image of each sample that lands in a gap. */
function withImages(cut: Cut, imageOf: (deg: number) => number): Cut {
  const gaps = gapsOf(cut);
  const samples = samplesOf(cut);
  const images = samples.map(([deg, db]): Sample => [imageOf(deg), db]).filter(([deg]) => liesIn(gaps, deg));
  return cutFrom([...samples, ...images]);
}

/** The least loss at a lobe other than the main beam. */
function strongestSideLobeDb({ lossDb }: Cut): number {
  const n = lossDb.length;
  return leastOf(
    lossDb.filter((db, i) => db > 1 && db < lossDb[(i + n - 1) % n] && db <= lossDb[(i + 1) % n]),
  );
}

/** Fills what a normalised cut leaves out of the circle, on the safe side. */
export function completed(given: Cut, plane: Plane, warnings: string[]): Cut {
  if (given.anglesDeg.length === 0) {
    warnings.push(`it has no ${plane} cut, so the full gain is taken to hold all round that plane.`);
    return cutFrom(Array.from({ length: 360 }, (_, deg) => [deg, 0]));
  }
  if (gapsOf(given).length === 0) return given;

  let cut = given;
  const signed = given.anglesDeg.map(signedDeg).filter((deg) => deg !== -180);
  if (
    signed.includes(0) &&
    signed.length > 2 &&
    (signed.every((deg) => deg >= 0) || signed.every((deg) => deg <= 0))
  ) {
    cut = withImages(cut, (deg) => -deg);
    warnings.push(`its ${plane} cut covers one side only, so the other side is taken as its mirror image.`);
  }
  // The horizontal cut carries the front-to-back ratio, so the rear of a vertical cut may repeat its front.
  if (plane === 'vertical') cut = withImages(cut, (deg) => 180 - deg);

  const sideLobeDb = strongestSideLobeDb(cut);
  const fills = gapsOf(cut).map(({ index, fromDeg, widthDeg }) => {
    const edgesDb = [cut.lossDb[index], cut.lossDb[(index + 1) % cut.lossDb.length]];
    return { fromDeg, widthDeg, db: Math.max(LEAST_FILL_DB, Math.min(...edgesDb, sideLobeDb, MOST_FILL_DB)) };
  });
  if (cut.lossDb.some((db) => db > 0) && fills.length > 0) {
    const missingDeg = fills.reduce((sum, { widthDeg }) => sum + widthDeg, 0);
    const levelDb = leastOf(fills.map(({ db }) => db));
    warnings.push(
      `its ${plane} cut leaves out ${Math.round(missingDeg)}° of the circle, filled on the safe side at ${formatNumber(levelDb, 2)} dB below the peak.`,
    );
  }
  const flat = cut.lossDb.every((db) => db === 0);
  const filled = fills.flatMap(({ fromDeg, widthDeg, db }) =>
    Array.from({ length: Math.ceil(widthDeg) - 1 }, (_, i): Sample => [fromDeg + i + 1, flat ? 0 : db]),
  );
  return cutFrom([...samplesOf(cut), ...filled]);
}
