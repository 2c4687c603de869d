export const PLACE_KINDS = ['area', 'point', 'route', 'inside', 'roof', 'ground'] as const;
export type PlaceKind = (typeof PLACE_KINDS)[number];
