/**
 * All that the product knows of one kind of antenna, as plain data. The rules in `shape.ts` that guess a kind where
 * a site gives none name the kinds that they can guess; all other code reads the record. `docs/contributing/antenna-kind.md` has the recipe.
 */
export interface KindRecord {
  /** In a menu or a table. */
  label: string;
  /** In a sentence, with its article. */
  phrase: string;
  /** What else a spreadsheet may call it, in lower case. */
  synonyms: string[];
  /**
   * How it radiates, which picks the near-field model and the dimension that the model rests on.
   * - `broadside`: elements in a column, or in rows and columns, beaming at right angles to its height.
   * - `end-fire`: elements along a boom, beaming along its depth.
   * - `circular`: a reflector, beaming along its axis, sized by its diameter.
   */
  aperture: 'broadside' | 'end-fire' | 'circular';
  /** The solid that is drawn, and that people keep clear of. A `tube` is upright, and a `drum` faces boresight. */
  housing: 'box' | 'tube' | 'boom' | 'drum';
  /** Whether it steers its beam, and so has scan ranges. */
  isSteerable: boolean;
  /** What is assumed where a datasheet is silent. A circular aperture has none, and follows ITU-R F.699. */
  pattern?: {
    /** Of a broadside array, where nothing else tells it. 360 makes the kind omnidirectional. */
    horizontalBeamwidthDeg?: number;
    frontToBackDb: number;
    /** How far the envelope of the side lobes is below the peak, one beamwidth from it. */
    sideLobeDb: number;
  };
  example: Example;
}

/** A generic antenna for the app's catalogue. Its gain, beamwidths and size agree with each other. */
interface Example {
  title: string;
  about: string;
  /** Of its centre above the floor, as it is first placed. */
  mountM: number;
  /** The rest is as in a site file. */
  model: string;
  size: { height?: number; width?: number; depth?: number; diameter?: number };
  transmitters: ExampleTransmitter[];
}

export interface ExampleTransmitter {
  name?: string;
  frequency: string;
  power: string;
  count?: number;
  loss?: string;
  duty?: number;
  pattern: {
    gain: string;
    horizontalBeamwidthDeg: number;
    verticalBeamwidthDeg: number;
    electricalTiltDeg?: number;
    horizontalScanDeg?: string;
    verticalScanDeg?: string;
  };
}
