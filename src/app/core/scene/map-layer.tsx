import { useMemo, type ReactNode } from 'react';
import {
  DataTexture,
  DataUtils,
  HalfFloatType,
  LinearFilter,
  Matrix4,
  NearestFilter,
  RedFormat,
  ShapeGeometry,
  Vector3,
} from 'three';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { MOST_BANDS, useBandMaterial, type MapBand, type ValueShaders } from './band-material.ts';
import type { MapGrid } from './map-grid.ts';
import { shapeFrom } from './solids.ts';
import { useDisposable } from './use-disposable.ts';

export type { MapBand };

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
  /** It is for the site as it was, and is dimmed. */
  isStale?: boolean;
  /** It is drawn over whatever stands before it. */
  isInFront?: boolean;
}

const FROM_TEXTURE: ValueShaders = {
  vertex: `
    uniform vec2 samples;
    varying vec2 at;
    void main() {
      at = (position.xy + 0.5) / samples;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragment: `
    uniform sampler2D values;
    varying vec2 at;
    float bandValue() { return texture2D(values, at).r; }`,
};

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
export function MapLayer(props: Props): ReactNode {
  const {
    grid,
    values,
    bands,
    outline,
    holes,
    isStepped = false,
    isStale = false,
    isInFront = false,
  } = props;
  const geometry = useDisposable(useMemo(() => geometryOf(grid, outline, holes), [grid, outline, holes]));
  const valueTexture = useDisposable(
    useMemo(() => textureOfValues(values, grid, isStepped), [values, grid, isStepped]),
  );
  const material = useBandMaterial(FROM_TEXTURE, bands, isStale);
  const matrix = useMemo(() => {
    const [across, along] = [new Vector3(...grid.across), new Vector3(...grid.along)];
    const normal = across.clone().cross(along).normalize();
    return new Matrix4().makeBasis(across, along, normal).setPosition(...grid.origin);
  }, [grid]);

  return (
    <mesh geometry={geometry} matrix={matrix} matrixAutoUpdate={false} renderOrder={1}>
      <primitive
        {...material}
        depthTest={!isInFront}
        uniforms-values-value={valueTexture}
        uniforms-samples-value={[grid.columns, grid.rows]}
      />
    </mesh>
  );
}
