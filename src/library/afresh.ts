import type { Site } from '../site/site.ts';

const copies = <Item extends object>(items: Item[]): Item[] => items.map((item) => ({ ...item }));

/** The engine remembers what it has worked out for a site. A program may change its own in place between two calls. */
export const afresh = (site: Site): Site => ({
  ...site,
  antennas: copies(site.antennas),
  structures: copies(site.structures),
  areas: copies(site.areas),
});
