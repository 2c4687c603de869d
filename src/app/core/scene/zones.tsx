import { useMemo, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry, Color, DoubleSide, ShaderMaterial } from 'three';
import type { Zone } from '../../../field/zones/surface.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { signOf, type ZoneId } from '../../../rules/zones.ts';
import { useDocument } from '../state/document.ts';
import { useView } from '../state/view.ts';
import { useZones } from '../state/zones.ts';
import { useDisposable } from './use-disposable.ts';

/** Inner zones are denser, striped, and drawn later, so that each keeps its own colour through the others. */
const LOOKS: Record<ZoneId, { opacity: number; hatch: number[]; order: number }> = {
  public: { opacity: 0.16, hatch: [0, 0], order: 3 },
  occupational: { opacity: 0.62, hatch: [1, 0], order: 4 },
  'occupational-x10': { opacity: 0.8, hatch: [1, 1], order: 5 },
};

const vertexShader = `
  varying vec3 facing;
  varying vec3 towardsEye;
  varying float fade;
  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    facing = normalMatrix * normal;
    towardsEye = isOrthographic ? vec3(0.0, 0.0, 1.0) : -seen.xyz;
    fade = isOrthographic ? 1.0 : mix(0.45, 1.0, smoothstep(1.0, 3.5, length(seen.xyz)));
    gl_Position = projectionMatrix * seen;
  }`;

// Clear where it is seen face on and dense at its rim, as a bubble is. It thins close to the eye,
// so that a walker can see through it.
const fragmentShader = `
  uniform vec3 colour;
  uniform float opacity;
  uniform vec2 hatch;
  varying vec3 facing;
  varying vec3 towardsEye;
  varying float fade;
  void main() {
    vec3 normal = normalize(facing + 1e-6);
    float rim = 1.0 - abs(dot(normal, normalize(towardsEye)));
    float light = 0.93 + 0.14 * dot(normal, vec3(-0.35, 0.8, 0.48));
    vec2 stripes = step(mod(gl_FragCoord.x + vec2(1.0, -1.0) * gl_FragCoord.y, 8.0), vec2(1.0));
    float ink = min(1.0, dot(hatch, stripes));
    float alpha = fade * mix(opacity + 0.2 * ink, 0.5 + 0.5 * opacity, rim * rim);
    gl_FragColor = vec4(colour * light * (1.0 - 0.16 * ink), gl_FrontFacing ? alpha : 0.55 * alpha);
  }`;

function geometryOf({ positions, normals, indices }: Zone): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

function materialOf(id: ZoneId, colour: string): ShaderMaterial {
  const uniforms = {
    colour: { value: new Color(colour).convertLinearToSRGB() },
    opacity: { value: LOOKS[id].opacity },
    hatch: { value: LOOKS[id].hatch },
  };
  return new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms,
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
  });
}

/** In the frame of its zones' origin. */
export function ZoneSurface({
  zone,
  colour,
  isShown,
}: {
  zone: Zone;
  colour: string;
  isShown: boolean;
}): ReactNode {
  const geometry = useDisposable(useMemo(() => geometryOf(zone), [zone]));
  const material = useDisposable(useMemo(() => materialOf(zone.id, colour), [zone.id, colour]));
  return (
    <mesh
      geometry={geometry}
      material={material}
      visible={isShown && zone.triangles > 0}
      renderOrder={LOOKS[zone.id].order}
      frustumCulled={false}
    />
  );
}

export function ZoneSurfaces(): ReactNode {
  const zones = useZones((state) => state.zones);
  const standard = standardOf(useDocument(({ site }) => site.standard));
  const shown = useView((view) => view.zones);
  return (
    <group position={zones?.origin}>
      {zones?.zones.map((zone) => (
        <ZoneSurface
          key={zone.id}
          zone={zone}
          colour={signOf(standard, zone.id).colour}
          isShown={shown[zone.id]}
        />
      ))}
    </group>
  );
}
