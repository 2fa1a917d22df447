import { diagonal, matrixProduct, transform, transpose, type Mat3 } from '../../../src-core/math/mat3.ts';
import { add, anyPerpendicular, cross, subtract, unit, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Mesh, Pose } from './Shape.ts';

export const UNTURNED: Mat3 = diagonal([1, 1, 1]);

/** A closed circle of radius 1 about the z axis, at a height. */
export function circle(z: number, sides: number): Vec3[] {
  return Array.from({ length: sides + 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / sides;
    return [Math.cos(angle), Math.sin(angle), z];
  });
}

function fan(apex: Vec3, rim: readonly Vec3[]): Vec3[][] {
  return rim.slice(1).map((point, i) => [apex, rim[i], point]);
}

/** The face of a cube from −1 to 1 whose normal is `sign` along an axis, shrunk within its plane by `inset`. */
export function cubeFace(axis: number, sign: number, inset: Vec3 = [0, 0, 0]): Vec3[] {
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  return corners.map(([a, b]) => {
    const point: [number, number, number] = [0, 0, 0];
    point[axis] = sign * (1 - inset[axis]);
    point[u] = a * sign * (1 - inset[u]);
    point[v] = b * (1 - inset[v]);
    return point;
  });
}

export const CUBE: Mesh = [0, 1, 2].flatMap((axis) => [cubeFace(axis, 1), cubeFace(axis, -1)]);

/** Its tip is at the origin and its base at z = −1. */
export const ARROWHEAD: Mesh = [...fan([0, 0, 0], circle(-1, 12)), circle(-1, 12).slice(1).reverse()];

export const FUNNEL_RIM = circle(1, 48);

/** An open cone from the origin to `FUNNEL_RIM`. */
export const FUNNEL: Mesh = fan([0, 0, 0], FUNNEL_RIM.toReversed());

const [bottom, top] = [circle(-1, 24), circle(1, 24)];

/** From z = −1 to 1. */
export const CYLINDER: Mesh = [
  ...top.slice(1).map((point, i) => [bottom[i], bottom[i + 1], point, top[i]]),
  top.slice(1),
  bottom.slice(1).reverse(),
];

/** Stretches a mesh that is round about z, and lays that axis along a unit vector. */
export function poseAlong(origin: Vec3, axis: Vec3, radius: number, length: number): Pose {
  const side = anyPerpendicular(axis);
  const turn = transpose([side, cross(axis, side), axis]);
  return { origin, matrix: matrixProduct(turn, diagonal([radius, radius, length])) };
}

export function place({ origin, matrix }: Pose, point: Vec3): Vec3 {
  return add(origin, transform(matrix, point));
}

export function normalOf([a, b, c]: readonly Vec3[]): Vec3 {
  return unit(cross(subtract(b, a), subtract(c, a)));
}
