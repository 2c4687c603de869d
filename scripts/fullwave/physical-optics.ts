/**
 * A solid dish by vector physical optics. The feed induces J = 2n × H on the reflector, and the field anywhere is the
 * feed's own plus that of those currents, through the exact dipole kernel. It shares no code and no approximation with
 * the product's scalar aperture, but it leaves out struts, fringe currents at the rim and second reflections.
 *
 * Lengths are in wavelengths, the vertex is at the origin, boresight is +y, and η is 1.
 */
import { radFromDeg, type Vec3 } from '../../src/geometry/vectors.ts';
import type { SolidDish } from './dish-designs.ts';

const K = 2 * Math.PI;
const SAMPLE_SPACING = 0.3;

const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const scaled = (a: Vec3, factor: number): Vec3 => a.map((value) => value * factor) as Vec3;
const plus = (a: Vec3, b: Vec3, factor = 1): Vec3 => a.map((value, i) => value + factor * b[i]) as Vec3;
const unit = (a: Vec3): Vec3 => scaled(a, 1 / Math.hypot(...a));

/** A linearly polarised wave at one point: real vectors, and the phase that they share. */
interface Wave {
  e: Vec3;
  h: Vec3;
  phase: number;
}

/** A current element, with its moment as a real vector and a phase. */
interface Current {
  at: Vec3;
  moment: Vec3;
  phase: number;
}

/** The point of the reflector behind (x, z) of its aperture, whose centre is on the y axis. */
export function surfaceAt({ diameter, focalRatio, offset = 0 }: SolidDish, x: number, z: number): Vec3 {
  return [x, (x * x + (z + offset * diameter) ** 2) / (4 * focalRatio * diameter), z];
}

export const feedPositionOf = ({ diameter, focalRatio, offset = 0, defocus = 0 }: SolidDish): Vec3 => [
  0,
  focalRatio * diameter + defocus,
  -offset * diameter,
];

/** A horn radiating 1 W: a Huygens source times exp(−b(1 − cos θ)), with b set by the edge taper. */
function feedOf(design: SolidDish): (point: Vec3) => Wave {
  const position = feedPositionOf(design);
  const [top, bottom] = [0.5, -0.5].map((side) =>
    unit(plus(surfaceAt(design, 0, side * design.diameter), position, -1)),
  );
  const aim: Vec3 = design.offset ? unit(plus(top, bottom)) : [0, -1, 0];
  const rim = dot(aim, top);
  const b = Math.max(0, ((design.edgeTaperDb * Math.LN10) / 20 + Math.log((1 + rim) / 2)) / (1 - rim));
  const taper = (cosine: number): number => Math.exp(-b * (1 - cosine));
  let watts = 0;
  for (let cosine = -0.9995; cosine < 1; cosine += 0.001)
    watts += K * 0.001 * ((1 + cosine) * taper(cosine)) ** 2;
  const electric: Vec3 = design.horizontal ? [1, 0, 0] : cross([1, 0, 0], aim);
  const magnetic = cross(aim, electric);
  return (point) => {
    const away = plus(point, position, -1);
    const [range, ray] = [Math.hypot(...away), unit(away)];
    const huygens = plus(plus(electric, ray, -dot(electric, ray)), cross(magnetic, ray));
    const e = scaled(huygens, taper(dot(aim, ray)) / (range * Math.sqrt(watts)));
    return { e, h: cross(ray, e), phase: -K * range };
  };
}

/** The midpoints and areas of ring sectors that tile a disc. */
function tilesOf(radius: number): { x: number; z: number; area: number }[] {
  const rings = Math.ceil(radius / SAMPLE_SPACING);
  return Array.from({ length: rings }, (_, ring) => {
    const rho = ((ring + 0.5) * radius) / rings;
    const count = 4 * Math.ceil((K * rho) / SAMPLE_SPACING / 4 + 1);
    return Array.from({ length: count }, (_tile, i) => ({
      x: rho * Math.cos((K * i) / count),
      z: rho * Math.sin((K * i) / count),
      area: (K * rho * radius) / rings / count,
    }));
  }).flat();
}

