import { describe, expect, test } from 'vitest';
import { ANTENNA_KINDS, kindNamed, KINDS } from '../../src/antenna/kinds/index.ts';
import { modelFor } from '../../src/field/model-store.ts';
import { probe } from '../../src/field/probe.ts';
import { modelWarnings } from '../../src/field/warnings.ts';
import { emittersOf } from '../support/sites.ts';

describe.each(ANTENNA_KINDS)('the kind "%s"', (kind) => {
  const { synonyms, example } = KINDS[kind];
  const { size, transmitters } = example;
  const site = { version: 1, antennas: [{ id: 'a', kind, position: [0, 0, 0], size, transmitters }] };

  test('goes by names that no other kind has', () => {
    for (const name of [kind, ...synonyms]) expect(kindNamed(name)).toBe(kind);
  });

  test('has an example whose gain, beamwidths and size agree', () => {
    const emitters = emittersOf(site);
    expect(emitters.map((emitter) => modelFor(emitter).kind)).toEqual(transmitters.map(() => kind));
    expect(modelWarnings(emitters)).toEqual([]);
  });

  test('gives PG/4πr² along its beam far away, and at most 0.6 dB more', () => {
    const [emitter] = emittersOf(site);
    const tiltRad = ((transmitters[0].pattern.electricalTiltDeg ?? 0) * Math.PI) / 180;
    const [{ sources }] = probe([emitter], [[0, 500 * Math.cos(tiltRad), -500 * Math.sin(tiltRad)]]);
    const formula =
      (emitter.powerW * 10 ** (emitter.radiator.pattern.gainDbi / 10)) / (4 * Math.PI * 500 ** 2);
    expect(sources[0].powerDensityWm2 / formula).toBeGreaterThan(1);
    expect(sources[0].powerDensityWm2 / formula).toBeLessThan(10 ** 0.06);
  });
});
