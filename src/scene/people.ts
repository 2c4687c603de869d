// The size of a person, and who may be where when the site does not say.
import type { Access, Site, Structure } from '../site/site.ts';

/** Chosen: the height over which a body is averaged, as OET Bulletin 65's "typical adult" rounds up to. */
export const BODY_HEIGHT_M = 2;
/** Chosen: a surface this close above the feet is the one that they stand on. */
export const UNDERFOOT_M = 0.3;
/** Chosen: people step onto anything up to this high. */
export const STEP_M = 0.5;
/** 47 CFR 2.1091: closer than this to a radiating structure, exposure is judged by SAR and not by power density. */
export const USUAL_CLEARANCE_M = 0.2;

/** How near a body's axis comes to a housing, horizontally. */
export const clearanceOf = ({ clearanceM }: Pick<Site, 'clearanceM'>): number =>
  clearanceM ?? USUAL_CLEARANCE_M;

export const groundAccessOf = ({ groundAccess }: Pick<Site, 'groundAccess'>): Access =>
  groundAccess ?? 'public';

export const insideAccessOf = ({ access, kind }: Structure): Access =>
  access ?? (kind === 'building' ? 'public' : 'none');

export const hasRoof = ({ kind }: Pick<Structure, 'kind'>): boolean =>
  kind === 'building' || kind === 'penthouse';
