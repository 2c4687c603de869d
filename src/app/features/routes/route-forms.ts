/** How a route is drawn. The site file keeps only its path. */
export const ROUTE_NAMES = { ladder: 'Ladder', stair: 'Stair', ramp: 'Ramp', walkway: 'Walkway' };

export type RouteForm = keyof typeof ROUTE_NAMES;
