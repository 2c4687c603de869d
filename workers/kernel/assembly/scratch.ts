// What each step of a sum leaves for the next, one array of the batch's length each.
import { ARRAY } from './batch';

export const ALONG: usize = memory.data(<i32>ARRAY, 16);
export const OFF_AXIS2: usize = memory.data(<i32>ARRAY, 16);
export const DIAMOND: usize = memory.data(<i32>ARRAY, 16);
export const ELEVATION: usize = memory.data(<i32>ARRAY, 16);
export const SPREAD: usize = memory.data(<i32>ARRAY, 16);
export const SPAN2: usize = memory.data(<i32>ARRAY, 16);
export const PROFILE_AT: usize = memory.data(<i32>ARRAY, 16);
export const AZIMUTH_AT: usize = memory.data(<i32>ARRAY, 16);
export const ROW_SHARE: usize = memory.data(<i32>ARRAY, 16);
export const COLUMN_SHARE: usize = memory.data(<i32>ARRAY, 16);
export const AZIMUTH_SHARE: usize = memory.data(<i32>ARRAY, 16);
export const BEST: usize = memory.data(<i32>ARRAY, 16);
export const CLAIMED: usize = memory.data(<i32>ARRAY, 16);
export const REGION_SPREAD: usize = memory.data(<i32>ARRAY, 16);
/** One transmitter's W/m², by one path. */
export const DENSITY: usize = memory.data(<i32>ARRAY, 16);

/** A table index is left in the low bits of a float, by adding 2²³. That is cheaper than a saturating conversion. */
export const TWO_23: f32 = 8388608;
export const TWO_23_BITS: i32 = 0x4b000000;
