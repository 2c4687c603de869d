import { msiOf } from './sites.ts';

/** Ten elements 0.8 λ apart, tilted by 5°, with nulls filled to −28 dB. */
function arrayLossDb(deg) {
  const phase = 0.8 * Math.PI * (Math.sin((deg * Math.PI) / 180) - Math.sin((5 * Math.PI) / 180));
  const field = Math.abs(Math.sin(phase)) < 1e-9 ? 1 : Math.sin(10 * phase) / (10 * Math.sin(phase));
  const power = (field * Math.cos((deg * Math.PI) / 180)) ** 2 * (Math.abs(deg) > 90 ? 0.004 : 1);
  return Math.max(0, -10 * Math.log10(power + 0.0016));
}

export const FILES = {
  'panel.msi': msiOf('17 dBi', (deg) => Math.min(24, 12 * ((deg - 3) / 65) ** 2), arrayLossDb),
};

const sector = {
  gain: '17.5 dBi',
  horizontalBeamwidthDeg: 65,
  verticalBeamwidthDeg: 7,
  electricalTiltDeg: 4,
};
const of = (kind, size, frequency, power, pattern, more) => ({
  kind,
  size,
  transmitters: [{ frequency, power, pattern }],
  ...more,
});

/** One antenna of each kind that the models treat differently, without id or position. */
export const ANTENNAS = {
  'gain alone': of(undefined, undefined, '4.95 GHz', '5 W', { gain: '9 dBi' }),
  'panel from a file': of('panel', { height: 1.4, width: 0.2, depth: 0.1 }, '1800 MHz', '120 W', {
    file: 'panel.msi',
  }),
  'panel from a datasheet': of('panel', { height: 2.6, width: 0.3, depth: 0.15 }, '850 MHz', '160 W', sector),
  'panel with tilt ranges': of(
    'panel',
    { height: 1.3 },
    '1900 MHz',
    '80 W',
    { ...sector, electricalTiltDeg: '2-10' },
    { downtiltDeg: '0-3' },
  ),
  omni: of('omni', { height: 3, width: 0.05 }, '460 MHz', '150 W', {
    gain: '9 dBi',
    horizontalBeamwidthDeg: 360,
    verticalBeamwidthDeg: 12,
  }),
  yagi: of('yagi', { depth: 1.2 }, '450 MHz', '50 W', {
    gain: '12 dBi',
    horizontalBeamwidthDeg: 48,
    verticalBeamwidthDeg: 42,
  }),
  dish: of('dish', { diameter: 1.2 }, '14.25 GHz', '87.1 W', { gain: '43.2 dBi' }),
  beamforming: of('beamforming', { height: 0.8, width: 0.4, depth: 0.2 }, '3.5 GHz', '200 W', {
    gain: '24 dBi',
    horizontalBeamwidthDeg: 13,
    verticalBeamwidthDeg: 7,
    horizontalScanDeg: '-60 to 60',
    verticalScanDeg: '-3 to 12',
  }),
};

export const siteWith = (name, model = 'auto', antenna = {}) => ({
  version: 1,
  model,
  files: FILES,
  antennas: [
    { id: 'a', position: [3.3, -2.1, 20.4], azimuthDeg: 217, downtiltDeg: 3, ...ANTENNAS[name], ...antenna },
  ],
});
