import type { Vec3 } from '../../../geometry/vectors.ts';
import type { AntennaEntry } from '../../../site/schema/antenna.ts';
import type { EmbeddedFiles } from '../../../site/schema/site-file.ts';
import { addSectors, SECTOR_RADIUS_M, type Operation } from '../../core/edit/arrange.ts';
import { freeId } from '../../core/edit/ids.ts';
import { stepFrom } from '../../core/edit/plane.ts';
import { copyOf } from '../../core/state/drafts.ts';
import type { AntennaType } from './types.ts';

export interface Order {
  type: AntennaType;
  operator: string;
  isProposed: boolean;
  hasSectors: boolean;
  /** Pattern files that the site does not hold yet. */
  files: EmbeddedFiles;
}

/** Gives the new ids. Three sectors stand around `at`. */
export const addAntenna =
  ({ type, operator, isProposed, hasSectors, files }: Order, at: Vec3): Operation<string[]> =>
  (draft) => {
    const position: Vec3 = hasSectors ? [...stepFrom(at, 0, SECTOR_RADIUS_M), at[2]] : at;
    // An operator's antennas go by its initial: "Operator B" has B1 and B2.
    const initial = /(\p{L})\p{L}*\P{L}*$/u.exec(
      /^operator\s/i.test(operator) ? operator : operator.split(' ')[0],
    );
    const id = freeId(draft.antennas, `${initial?.[1].toUpperCase() ?? 'A'}1`);
    const antenna: AntennaEntry = {
      id,
      ...(operator && { operator }),
      ...(isProposed && { proposed: true }),
      position,
      azimuthDeg: 0,
      ...copyOf(type.entry),
    };
    draft.antennas.push(antenna);
    if (Object.keys(files).length > 0) draft.files = { ...draft.files, ...files };
    return hasSectors ? addSectors(draft, antenna, position, 0) : [id];
  };
