import type { Tier } from '../../../rules/standard.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { rectangleFrom } from '../../core/edit/plane.ts';

export interface Roof {
  eastM: number;
  northM: number;
  heightM: number;
  access: Tier;
}

/** Its south-west corner is the origin. */
export const emptyRoof = ({
  eastM,
  northM,
  heightM,
  access,
}: Roof): Pick<SiteFile, 'structures' | 'areas'> => ({
  structures: [
    {
      id: 'Building',
      kind: 'building',
      outline: rectangleFrom([0, 0], eastM, northM),
      base: 0,
      top: heightM,
    },
  ],
  areas: [{ id: 'Roof', outline: rectangleFrom([0, 0], eastM, northM), z: heightM, access }],
});
