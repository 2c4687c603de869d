// Where the truth is sampled. Lengths are in metres.
import type { Box, Vec3 } from '../../src/geometry/vectors.ts';
import type { Probe } from './nec.ts';

/** Probes by the name of the file that holds their truth. */
export type ProbeSets = Record<string, Probe[]>;

const BODY_SAMPLES = 21;
/** The nearest that a person is taken to stand to a housing. */
const CLEARANCE_M = 0.2;
/** In wavelengths. Closer than this, a wire model's thin ends say nothing of a real antenna. */
const NEAREST_BELOW = 0.05;

interface Sampler {
  random(): number;
  between(low: number, high: number): number;
  /** `total` probes of `count` points each, between `from` and `to` wavelengths from the housing. */
  pick(total: number, count: number, place: () => Vec3, from: number, to: number): Probe[];
}

/** Park and Miller's generator, so that every run picks the same places. */
function samplerOf(seed: number, { min, max }: Box, wavelength: number): Sampler {
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (total: number, count: number, place: () => Vec3, from: number, to: number): Probe[] => {
    const probes: Probe[] = [];
    while (probes.length < total) {
      const at = place().map((value) => Number(value.toFixed(3))) as Vec3;
      const rise = [0, 0, (count - 1) * 0.1];
      const gaps = at.map((value, axis) => Math.max(0, min[axis] - value - rise[axis], value - max[axis]));
      const gap = Math.hypot(...gaps) / wavelength;
      if (gap >= from && gap < to) probes.push({ at, count });
    }
    return probes;
  };
  return { random, between: (low: number, high: number): number => low + (high - low) * random(), pick };
}

/** The feet of a person whose middle is at the place. */
const feetAt = (place: () => Vec3) => (): Vec3 => {
  const [x, y, z] = place();
  return [x, y, z - 1];
};

/** Places around a housing centred on the origin: most in front of it and a little below, as on a roof. */
export function probesAroundHousing(size: Vec3, wavelength: number, seed: number): ProbeSets {
  const [min, max] = [-0.5, 0.5].map((half) => size.map((side) => half * side) as Vec3);
  const { random, between, pick } = samplerOf(seed, { min, max }, wavelength);
  const reach = Math.max(20, Math.min(60, (2 * Math.max(...size) ** 2) / wavelength));
  const around = (): Vec3 => {
    const rho = wavelength * (reach / wavelength) ** (random() ** 1.3);
    const azimuth = (random() < 0.5 ? Math.PI / 3 : Math.PI) * between(-1, 1);
    const z =
      random() < 0.6
        ? between(-size[2] / 2 - 3, size[2] / 2 + 1.5)
        : between(-1, 1) * (size[2] / 2 + 0.3 * rho);
    return [rho * Math.sin(azimuth), rho * Math.cos(azimuth), z];
  };
  const beside = (): Vec3 => size.map((side) => between(-1, 1) * (side / 2 + wavelength)) as Vec3;
  const standing = (): Vec3 => {
    const [x, y, z] = beside();
    return [x, y, z + between(-2, 0)];
  };
  /** Below the housing, where a head can come as close as it likes. Half of the places are in the nearest quarter. */
  const below = (reachM: number): Vec3 => {
    const [x, y] = size.map((side) => between(-1, 1) * (side / 2 + reachM / 4));
    return [x, y, -size[2] / 2 - reachM * random() ** 2];
  };
  const standingBelow = (): Vec3 => {
    const [x, y, z] = below(0.5);
    return [x, y, z - 2];
  };
  return {
    points: pick(1200, 1, around, 1, Infinity),
    bodies: pick(250, BODY_SAMPLES, feetAt(around), 1, Infinity),
    close: pick(120, 1, beside, 0.1, 1),
    ...(wavelength > 1.25 * CLEARANCE_M && {
      'close-bodies': pick(100, BODY_SAMPLES, standing, CLEARANCE_M / wavelength, 1),
    }),
    below: pick(60, 1, () => below(wavelength), NEAREST_BELOW, 1),
    'below-bodies': pick(30, BODY_SAMPLES, standingBelow, NEAREST_BELOW, Infinity),
  };
}

/** Half in and beside a dish's beam, out to 4D²/λ, and half in every direction, out to ten diameters. */
export function probesAroundDish(
  diameter: number,
  housing: Box,
  wavelength: number,
  seed: number,
): ProbeSets {
  const { random, between, pick } = samplerOf(seed, housing, wavelength);
  const logBetween = (low: number, high: number): number => low * (high / low) ** random();
  const onCircle = (radius: number, y: number): Vec3 => {
    const turn = between(0, 2 * Math.PI);
    return [radius * Math.sin(turn), y, radius * Math.cos(turn)];
  };
  const around = (): Vec3 => {
    if (random() < 0.5) {
      const ahead = logBetween(diameter / 4, (4 * diameter ** 2) / wavelength);
      return onCircle(1.5 * random() * (diameter + (ahead * wavelength) / diameter), ahead);
    }
    const [range, cosine] = [logBetween(diameter / 3, 10 * diameter), between(-1, 1)];
    return onCircle(range * Math.sqrt(1 - cosine * cosine), range * cosine);
  };
  return {
    points: pick(1200, 1, around, 1, Infinity),
    bodies: pick(150, BODY_SAMPLES, feetAt(around), 1, Infinity),
  };
}
