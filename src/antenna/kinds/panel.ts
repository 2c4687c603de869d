import type { ExampleTransmitter, KindRecord } from './kind.ts';

const band = (
  name: string,
  frequency: string,
  gain: string,
  horizontalBeamwidthDeg: number,
  verticalBeamwidthDeg: number,
): ExampleTransmitter => ({
  name,
  frequency,
  power: '40 W',
  count: 2,
  loss: '0.5 dB',
  pattern: { gain, horizontalBeamwidthDeg, verticalBeamwidthDeg, electricalTiltDeg: 4 },
});

/** A column of elements in front of a reflector. */
export const panel: KindRecord = {
  label: 'Panel',
  phrase: 'a panel',
  synonyms: ['sector', 'panneau'],
  aperture: 'broadside',
  housing: 'box',
  isSteerable: false,
  pattern: {
    // Chosen: the usual beam of a three-sector site.
    horizontalBeamwidthDeg: 65,
    // Chosen: real panels mostly do better.
    frontToBackDb: 20,
    // Standard: ITU-R F.1336's envelope of peak side lobes.
    sideLobeDb: 12,
  },
  example: {
    title: 'Multi-band panel',
    about: '2 m, 65° sector. 700, 1900 and 2100 MHz at 2 × 40 W each',
    mountM: 3.5,
    model: 'Generic three-band panel, 2.0 m',
    size: { height: 2, width: 0.38, depth: 0.18 },
    transmitters: [
      band('700', '746-756 MHz', '14.5 dBi', 68, 11),
      band('1900', '1930-1945 MHz', '17.5 dBi', 64, 5.5),
      band('2100', '2110-2130 MHz', '18 dBi', 62, 5),
    ],
  },
};
