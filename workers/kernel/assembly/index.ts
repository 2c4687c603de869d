export { BATCH } from './batch';
export { narrow } from './bounds';
export { FOUND, tryCentres } from './centres';
export { FLAGS, PLANES, VALUES, ZONES } from './lattice';
export { CASES, INDICES, LEAVES, march, place, POSITIONS, SHARED } from './march';
export { clearSamples, estimate, request, settle } from './samples';
export { sumList } from './sum';

/** Memory from here up is the caller's to lay out. */
export const HEAP: usize = __heap_base;
