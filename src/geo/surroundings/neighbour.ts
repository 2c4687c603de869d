import type { StructureEntry } from '../../site/schema/layout.ts';
import type { Surroundings } from '../../site/schema/position.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { Facts } from '../buildings/source.ts';
import type { Shape } from './shape.ts';

/** An imported building in the site's frame, before it is given a base and a top. */
export interface Neighbour {
  id: string;
  facts: Facts & { usualHeight?: number };
  /** Where the file has it, and its size there: this is how it is known again in another file. */
  centre: Vec2;
  areaM2: number;
  /** Absent if the user deleted it. */
  shape?: Shape;
  /** The user changed its outline. */
  isRedrawn?: boolean;
  /** The structure's other fields that the user set. One that the user cleared is undefined. */
  corrections?: Partial<StructureEntry>;
}

/** What the user chose for the import as a whole. */
export type Settings = Omit<Surroundings, 'buildings'>;

export const isCorrected = ({ isRedrawn, corrections = {} }: Neighbour): boolean =>
  isRedrawn === true || Object.keys(corrections).length > 0;

/** For messages. */
export const labelOf = ({ id, name }: { id: string; name?: string }): string =>
  name ? `${id} (${name})` : id;
