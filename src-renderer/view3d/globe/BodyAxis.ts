import { formatDirection } from '../../../src-core/guidance/Target.ts';
import { angleBetween, type Vec3 } from '../../../src-core/math/vec3.ts';

export interface BodyAxis {
  readonly name: string;
  readonly vector: Vec3;
}

export function isSameAxis(a: Vec3, b: Vec3): boolean {
  return angleBetween(a, b) < 1e-6;
}

/** "−Y" for a unit vector along an axis of the body; undefined for any other. */
export function bodyAxisName(vector: Vec3): string | undefined {
  const along = vector.findIndex((part) => Math.abs(part) > 1 - 1e-12);
  return along < 0 ? undefined : `${vector[along] < 0 ? '−' : '+'}${'XYZ'[along]}`;
}

export function unnamedAxis(vector: Vec3): BodyAxis {
  return { vector, name: bodyAxisName(vector) ?? formatDirection(vector) };
}

/** The first of each direction. */
export function distinctAxes(axes: readonly BodyAxis[]): BodyAxis[] {
  return axes.filter(({ vector }, i) => axes.findIndex((other) => isSameAxis(other.vector, vector)) === i);
}
