import type { JsonObject } from '../../../src-core/input/json.ts';

/** Lengths along x, y and z, in metres. */
export type BoxSize = readonly [number, number, number];

const AXES = [0, 1, 2];
const tidy = (value: number): number => Number(value.toPrecision(6));
const along = (axis: number, length: number): number[] => AXES.map((i) => (i === axis ? tidy(length) : 0));

/** Of a uniform solid box, about its centre. */
export function boxInertia(mass: number, size: BoxSize): number[][] {
  return AXES.map((axis) => along(axis, (mass * (size[(axis + 1) % 3] ** 2 + size[(axis + 2) % 3] ** 2)) / 12));
}

/** The six faces of a box centred on the body's origin. */
export function boxFaces(size: BoxSize): JsonObject[] {
  return AXES.flatMap((axis) =>
    [1, -1].map((sign) => ({
      area_m2: tidy(size[(axis + 1) % 3] * size[(axis + 2) % 3]),
      normal: along(axis, sign),
      center_m: along(axis, (sign * size[axis]) / 2),
    })),
  );
}
