/**
 * Evenly spaced elements on a line, centred on 0. Lengths are in wavelengths, and run the way that the cut's angles
 * do: downwards in the vertical cut, and to the right in the horizontal one.
 */
export interface LineArray {
  spacing: number;
  /** Each element's complex weight, scaled so that the array's far field is the cut's relative field. */
  re: Float64Array;
  im: Float64Array;
  /** One element's field falls as this power of the cosine of the angle from broadside. */
  elementExponent: number;
}

export const placeOf = (index: number, count: number, spacing: number): number =>
  (index - (count - 1) / 2) * spacing;

/** The length of the aperture that the array fills. */
export const lengthOf = ({ re, spacing }: LineArray): number => re.length * spacing;

/** Relative power far away, by the sine of the angle θ from broadside: |Σ wₙ·exp(j2π·n·d·sin θ)|² · cos²ᵖ θ. */
export function powerAt({ spacing, re, im, elementExponent }: LineArray, sine: number): number {
  const stepRe = Math.cos(2 * Math.PI * spacing * sine);
  const stepIm = Math.sin(2 * Math.PI * spacing * sine);
  let sumRe = 0;
  let sumIm = 0;
  for (let n = re.length - 1; n >= 0; n--) {
    const next = sumRe * stepRe - sumIm * stepIm + re[n];
    sumIm = sumRe * stepIm + sumIm * stepRe + im[n];
    sumRe = next;
  }
  return (sumRe * sumRe + sumIm * sumIm) * Math.max(0, 1 - sine * sine) ** elementExponent;
}

/** Each weight multiplied by `amplitude` and turned by `phaseRad`, both given its place from −1 to 1 and in wavelengths. */
export function reweighted(
  array: LineArray,
  factor: (u: number, place: number) => [amplitude: number, phaseRad: number],
): LineArray {
  const count = array.re.length;
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  for (let n = 0; n < count; n++) {
    const [amplitude, phase] = factor(
      placeOf(n, count, 2 / Math.max(1, count - 1)),
      placeOf(n, count, array.spacing),
    );
    re[n] = amplitude * (array.re[n] * Math.cos(phase) - array.im[n] * Math.sin(phase));
    im[n] = amplitude * (array.re[n] * Math.sin(phase) + array.im[n] * Math.cos(phase));
  }
  return { spacing: array.spacing, elementExponent: array.elementExponent, re, im };
}

export const uniformArray = (count: number, spacing: number, elementExponent: number): LineArray => ({
  spacing,
  elementExponent,
  re: new Float64Array(count).fill(1 / count),
  im: new Float64Array(count),
});

/** Chosen: scan loss is made up, so that none is credited, by a factor on the field of at most this (6 dB). */
const MOST_REGAINED = 2;

/** The array with its beam moved between two sines, by the phase −2π·x·(sin θ₂ − sin θ₁). */
export function steered(array: LineArray, fromSine: number, toSine: number): LineArray {
  const regained = Math.min(
    MOST_REGAINED,
    ((1.001 - fromSine ** 2) / (1.001 - toSine ** 2)) ** (array.elementExponent / 2),
  );
  return reweighted(array, (_, place) => [regained, -2 * Math.PI * place * (toSine - fromSine)]);
}

/** The other array with the very same far-field power: reversed and conjugated. Where one's wave converges, the other's diverges. */
export const conjugateArray = (array: LineArray): LineArray => ({
  spacing: array.spacing,
  elementExponent: array.elementExponent,
  re: array.re.toReversed(),
  im: array.im.toReversed().map((value) => -value),
});

/**
 * The array with only a share of what sets it apart from its conjugate, which is chiefly curved phase. With a share
 * of 0 the two are the same, and the wave leaves flat.
 */
export function flattened(array: LineArray, share: number): LineArray {
  if (share === 1) return array;
  const conjugate = conjugateArray(array);
  // The conjugate is first turned by the common phase that brings it closest.
  let [dotRe, dotIm] = [0, 0];
  array.re.forEach((re, n) => {
    dotRe += re * conjugate.re[n] + array.im[n] * conjugate.im[n];
    dotIm += array.im[n] * conjugate.re[n] - re * conjugate.im[n];
  });
  const aligned = reweighted(conjugate, () => [1, Math.atan2(dotIm, dotRe)]);
  const [re, im] = (['re', 'im'] as const).map((part) =>
    array[part].map((value, n) => ((1 + share) * value + (1 - share) * aligned[part][n]) / 2),
  );
  return { ...array, re, im };
}
