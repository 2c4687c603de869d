import type { KindRecord } from './kind.ts';

/** A dipole, or a collinear array of them. */
export const omni: KindRecord = {
  label: 'Omni',
  phrase: 'an omni',
  synonyms: ['omnidirectional', 'omni-directional', 'whip', 'collinear', 'dipole'],
  aperture: 'broadside',
  housing: 'tube',
  isSteerable: false,
  // The side lobes are a panel's. There is no back, unless a datasheet gives a narrower beam.
  pattern: { horizontalBeamwidthDeg: 360, frontToBackDb: 20, sideLobeDb: 12 },
  example: {
    title: 'Omni',
    about: '2.6 m collinear, 9 dBi. 460 MHz at 100 W',
    mountM: 3.8,
    model: 'Generic UHF collinear, 2.6 m',
    size: { height: 2.6, width: 0.06, depth: 0.06 },
    transmitters: [
      {
        frequency: '450-470 MHz',
        power: '100 W',
        loss: '1 dB',
        pattern: { gain: '9 dBi', horizontalBeamwidthDeg: 360, verticalBeamwidthDeg: 13 },
      },
    ],
  },
};
