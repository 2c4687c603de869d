const SCALE_FACTOR =
  /(?<![\p{L}\d])[x×*/] ?10+\b|\b10+ ?[x×*](?![\p{L}\d])|\b0[.,]0*1(?= ?(?:°|deg|db|w\b|m\b|\)))|\b1\/10+\b|\b10\^-?\d|\b(?:tenth|hundredth)s?\b/iu;

/** What says that a column's numbers are scaled, as in `Loss (0.1 dB)` or `Power (x10 W)`. */
export const scaleFactorIn = (title: string): string | undefined => SCALE_FACTOR.exec(title)?.[0];
