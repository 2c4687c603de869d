/** The kernel works out two sums at once, and does not know what they mean: any two criteria, or one's mean and peak. */
export type Lanes<T> = [T, T];
export type Lane = 0 | 1;
export const LANES: Lanes<Lane> = [0, 1];

export const perLane = <T>(make: (lane: Lane) => T): Lanes<T> => [make(0), make(1)];
