import type { Radiator } from '../../src/antenna/radiator.ts';

/** IEC 62232's reference panel on boresight, as transcribed in the public repository 22546448/Thesis. */
export const IEC_PANEL = {
  radiator: {
    model: 'auto',
    kind: 'panel',
    size: { heightM: 2.25, widthM: 0.3 },
    frequencyMHz: { from: 900, to: 900 },
    pattern: {
      type: 'datasheet',
      gainDbi: 17,
      horizontalBeamwidthDeg: 85,
      verticalBeamwidthDeg: 8.5,
      electricalTiltDeg: { from: 0, to: 0 },
    },
  } satisfies Radiator,
  powerW: 80,
  distancesM: [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4],
  wm2: [65.8, 39.4, 25.0, 13.4, 10.7, 10.4, 10.1, 9.44],
};

/** FCC filing SES-LIC-20180501-00417: the ends of the near field and of the transition region. */
export const EARTH_STATION = {
  radiator: {
    model: 'oet65',
    kind: 'dish',
    size: { diameterM: 1.2 },
    frequencyMHz: { from: 14_250, to: 14_250 },
    pattern: { type: 'gain', gainDbi: 43.2 },
  } satisfies Radiator,
  powerW: 87.1,
  distancesM: [17.1, 41.07],
  wm2: [200.2, 85.9],
};

export type Published = typeof IEC_PANEL | typeof EARTH_STATION;
