import type { Site } from '../site/site.ts';
import { standardOf } from '../rules/catalogue.ts';

/** What every result for a site starts with. */
export const headingOf = (site: Site): string =>
  `${site.name}: ${standardOf(site.standard).name}, ${site.model} model`;
