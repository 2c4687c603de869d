import type { AntennaEntry, TransmitterEntry } from '../../../site/schema/antenna.ts';

export interface AntennaType {
  id: string;
  title: string;
  about: string;
  /** Of its centre above the floor, as it is first placed. */
  mountM: number;
  entry: Omit<AntennaEntry, 'id' | 'position'>;
}

/** A catalogue's figures are typical ones, and are marked so until the user gives the real ones. */
const TYPICAL = ['frequency', 'power', 'gain'];

const band = (
  name: string,
  frequency: string,
  gainDbi: number,
  acrossDeg: number,
  downDeg: number,
): TransmitterEntry => ({
  name,
  frequency,
  power: '40 W',
  count: 2,
  loss: '0.5 dB',
  pattern: {
    gain: `${gainDbi} dBi`,
    horizontalBeamwidthDeg: acrossDeg,
    verticalBeamwidthDeg: downDeg,
    electricalTiltDeg: 4,
  },
  assumed: TYPICAL,
});

/** As in the RF exposure filing for FCC ID BV8VIDA-BB, with the peak gain taken to hold in every direction. */
const vida = (gain: string): AntennaType['entry'] => ({
  model: `VIDA 4.9 GHz radio, ${gain}`,
  transmitters: [{ frequency: '4.94-4.99 GHz', power: '0.5 W', occupationalOnly: true, pattern: { gain } }],
});

/** Generic types of our own. Each one's gain, beamwidths and size agree with each other. */
export const ANTENNA_TYPES: AntennaType[] = [
  {
    id: 'panel',
    title: 'Multi-band panel',
    about: '2 m, 65° sector. 700, 1900 and 2100 MHz at 2 × 40 W each',
    mountM: 3,
    entry: {
      model: 'Generic three-band panel, 2.0 m',
      kind: 'panel',
      size: { height: 2, width: 0.38, depth: 0.18 },
      transmitters: [
        band('700', '746-756 MHz', 14.5, 68, 11),
        band('1900', '1930-1945 MHz', 17.5, 64, 5.5),
        band('2100', '2110-2130 MHz', 18, 62, 5),
      ],
    },
  },
  {
    id: 'beamforming',
    title: 'Beamforming panel',
    about: '0.8 m, steers ±60°. 3.7 GHz at 200 W, on air 75% of the time',
    mountM: 3,
    entry: {
      model: 'Generic beamforming panel, 3.7 GHz',
      kind: 'beamforming',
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
          assumed: [...TYPICAL, 'duty'],
        },
      ],
    },
  },
  {
    id: 'omni',
    title: 'Omni',
    about: '2.6 m collinear, 9 dBi. 460 MHz at 100 W',
    mountM: 3.5,
    entry: {
      model: 'Generic UHF collinear, 2.6 m',
      kind: 'omni',
      size: { height: 2.6, width: 0.06, depth: 0.06 },
      transmitters: [
        {
          frequency: '450-470 MHz',
          power: '100 W',
          loss: '1 dB',
          pattern: { gain: '9 dBi', horizontalBeamwidthDeg: 360, verticalBeamwidthDeg: 13 },
          assumed: TYPICAL,
        },
      ],
    },
  },
  {
    id: 'yagi',
    title: 'Yagi',
    about: '0.6 m boom, 12 dBi. 900 MHz at 10 W',
    mountM: 2.5,
    entry: {
      model: 'Generic 900 MHz yagi',
      kind: 'yagi',
      size: { height: 0.17, width: 0.03, depth: 0.6 },
      transmitters: [
        {
          frequency: '896-940 MHz',
          power: '10 W',
          pattern: { gain: '12 dBi', horizontalBeamwidthDeg: 50, verticalBeamwidthDeg: 44 },
          assumed: TYPICAL,
        },
      ],
    },
  },
  {
    id: 'dish',
    title: 'Dish',
    about: '0.6 m microwave link, 38.7 dBi. 18 GHz at 27 dBm',
    mountM: 2.5,
    entry: {
      model: 'Generic 18 GHz dish, 0.6 m',
      kind: 'dish',
      size: { diameter: 0.6 },
      transmitters: [
        {
          frequency: '17.7-19.7 GHz',
          power: '27 dBm',
          pattern: { gain: '38.7 dBi', horizontalBeamwidthDeg: 1.9, verticalBeamwidthDeg: 1.9 },
          assumed: TYPICAL,
        },
      ],
    },
  },
  {
    id: 'fm',
    title: 'FM bay',
    about: 'One bay at 1 kW, both polarisations together, as strong downwards as outwards',
    mountM: 10,
    entry: {
      model: 'Generic FM bay',
      kind: 'omni',
      size: { height: 1.2, width: 0.3, depth: 0.3 },
      transmitters: [
        { frequency: '88-108 MHz', power: '1 kW', pattern: { gain: '0 dBd' }, assumed: TYPICAL },
      ],
    },
  },
  {
    id: 'vida',
    title: 'VIDA 4.9 GHz base station',
    about: '0.5 W into 9 dBi',
    mountM: 2.5,
    entry: vida('9 dBi'),
  },
  {
    id: 'vida-link',
    title: 'VIDA 4.9 GHz link',
    about: '0.5 W into 26 dBi',
    mountM: 2.5,
    entry: vida('26 dBi'),
  },
];
