import type { Paper } from '../options.ts';

export const INK = '#1c2430';
export const MUTED = '#566170';
export const RULE = '#c8cdd5';
export const WASH = '#f1f3f6';
export const GOOD = '#17703c';
export const DOUBT = '#9a5b00';
export const BAD = '#b42318';

/** In points, as is every size on a page. */
export const PAGE_SIZES: Record<Paper, { width: number; height: number }> = {
  a4: { width: 595.28, height: 841.89 },
  letter: { width: 612, height: 792 },
};
export const MARGIN = { side: 48, top: 58, bottom: 54 };
