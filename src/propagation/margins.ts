// Small lengths that the reference and the kernel must agree on. This file is both TypeScript and AssemblyScript.

/** Chosen: a point up to this far behind a face is on it, which allows for rounding. */
export const BEHIND_FACE_M = 0.001;
/** Chosen: the reflection then fades over this depth, so that the field has no step. */
export const SOFT_FACE_M = 0.008;
/** Chosen: added to L·τ(1 − τ), so that the Fresnel zone of a point on the face is small but not zero. */
export const LEAST_ZONE_M = 0.01;

/** Chosen: a point this near to a roof is still under it, and a source this far below a base is still beside it. */
export const SHIELD_FLUSH_M = 0.01;
export const SHIELD_STANDS_M = 0.1;
