import type { KindRecord } from './kind.ts';

/** A paraboloid with a feed at its focus. */
export const dish: KindRecord = {
  label: 'Dish',
  phrase: 'a dish',
  synonyms: ['microwave', 'parabolic', 'parabole'],
  aperture: 'circular',
  housing: 'drum',
  isSteerable: false,
  example: {
    title: 'Dish',
    about: '0.6 m microwave link, 38.7 dBi. 18 GHz at 27 dBm',
    mountM: 2.5,
    model: 'Generic 18 GHz dish, 0.6 m',
    size: { diameter: 0.6 },
    transmitters: [
      {
        frequency: '17.7-19.7 GHz',
        power: '27 dBm',
        pattern: { gain: '38.7 dBi', horizontalBeamwidthDeg: 1.9, verticalBeamwidthDeg: 1.9 },
      },
    ],
  },
};
