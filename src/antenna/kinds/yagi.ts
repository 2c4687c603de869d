import type { KindRecord } from './kind.ts';

/** A driven element, a reflector and directors, across a boom. */
export const yagi: KindRecord = {
  label: 'Yagi',
  phrase: 'a yagi',
  synonyms: [],
  aperture: 'end-fire',
  housing: 'boom',
  isSteerable: false,
  pattern: {
    // Chosen: real yagis mostly do better.
    frontToBackDb: 12,
    // Chosen: an end-fire array's first side lobes are about 4 dB above a broadside one's.
    sideLobeDb: 8,
  },
  example: {
    title: 'Yagi',
    about: '0.6 m boom, 12 dBi. 900 MHz at 10 W',
    mountM: 2.5,
    model: 'Generic 900 MHz yagi',
    size: { height: 0.17, width: 0.03, depth: 0.6 },
    transmitters: [
      {
        frequency: '896-940 MHz',
        power: '10 W',
        pattern: { gain: '12 dBi', horizontalBeamwidthDeg: 50, verticalBeamwidthDeg: 44 },
      },
    ],
  },
};
