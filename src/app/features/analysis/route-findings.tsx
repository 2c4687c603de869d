import type { ReactNode } from 'react';
import type { PlaceResult } from '../../../analysis/assessment.ts';
import { stretchLine } from '../../../analysis/wording.ts';
import { useAllowedShare } from '../../core/exposure/shown.ts';
import { useView } from '../../core/state/view.ts';
import { Finding } from './parts.tsx';
import { RoutePlot } from './route-plot.tsx';
import { severityOf } from './severity.ts';

/** The plot of a route, and its stretches over each limit: first those over its own. Nothing for any other place. */
export function RouteFindings({ route }: { route: PlaceResult }): ReactNode {
  const units = useView((view) => view.units);
  const allowedShare = useAllowedShare();
  const { profile, stretches = [], access } = route;
  if (!profile || profile.length < 2) return null;
  const own = stretches.filter(({ tier }) => tier === access);
  const others = stretches.filter(({ tier }) => tier !== access);
  return (
    <>
      <RoutePlot profile={profile} access={access} stretches={own} allowedShare={allowedShare} />
      {own.map((stretch) => (
        <Finding key={stretch.fromM} severity={severityOf(stretch.maxPercent / allowedShare, false)}>
          {stretchLine(stretch, units)}
        </Finding>
      ))}
      {others.map((stretch) => (
        <p key={stretch.fromM} className="note">
          {stretchLine(stretch, units)}
        </p>
      ))}
    </>
  );
}
