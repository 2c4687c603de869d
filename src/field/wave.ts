import { isPoint, shapeOf } from '../antenna/shape.ts';
import { Recent } from '../base/recent.ts';
import { softnessOf } from '../propagation/materials.ts';
import type { Wave } from '../propagation/rays.ts';
import { MATERIALS } from '../site/site.ts';
import { wavelengthMFromMHz } from '../units/physics.ts';
import type { Emitter } from './emitter.ts';

const waves = new Recent<string, Wave>(2000);

/** What mirrors and shields need to know of an emitter. A size that the site leaves out is the models' estimate. */
export const waveOf = ({ key, radiator }: Pick<Emitter, 'key' | 'radiator'>): Wave =>
  waves.get(key, () => {
    const { frequencyMHz } = radiator;
    const { widthM = 0, heightM = 0 } = isPoint(radiator) ? radiator.size : shapeOf(radiator).size;
    const softness = MATERIALS.map((material) => [material, softnessOf(material, frequencyMHz)]);
    return {
      wavelengthM: wavelengthMFromMHz(frequencyMHz.from),
      halfWidthM: widthM / 2,
      halfHeightM: heightM / 2,
      softness: Object.fromEntries(softness),
    };
  });
