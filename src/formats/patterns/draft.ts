import type { Pattern } from '../../antenna/pattern.ts';
import type { Range } from '../../geometry/vectors.ts';

export type Sample = [angleDeg: number, lossDb: number];

/** What a file says about a pattern besides its cuts. */
interface Labels {
  name: string;
  format: string;
  frequencyMHz: number | null;
  /** Null where the format holds none. */
  gainDbi: number | null;
  /** The physical antenna, where the file names it apart from the pattern. */
  model?: string;
  bandMHz?: Range;
  /** How the gain differs from `gainDbi` across the band, by rising frequency. It runs straight between entries. */
  gainSlope?: [mhz: number, db: number][];
  /** The electrical tilt that the file states, positive down. */
  tiltDeg?: number;
  warnings: string[];
}

/** A reader's result: angles in `Pattern`'s convention, but in any order, and not yet checked or completed. */
export interface Draft extends Labels {
  horizontal: Sample[];
  vertical: Sample[];
  /** The format's angles are beyond doubt, so a beam that points up or down is left so. */
  exactAngles?: boolean;
}

/** A checked pattern as its file gives it. `withGain` makes it a `Pattern`. */
export interface FilePattern extends Labels, Pick<Pattern, 'horizontal' | 'vertical'> {
  /** Its path inside a zip. */
  entry?: string;
}

export interface ReadOptions {
  /** The file with the other cut, for SPLAT! and for tables that come one cut a file. */
  companion?: { name: string; content: Uint8Array | string };
  /** Which way a plain table's vertical angles run. */
  verticalPositive?: 'up' | 'down';
}

export interface Source {
  /** Without folders. */
  fileName: string;
  text: string;
  /** Trimmed. */
  lines: string[];
  /** Another file of the same folder, for a file inside a zip. */
  beside?(name: string): Uint8Array | undefined;
}

export interface PatternFormat {
  /** As messages list it. */
  name: string;
  recognises(source: Source): boolean;
  /** Whether the file holds one cut, whose other cut may be in a second file. Only then is `read` given one. */
  takesCompanion?(source: Source): boolean;
  read(source: Source, companion: Source | undefined, options: ReadOptions): Draft[];
}

export const baseNameOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
export const stemOf = (path: string): string => baseNameOf(path).replace(/\.[a-z\d]{1,5}$/i, '');
