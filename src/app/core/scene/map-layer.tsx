import { useMemo, type ReactNode } from 'react';
import {
  Color,
  DataTexture,
  DataUtils,
  DoubleSide,
  HalfFloatType,
  LinearFilter,
  Matrix4,
  NearestFilter,
  RedFormat,
  ShaderMaterial,
  ShapeGeometry,
  Vector3,
  Vector4,
} from 'three';
import type { Vec2 } from '../../../geometry/vectors.ts';
import type { MapGrid } from './map-grid.ts';
import { shapeFrom } from './solids.ts';
import { useDisposable } from './use-disposable.ts';

export interface MapBand {
  colour: string;
  opacity: number;
  /** Stripes in screen space, so that the band does not rest on hue alone. */
  hatch?: 'single' | 'cross';
}

interface Props {
  grid: MapGrid;
  /** One for each sample. From k up to k + 1 is drawn as `bands[k]`; NaN or a negative value is left clear. */
  values: ArrayLike<number>;
  /** At most 16. */
  bands: readonly MapBand[];
  /** Cuts a level grid to this shape. */
  outline?: readonly Vec2[];
  holes?: readonly Vec2[][];
  /** For values that name categories, between which nothing may be interpolated. */
  isStepped?: boolean;
}

const MOST_BANDS = 16;

const vertexShader = `
  uniform vec2 samples;
  varying vec2 at;
  void main() {
    at = (position.xy + 0.5) / samples;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

// Values are interpolated first and coloured after, so a band's edge stays sharp however close the camera is.
const fragmentShader = `
  uniform sampler2D values;
  uniform sampler2D bands;
  varying vec2 at;
  void main() {
    float value = texture2D(values, at).r;
    float edge = 1.0 - smoothstep(0.4, 1.4, fract(value) / max(fwidth(value), 1e-5));
    if (value < 0.0) discard;
    int band = int(value);
    vec4 colour = texelFetch(bands, ivec2(band, 0), 0);
    vec2 hatch = texelFetch(bands, ivec2(band, 1), 0).xy;
    vec2 stripes = step(mod(gl_FragCoord.x + vec2(1.0, -1.0) * gl_FragCoord.y, 8.0), vec2(1.0));
    float ink = max(band > 0 && value > float(band) ? edge : 0.0, 0.7 * min(1.0, dot(hatch, stripes)));
    gl_FragColor = vec4(colour.rgb * (1.0 - 0.3 * ink), colour.a + 0.3 * ink * colour.a);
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

function textureOfValues(
  values: ArrayLike<number>,
  { columns, rows }: MapGrid,
  isStepped: boolean,
): DataTexture {
  const halves = new Uint16Array(values.length);
  for (let i = 0; i < values.length; i++) {
    halves[i] = DataUtils.toHalfFloat(values[i] >= 0 ? Math.min(values[i], MOST_BANDS - 0.5) : -1);
  }
  const filter = isStepped ? NearestFilter : LinearFilter;
  const texture = new DataTexture(halves, columns, rows, RedFormat, HalfFloatType);
  return Object.assign(texture, { minFilter: filter, magFilter: filter, needsUpdate: true });
}

/** In the grid's own coordinates, which count samples. */
function geometryOf(
  { origin, across, along, columns, rows }: MapGrid,
  outline?: readonly Vec2[],
  holes: readonly Vec2[][] = [],
): ShapeGeometry {
  const inGrid = (ring: readonly Vec2[]): Vec2[] =>
    ring.map(([x, y]) => [(x - origin[0]) / across[0], (y - origin[1]) / along[1]]);
  const corners: Vec2[] = outline
    ? inGrid(outline)
    : [
        [0, 0],
        [columns - 1, 0],
        [columns - 1, rows - 1],
        [0, rows - 1],
      ];
  return new ShapeGeometry(shapeFrom(corners, [0, 0], holes.map(inGrid)));
}

/** Values on a plane, drawn as filled contours. */
export function MapLayer({ grid, values, bands, outline, holes, isStepped = false }: Props): ReactNode {
  const geometry = useDisposable(useMemo(() => geometryOf(grid, outline, holes), [grid, outline, holes]));
  const valueTexture = useDisposable(
    useMemo(() => textureOfValues(values, grid, isStepped), [values, grid, isStepped]),
  );
  const bandTexture = useDisposable(useMemo(() => textureOfBands(bands), [bands]));
  const material = useDisposable(
    useMemo(
      () =>
        new ShaderMaterial({
          vertexShader,
          fragmentShader,
          uniforms: { values: { value: null }, bands: { value: null }, samples: { value: [1, 1] } },
          transparent: true,
          depthWrite: false,
          side: DoubleSide,
          polygonOffset: true,
          polygonOffsetFactor: -1,
          polygonOffsetUnits: -4,
        }),
      [],
    ),
  );
  const matrix = useMemo(() => {
    const [across, along] = [new Vector3(...grid.across), new Vector3(...grid.along)];
    const normal = across.clone().cross(along).normalize();
    return new Matrix4().makeBasis(across, along, normal).setPosition(...grid.origin);
  }, [grid]);

  return (
    <mesh geometry={geometry} matrix={matrix} matrixAutoUpdate={false} renderOrder={1}>
      <primitive
        object={material}
        attach="material"
        uniforms-values-value={valueTexture}
        uniforms-bands-value={bandTexture}
        uniforms-samples-value={[grid.columns, grid.rows]}
      />
    </mesh>
  );
}
