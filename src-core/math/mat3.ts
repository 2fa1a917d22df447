import { add, cross, dot, scale, type Vec3 } from './vec3.ts';

/** A list of rows. */
export type Mat3 = readonly [Vec3, Vec3, Vec3];

export function diagonal([x, y, z]: Vec3): Mat3 {
  return [
    [x, 0, 0],
    [0, y, 0],
    [0, 0, z],
  ];
}

export function transpose([a, b, c]: Mat3): Mat3 {
  return [
    [a[0], b[0], c[0]],
    [a[1], b[1], c[1]],
    [a[2], b[2], c[2]],
  ];
}

export function transform(m: Mat3, v: Vec3): Vec3 {
  return [dot(m[0], v), dot(m[1], v), dot(m[2], v)];
}

export function matrixProduct(a: Mat3, b: Mat3): Mat3 {
  const columns = transpose(b);
  return [transform(columns, a[0]), transform(columns, a[1]), transform(columns, a[2])];
}

/** m + weight · v vᵀ */
export function addOuter(m: Mat3, v: Vec3, weight: number): Mat3 {
  return [add(m[0], scale(v, weight * v[0])), add(m[1], scale(v, weight * v[1])), add(m[2], scale(v, weight * v[2]))];
}

export function inverse([a, b, c]: Mat3): Mat3 {
  const factor = 1 / dot(a, cross(b, c));
  return transpose([scale(cross(b, c), factor), scale(cross(c, a), factor), scale(cross(a, b), factor)]);
}
