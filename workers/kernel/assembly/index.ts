export { BATCH } from './batch';
export { narrow } from './bounds';
export { enoughFor, FOUND } from './finds';
export { hunt } from './hunt';
export { FLAGS, PLANES, VALUES, ZONES } from './lattice';
export { CASES, INDICES, LEAVES, march, SHARED } from './march';
export { place, POSITIONS } from './place';
export { findRidges } from './ridges';
export { clearSamples, estimate, request, settle } from './samples';
export { sumList } from './sum';

/** Memory from here up is the caller's to lay out. */
export const HEAP: usize = __heap_base;
