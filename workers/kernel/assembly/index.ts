export { BODY_SUM_0, BODY_SUM_1, SUM_0, SUM_1, X, Y, Z } from './batch';
export { sumInBox } from './box-bounds';
export { narrow } from './narrow';
export { FOUND } from './finds';
export { findThinLobes } from './thin-lobes';
export { FLAGS, PLANES, ZONES } from './lattice';
export { CASES, INDICES, LEAVES, march, SHARED } from './march';
export { place, POSITIONS } from './place';
export { requestReflection, sampleReflections, settleReflections } from './reflections';
export { findRidges } from './ridges';
export { clearSamples, estimate, request, settle } from './samples';

/** Memory from here up is the caller's to lay out. */
export const HEAP: usize = __heap_base;
