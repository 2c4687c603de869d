import type { Level } from '../../../analysis/assessment.ts';
import { levelOf, surveyOf } from '../../../analysis/survey.ts';
import { pointExtent } from '../../../places/extents/point.ts';
import { viewpointAt } from '../../../scene/viewpoint.ts';
import type { Site } from '../../../site/site.ts';
import type { Probe } from '../../core/exposure/use-reading.ts';

export { paint } from './paint/paint.ts';

/** The level at a probe against each limit beside the standard's, each by its own method. */
export function extraLevelsAt(site: Site, { at, body }: Probe): Level[] {
  const survey = surveyOf(site);
  const outlook = { viewpoint: viewpointAt(site, at), averaging: body ? ('body' as const) : { heightM: 0 } };
  return survey.extras.map((criterion) => {
    const [level] = survey.samplerFor(outlook, criterion).exact([at]);
    return levelOf({ level, at, extent: pointExtent(at), spanM: 0 }, criterion);
  });
}
