import { sumList } from './sum';

/** What is known about a box. The addresses of the sources still active in it follow, at FRAME_HEAD. */
@unmanaged
export class Frame {
  lowPublic: f32;
  highPublic: f32;
  lowOccupational: f32;
  highOccupational: f32;
  /** The same four for the frozen sources alone: those so even that smaller boxes need not ask them again. */
  frozenLowPublic: f32;
  frozenHighPublic: f32;
  frozenLowOccupational: f32;
  frozenHighOccupational: f32;
  /** The finest detail among the sources that matter here, in metres. */
  detail: f32;
  count: i32;
}

export const FRAME_HEAD: usize = 40;

/** Sums the frame's active sources at the first `points` points of the batch. */
export function sumFrame(frame: Frame, points: i32): void {
  sumList(changetype<usize>(frame) + FRAME_HEAD, frame.count, points);
}

// @inline
export function highOf(frame: Frame, tier: i32): f32 {
  return tier == 0 ? frame.highPublic : frame.highOccupational;
}

// @inline
export function frozenLowOf(frame: Frame, tier: i32): f32 {
  return tier == 0 ? frame.frozenLowPublic : frame.frozenLowOccupational;
}

// @inline
export function frozenHighOf(frame: Frame, tier: i32): f32 {
  return tier == 0 ? frame.frozenHighPublic : frame.frozenHighOccupational;
}
