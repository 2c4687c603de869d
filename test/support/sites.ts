import { emittersFromSite } from '../../src/field/emitter.ts';
import { probe } from '../../src/field/probe.ts';
import { siteFromFile } from '../../src/site/resolve.ts';

/** A site file of one antenna at the origin with one transmitter. */
export const oneAntenna = (transmitter, antenna = {}, site = {}) => ({
  version: 1,
  antennas: [{ id: 'a', position: [0, 0, 0], transmitters: [transmitter], ...antenna }],
  ...site,
});

export const emittersOf = (file) => emittersFromSite(siteFromFile(file));

export const readingAt = (file, point, options) => probe(emittersOf(file), [point], options)[0];

/** The point at a bearing clockwise from north and an angle below the horizon. */
export function towards(azimuthDeg, downDeg, metres) {
  const [azimuth, down] = [azimuthDeg, downDeg].map((deg) => (deg * Math.PI) / 180);
  return [Math.sin(azimuth) * Math.cos(down), Math.cos(azimuth) * Math.cos(down), -Math.sin(down)].map(
    (x) => x * metres,
  );
}

/** An MSI file from two functions of the angle, from −180 to 180, that give the loss in dB. */
export function msiOf(gain, horizontal, vertical) {
  const cut = (lossAt) =>
    Array.from({ length: 360 }, (_, deg) => `${deg} ${lossAt(deg > 180 ? deg - 360 : deg).toFixed(2)}`);
  return [
    'NAME test',
    `GAIN ${gain}`,
    'HORIZONTAL 360',
    ...cut(horizontal),
    'VERTICAL 360',
    ...cut(vertical),
  ].join('\n');
}

/** Seeded uniform numbers in [0, 1), from the Lehmer generator. */
export function seeded(seed) {
  let state = (seed * 7919) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export const pointIn = ({ min, max }, random) => min.map((low, axis) => low + (max[axis] - low) * random());
