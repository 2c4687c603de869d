import type { KindRecord } from './kind.ts';
import { panel } from './panel.ts';

/** Rows and columns of elements in front of a reflector, with a beam that can be steered. */
export const beamforming: KindRecord = {
  label: 'Beamforming',
  phrase: 'a beamforming array',
  synonyms: ['aas', 'massive mimo', 'mmimo', 'adaptive'],
  aperture: 'broadside',
  housing: 'box',
  isSteerable: true,
  pattern: panel.pattern,
  example: {
    title: 'Beamforming panel',
    about: '0.8 m, steers ±60°. 3.7 GHz at 200 W, on air 75% of the time',
    mountM: 3,
    model: 'Generic beamforming panel, 3.7 GHz',
    size: { height: 0.8, width: 0.42, depth: 0.2 },
    transmitters: [
      {
        frequency: '3700-3800 MHz',
        power: '200 W',
        duty: 0.75,
        pattern: {
          gain: '24 dBi',
          horizontalBeamwidthDeg: 13,
          verticalBeamwidthDeg: 7,
          horizontalScanDeg: '-60 to 60',
          verticalScanDeg: '0 to 12',
        },
      },
    ],
  },
};
