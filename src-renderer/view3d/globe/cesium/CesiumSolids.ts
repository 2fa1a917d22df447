import {
  BoundingSphere,
  ColorGeometryInstanceAttribute,
  ComponentDatatype,
  Geometry,
  GeometryAttribute,
  GeometryAttributes,
  GeometryInstance,
  PerInstanceColorAppearance,
  Primitive,
  type PrimitiveCollection,
} from 'cesium';
import { LIGHT } from '../../scene/light.ts';
import { normalOf } from '../../scene/meshes.ts';
import type { Mesh, Solid } from '../../scene/Shape.ts';
import { toColour, toModelMatrix } from './toCesium.ts';

const SHADED = `
in vec3 v_positionEC;
in vec3 v_normalEC;
in vec4 v_color;
void main() {
  vec3 normal = faceforward(normalize(v_normalEC), v_positionEC, v_normalEC);
  float lit = max(0.0, dot(normal, vec3(${LIGHT.direction.join(', ')})));
  out_FragColor = vec4(v_color.rgb * mix(${LIGHT.ambient}, 1.0, lit), v_color.a);
}`;

function toGeometry(mesh: Mesh): Geometry {
  const triangles = mesh.flatMap((face) => face.slice(2).map((point, i) => [face[0], face[i + 1], point]));
  const positions = triangles.flat(2);
  const attributes = new GeometryAttributes();
  attributes.position = new GeometryAttribute({
    componentDatatype: ComponentDatatype.DOUBLE,
    componentsPerAttribute: 3,
    values: new Float64Array(positions),
  });
  attributes.normal = new GeometryAttribute({
    componentDatatype: ComponentDatatype.FLOAT,
    componentsPerAttribute: 3,
    values: new Float32Array(triangles.flatMap((triangle) => triangle.flatMap(() => normalOf(triangle)))),
  });
  return new Geometry({ attributes, boundingSphere: BoundingSphere.fromVertices(positions) });
}

function toPrimitive({ mesh, colour, opacity, flat }: Solid): Primitive {
  return new Primitive({
    geometryInstances: new GeometryInstance({
      geometry: toGeometry(mesh),
      attributes: { color: ColorGeometryInstanceAttribute.fromColor(toColour(colour, opacity)) },
    }),
    appearance: new PerInstanceColorAppearance({
      flat,
      translucent: opacity !== undefined,
      fragmentShaderSource: flat ? undefined : SHADED,
    }),
    // Cesium's workers can build only its own kinds of geometry.
    asynchronous: false,
    allowPicking: false,
    compressVertices: false,
  });
}

/** Keeps Cesium's primitives like a list of solids. One that is still wanted is only moved, not built again. */
export class CesiumSolids {
  readonly #primitives: PrimitiveCollection;
  #shown: { solid: Solid; primitive: Primitive }[] = [];

  constructor(primitives: PrimitiveCollection) {
    this.#primitives = primitives;
  }

  show(solids: readonly Solid[]): void {
    const spare = this.#shown;
    this.#shown = solids.map((solid) => {
      const index = spare.findIndex(({ solid: old }) =>
        (['mesh', 'colour', 'opacity', 'flat'] as const).every((key) => old[key] === solid[key]),
      );
      const primitive = index >= 0 ? spare.splice(index, 1)[0].primitive : toPrimitive(solid);
      if (index < 0) this.#primitives.add(primitive);
      primitive.modelMatrix = toModelMatrix(solid.pose);
      return { solid, primitive };
    });
    for (const { primitive } of spare) this.#primitives.remove(primitive);
  }
}
