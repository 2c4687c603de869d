import type { ViewState } from '../../core/state/view.ts';

/** An upright slice in an elevation is a section: nothing may stand before it, or show through it. */
export const isSection = ({ camera, slice }: ViewState): boolean =>
  camera === 'elevation' && slice?.kind === 'upright';
