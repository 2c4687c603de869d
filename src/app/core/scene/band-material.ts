// Filled contours. A band value from k up to k + 1 is drawn as band k, and a negative one is left clear.
import { useThree } from '@react-three/fiber';
import { useEffect, useMemo } from 'react';
import { Color, DataTexture, DoubleSide, ShaderMaterial, Vector4 } from 'three';
import { useDisposable } from './use-disposable.ts';

export interface MapBand {
  colour: string;
  opacity: number;
  /** Stripes in screen space, so that the band does not rest on hue alone. */
  hatch?: 'single' | 'cross';
}

/** Where the band values come from. */
export interface ValueShaders {
  vertex: string;
  /** Defines `float bandValue()`. */
  fragment: string;
}

export const MOST_BANDS = 16;
/** Chosen: a map that is out of date keeps this much of its opacity and colour. */
const STALE_STRENGTH = 0.35;

// Values are interpolated first and coloured after, so a band's edge stays sharp however close the camera is.
const colouring = `
  uniform sampler2D bands;
  uniform float strength;
  void main() {
    float value = bandValue();
    float edge = 1.0 - smoothstep(0.4, 1.4, fract(value) / max(fwidth(value), 1e-5));
    if (value < 0.0) discard;
    int band = int(value);
    vec4 colour = texelFetch(bands, ivec2(band, 0), 0);
    vec2 hatch = texelFetch(bands, ivec2(band, 1), 0).xy;
    vec2 stripes = step(mod(gl_FragCoord.x + vec2(1.0, -1.0) * gl_FragCoord.y, 8.0), vec2(1.0));
    float ink = max(band > 0 && value > float(band) ? edge : 0.0, 0.7 * min(1.0, dot(hatch, stripes)));
    vec3 rgb = mix(vec3(0.6), colour.rgb * (1.0 - 0.3 * ink), strength);
    gl_FragColor = vec4(rgb, strength * colour.a * (1.0 + 0.3 * ink));
  }`;

function textureOfBands(bands: readonly MapBand[]): DataTexture {
  const texels = new Uint8Array(2 * 4 * MOST_BANDS);
  for (let i = 0; i < MOST_BANDS; i++) {
    const { colour, opacity, hatch } = bands[Math.min(i, bands.length - 1)];
    const { r, g, b } = new Color(colour).convertLinearToSRGB();
    new Vector4(r, g, b, opacity)
      .multiplyScalar(255)
      .round()
      .toArray(texels, 4 * i);
    texels.set([hatch ? 255 : 0, hatch === 'cross' ? 255 : 0], 4 * (MOST_BANDS + i));
  }
  return Object.assign(new DataTexture(texels, MOST_BANDS, 2), { needsUpdate: true });
}

/** Props for the `primitive` that is a mesh's material. It is drawn just over whatever lies in the same plane. */
export function useBandMaterial(
  shaders: ValueShaders,
  bands: readonly MapBand[],
  isStale: boolean,
): BandProps {
  const texture = useDisposable(useMemo(() => textureOfBands(bands), [bands]));
  const material = useDisposable(
    useMemo(
      () =>
        new ShaderMaterial({
          vertexShader: shaders.vertex,
          fragmentShader: shaders.fragment + colouring,
          uniforms: {
            bands: { value: null },
            strength: { value: 1 },
            values: { value: null },
            samples: { value: [1, 1] },
          },
          transparent: true,
          depthWrite: false,
          side: DoubleSide,
          forceSinglePass: true,
          polygonOffset: true,
          polygonOffsetFactor: -1,
          polygonOffsetUnits: -4,
        }),
      [shaders],
    ),
  );
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => invalidate(), [isStale, invalidate]);
  return {
    object: material,
    attach: 'material',
    'uniforms-bands-value': texture,
    'uniforms-strength-value': isStale ? STALE_STRENGTH : 1,
  };
}

interface BandProps {
  object: ShaderMaterial;
  attach: 'material';
  'uniforms-bands-value': DataTexture;
  'uniforms-strength-value': number;
}
