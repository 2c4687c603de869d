import type { Coordinates } from '../geo/frame.ts';
import type { Field } from './fields.ts';

export const TILT_SIGNS = ['positive-down', 'negative-down'] as const;
export const HEIGHT_MARKS = ['centre', 'bottom', 'top'] as const;
export type TiltSign = (typeof TILT_SIGNS)[number];
export type HeightMark = (typeof HEIGHT_MARKS)[number];

/** The user's corrections. Whatever is left out is worked out from the table. */
export interface ImportChoices {
  /** The column of a field, from 0; several, to be combined; or null for none. */
  columns?: Partial<Record<Field, number | number[] | null>>;
  ignored?: number[];
  units?: Partial<Record<Field, string>>;
  /** Values, with their units, for the rows that have none. */
  supplied?: Partial<Record<Field, string>>;
  tiltSign?: TiltSign;
  /** The part of the antenna that heights are measured to. */
  heightTo?: HeightMark;
  /** The height that they are measured from, such as the roof's. */
  heightFromM?: number;
  /** That of the site which receives the antennas. Latitudes and longitudes are placed by it. */
  origin?: Coordinates;
}

/** Something that stops the import, with the kind of correction that would settle it. */
export interface Problem {
  cause: 'missing' | 'unit' | 'column' | 'value';
  field?: Field;
  message: string;
  /** A reading of the columns that settles it, and leaves out nothing that the table states. */
  reading?: { purpose: string; columns: Partial<Record<Field, number[]>> };
  /** The column that is in doubt, which the user may know to be of no concern. */
  column?: number;
}
