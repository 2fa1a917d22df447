import {
  BoundingSphere,
  Cartesian3,
  ColorGeometryInstanceAttribute,
  ComponentDatatype,
  Geometry,
  GeometryAttribute,
  GeometryAttributes,
  GeometryInstance,
  PerInstanceColorAppearance,
  Primitive,
  PrimitiveType,
  type PrimitiveCollection,
} from 'cesium';
import { EARTH_RADIUS } from '../../../../src-core/orbit/constants.ts';
import type { Outline } from '../outlines/Outline.ts';
import { toColour } from './toCesium.ts';

function toInstance({ colour, opacity, stretches }: Outline): GeometryInstance {
  const ends: number[] = [];
  for (const { points } of stretches) {
    for (let i = 0; i + 3 < points.length; i += 3) for (let k = i; k < i + 6; k++) ends.push(points[k]);
  }
  const attributes = new GeometryAttributes();
  attributes.position = new GeometryAttribute({
    componentDatatype: ComponentDatatype.DOUBLE,
    componentsPerAttribute: 3,
    values: new Float64Array(ends),
  });
  const boundingSphere = new BoundingSphere(Cartesian3.ZERO, 1.001 * EARTH_RADIUS);
  return new GeometryInstance({
    geometry: new Geometry({ attributes, primitiveType: PrimitiveType.LINES, boundingSphere }),
    attributes: { color: ColorGeometryInstanceAttribute.fromColor(toColour(colour, opacity)) },
  });
}

/** Coasts and borders as one primitive, which is built when they are first shown. */
export class CesiumOutlines {
  readonly #primitives: PrimitiveCollection;
  #primitive: Primitive | undefined;

  constructor(primitives: PrimitiveCollection) {
    this.#primitives = primitives;
  }

  show(outlines: readonly Outline[]): void {
    if (this.#primitive) this.#primitive.show = outlines.length > 0;
    else if (outlines.length > 0) {
      this.#primitive = new Primitive({
        geometryInstances: outlines.map(toInstance),
        appearance: new PerInstanceColorAppearance({ flat: true, translucent: true }),
        asynchronous: false,
        allowPicking: false,
      });
      this.#primitives.add(this.#primitive);
    }
  }
}
