import { BoxGeometry, SphereGeometry, type BufferGeometry } from 'three';
import { KINDS } from '../../../antenna/kinds/index.ts';
import type { KindRecord } from '../../../antenna/kinds/kind.ts';
import { isPoint, shapeOf } from '../../../antenna/shape.ts';
import { radiatorOf } from '../../../field/emitter.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import type { Antenna, Site } from '../../../site/site.ts';
import { merged, prism, rod, shapeFrom } from './solids.ts';

/** What is drawn. A gain alone, with no size, is a `point`. */
export interface Body {
  housing: KindRecord['housing'] | 'point';
  heightM: number;
  widthM: number;
  depthM: number;
}

const POINT: Body = { housing: 'point', heightM: 0.09, widthM: 0.09, depthM: 0.09 };

/** Where bands give different estimates of the size, the tallest is drawn. */
export function bodyOf(site: Site, antenna: Antenna): Body {
  const radiators = antenna.transmitters.map((transmitter) => radiatorOf(site, antenna, transmitter));
  const shapes = radiators.filter((radiator) => !isPoint(radiator)).map(shapeOf);
  const [tallest] = shapes.sort((a, b) => b.size.heightM - a.size.heightM);
  return tallest ? { housing: KINDS[tallest.kind].housing, ...tallest.size } : POINT;
}

/** Flat at the back and rounded at the front, so that its aim shows from above. */
function radome({ heightM, widthM, depthM }: Body): BufferGeometry {
  const front = Array.from({ length: 11 }, (_, i): Vec2 => {
    const [cos, sin] = [Math.cos((Math.PI * i) / 10), Math.sin((Math.PI * i) / 10)];
    return [(Math.sign(cos) * Math.abs(cos) ** 0.6 * widthM) / 2, (sin ** 0.6 * depthM) / 2];
  });
  const outline: Vec2[] = [...front, [-widthM / 2, -depthM / 2], [widthM / 2, -depthM / 2]];
  return prism(shapeFrom(outline), heightM).translate(0, 0, -heightM / 2);
}

function yagi({ heightM, widthM, depthM }: Body): BufferGeometry {
  const length = Math.max(heightM, widthM);
  const count = Math.max(3, Math.min(18, Math.round((2 * depthM) / length)));
  const elements = Array.from({ length: count }, (_, i) => {
    const [y, half] = [depthM * (i / (count - 1) - 0.5), (length / 2) * (1 - (0.2 * i) / count)];
    return heightM >= widthM
      ? rod([0, y, -half], [0, y, half], 0.008, 5)
      : rod([-half, y, 0], [half, y, 0], 0.008, 5);
  });
  return merged([rod([0, -depthM / 2, 0], [0, depthM / 2, 0], 0.016, 6), ...elements]);
}

function dish({ heightM, depthM }: Body): BufferGeometry {
  const radius = heightM / 2;
  return merged([
    rod([0, -depthM / 2, 0], [0, 0, 0], radius, 24),
    rod([0, -depthM * 1.2, 0], [0, -depthM / 2, 0], radius / 4, 24, radius),
    new BoxGeometry(radius / 2, depthM / 2, radius / 2).translate(0, -depthM * 1.3, 0),
  ]);
}

/** In the antenna's frame: x right, y forward, z up, with the aperture's centre at zero. */
export function geometryOf(body: Body): BufferGeometry {
  const { housing, heightM, widthM } = body;
  if (housing === 'point') return new SphereGeometry(heightM / 2, 16, 10);
  if (housing === 'tube') return rod([0, 0, -heightM / 2], [0, 0, heightM / 2], widthM / 2, 12);
  return { drum: dish, boom: yagi, box: radome }[housing](body);
}