function currentsOf(
  design: SolidDish,
  feed: (point: Vec3) => Wave,
): Record<'electric' | 'magnetic', Current[]> {
  const { diameter, focalRatio, offset = 0, blockage = 0 } = design;
  const twoF = 2 * focalRatio * diameter;
  // The normal's length is the ratio of the surface's area to the aperture's.
  const normalAt = ([x, , z]: Vec3): Vec3 => [-x / twoF, 1, -(z + offset * diameter) / twoF];
  const electric = tilesOf(diameter / 2).map(({ x, z, area }) => {
    const at = surfaceAt(design, x, z);
    const { h, phase } = feed(at);
    return { at, moment: scaled(cross(normalAt(at), h), 2 * area), phase };
  });
  // The feed's shadow is a black disc, whose Huygens currents cancel the reflected wave that falls on it.
  const magnetic: Current[] = [];
  for (const { x, z, area } of tilesOf((blockage * diameter) / 2)) {
    const from = surfaceAt(design, x, z);
    const [wave, normal] = [feed(from), unit(normalAt(from))];
    const e = plus(scaled(normal, 2 * dot(normal, wave.e)), wave.e, -1);
    const at: Vec3 = [x, feedPositionOf(design)[1], z];
    const phase = wave.phase - K * (at[1] - from[1]);
    electric.push({ at, moment: scaled(e, area), phase });
    magnetic.push({ at, moment: scaled(cross([0, 1, 0], e), area), phase });
  }
  return { electric, magnetic };
}

/**
 * The fields of electric current elements Il, at distance R along u, with g = e^(−jkR)/4πR:
 *   E = −jk·g·[(1 + 1/jkR − 1/(kR)²)·Il − (1 + 3/jkR − 3/(kR)²)·(Il·u)u]
 *   H = (jk + 1/R)·g·Il × u
 * Gives E's real and imaginary parts by axis, then H's.
 */
function radiate(currents: Float64Array, [x, y, z]: Vec3): Float64Array {
  const sums = new Float64Array(12);
  const away = new Float64Array(3);
  for (let i = 0; i < currents.length; i += 7) {
    const dx = (away[0] = x - currents[i]);
    const dy = (away[1] = y - currents[i + 1]);
    const dz = (away[2] = z - currents[i + 2]);
    const range = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const q = 1 / (K * range);
    const phase = currents[i + 6] - K * (range - Math.floor(range));
    // jk·g
    const re = -Math.sin(phase) / (2 * range);
    const im = Math.cos(phase) / (2 * range);
    const along = (currents[i + 3] * dx + currents[i + 4] * dy + currents[i + 5] * dz) / (range * range);
    for (let axis = 0; axis < 3; axis++) {
      const next = (axis + 1) % 3;
      const last = (axis + 2) % 3;
      const moment = currents[i + 3 + axis];
      const curl = (currents[i + 3 + next] * away[last] - currents[i + 3 + last] * away[next]) / range;
      const real = (1 - q * q) * moment - (1 - 3 * q * q) * along * away[axis];
      const imaginary = -q * (moment - 3 * along * away[axis]);
      sums[2 * axis] -= re * real - im * imaginary;
      sums[2 * axis + 1] -= re * imaginary + im * real;
      sums[2 * axis + 6] += (re + q * im) * curl;
      sums[2 * axis + 7] += (im - q * re) * curl;
    }
  }
  return sums;
}

/** The larger of E² and H² at any point, in watts per square wavelength for each watt into the feed. */
export function densityOf(design: SolidDish): (point: Vec3) => number {
  const feed = feedOf(design);
  const [electric, magnetic] = Object.values(currentsOf(design, feed)).map((currents) =>
    Float64Array.from(currents.flatMap(({ at, moment, phase }) => [...at, ...moment, phase])),
  );
  return (point) => {
    const { e, h, phase } = feed(point);
    const [own, dual] = [radiate(electric, point), radiate(magnetic, point)];
    const direct = [...e, ...h].flatMap((value) => [value * Math.cos(phase), value * Math.sin(phase)]);
    // By duality, a magnetic current's E is minus an electric one's H, and its H is that one's E.
    const squares = direct.map((value, i) => (value + own[i] + (i < 6 ? -dual[i + 6] : dual[i - 6])) ** 2);
    return Math.max(...[0, 6].map((from) => squares.slice(from, from + 6).reduce((sum, each) => sum + each)));
  };
}

/** dBi round both cuts, in the conventions of an MSI file. */
export function cutsOf(
  density: (point: Vec3) => number,
  steps: number,
): Record<'horizontalDbi' | 'verticalDbi', number[]> {
  const far = 1e7;
  const cut = (direction: (rad: number) => Vec3): number[] =>
    Array.from({ length: steps }, (_, i) => {
      const point = scaled(direction(radFromDeg((360 * i) / steps)), far);
      return 10 * Math.log10(2 * K * far * far * density(point));
    });
  return {
    horizontalDbi: cut((rad) => [Math.sin(rad), Math.cos(rad), 0]),
    verticalDbi: cut((rad) => [0, Math.cos(rad), -Math.sin(rad)]),
  };
}
