import { ColorUtils, Document, VertexLayout, WebIO, type vec4 } from '@gltf-transform/core';
import type { Zones } from '../../field/zones/surface.ts';
import type { Standard } from '../../rules/standard.ts';
import { signOf } from '../../rules/zones.ts';

const OPACITIES = [0.25, 0.5, 0.9];

/** Binary glTF, one node a zone. Vertices are in the site's frame; a root node turns that into glTF's y-up. */
export function glbFromZones({ zones, origin }: Zones, standard: Standard): Promise<Uint8Array> {
  const gltf = new Document();
  const root = gltf.createNode('site').setRotation([-Math.SQRT1_2, 0, 0, Math.SQRT1_2]);
  gltf.getRoot().setDefaultScene(gltf.createScene('zones').addChild(root));
  // Far from zero, as on map coordinates, single precision would spoil the vertices, so the nodes carry the offset.
  const isFar = origin.some((metres) => Math.abs(metres) > 2000);

  zones.forEach(({ id, positions, normals, indices }, level) => {
    const node = gltf.createNode(id).setTranslation(isFar ? origin : [0, 0, 0]);
    root.addChild(node);
    if (indices.length === 0) return;
    const buffer = gltf.getRoot().listBuffers()[0] ?? gltf.createBuffer();
    const accessor = (
      type: 'VEC3' | 'SCALAR',
      array: Float32Array | Uint32Array,
    ): ReturnType<Document['createAccessor']> =>
      gltf
        .createAccessor()
        .setType(type)
        .setArray(array as Float32Array<ArrayBuffer>)
        .setBuffer(buffer);
    const colour = ColorUtils.hexToFactor<vec4>(parseInt(signOf(standard, id).colour.slice(1), 16), [
      0,
      0,
      0,
      OPACITIES[level],
    ]);
    const primitive = gltf
      .createPrimitive()
      .setAttribute(
        'POSITION',
        accessor('VEC3', isFar ? positions : positions.map((metres, i) => metres + origin[i % 3])),
      )
      .setAttribute('NORMAL', accessor('VEC3', normals))
      .setIndices(accessor('SCALAR', indices))
      .setMaterial(
        gltf.createMaterial(id).setBaseColorFactor(colour).setMetallicFactor(0).setAlphaMode('BLEND'),
      );
    node.setMesh(gltf.createMesh(id).addPrimitive(primitive));
  });
  return new WebIO().setVertexLayout(VertexLayout.SEPARATE).writeBinary(gltf);
}
