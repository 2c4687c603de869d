import { ANTENNA_KINDS, type AntennaKind, KINDS } from '../../../antenna/kinds/index.ts';
import type { AntennaEntry } from '../../../site/schema/antenna.ts';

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

/** As in the RF exposure filing for FCC ID BV8VIDA-BB, with the peak gain taken to hold in every direction. */
const vida = (gain: string): AntennaType['entry'] => ({
  model: `VIDA 4.9 GHz radio, ${gain}`,
  transmitters: [{ frequency: '4.94-4.99 GHz', power: '0.5 W', occupationalOnly: true, pattern: { gain } }],
});

function exampleOf(kind: AntennaKind): AntennaType {
  const { title, about, mountM, transmitters, ...entry } = KINDS[kind].example;
  const marked = transmitters.map((each) => ({
    ...each,
    assumed: each.duty === undefined ? TYPICAL : [...TYPICAL, 'duty'],
  }));
  return { id: kind, title, about, mountM, entry: { ...entry, kind, transmitters: marked } };
}

/** Generic types of our own. Each one's gain, beamwidths and size agree with each other. */
export const ANTENNA_TYPES: AntennaType[] = [
  ...ANTENNA_KINDS.map(exampleOf),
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
