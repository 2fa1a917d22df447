import { Cartesian3, Color, Matrix3, Matrix4 } from 'cesium';
import type { Vec3 } from '../../../../src-core/math/vec3.ts';
import type { Pose } from '../../scene/Shape.ts';

export function toCartesian([x, y, z]: Vec3): Cartesian3 {
  return new Cartesian3(x, y, z);
}

/** Cesium stores matrices by column. A matrix, unlike a quaternion or a glTF model, has no other convention to miss. */
export function toModelMatrix({ origin, matrix }: Pose): Matrix4 {
  return Matrix4.fromRotationTranslation(Matrix3.fromRowMajorArray(matrix.flat()), toCartesian(origin));
}

export function toColour(css: string, opacity = 1): Color {
  return Color.fromCssColorString(css).withAlpha(opacity);
}
