import { expect, test } from 'vitest';
import { modelWarnings } from '../../src/field/warnings.ts';
import { emittersOf, oneAntenna } from '../support/sites.ts';

const beam = { gain: '24 dBi', horizontalBeamwidthDeg: 13, verticalBeamwidthDeg: 7 };

test.each([
  [
    'one narrow beam',
    'beamforming',
    beam,
    [expect.stringContaining('one narrow beam, which is not steered')],
  ],
  ['a scan range', 'beamforming', { ...beam, horizontalScanDeg: '-60 to 60' }, []],
  ['an envelope', 'beamforming', { ...beam, horizontalBeamwidthDeg: 110 }, []],
  ['a fixed beam', 'panel', beam, []],
])('only a beamforming antenna that has lost its steering is warned of: %s', (_, kind, pattern, warnings) => {
  const site = oneAntenna({ frequency: '3.5 GHz', power: '200 W', pattern }, { kind, size: { height: 0.8 } });
  expect(modelWarnings(emittersOf(site))).toEqual(warnings);
});
