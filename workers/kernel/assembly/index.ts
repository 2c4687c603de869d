export { BATCH } from './batch';
export { narrow } from './bounds';
export { sumList } from './sum';

/** Memory from here up is the caller's to lay out. */
export const HEAP: usize = __heap_base;
