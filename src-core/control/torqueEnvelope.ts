import { add, cross, dot, norm, scale, subtract, unit, ZERO, type Vec3 } from '../math/vec3.ts';

/** Every torque that a set of actuators can give together. */
export interface TorqueEnvelope {
  /** A point, a segment, a polygon or a solid. */
  readonly rank: 0 | 1 | 2 | 3;
  /** Convex, and anticlockwise from outside; one if the rank is 2. */
  readonly faces: Vec3[][];
  readonly edges: [Vec3, Vec3][];
}

/** The sine of an angle that is taken as none. */
const FLAT = 1e-7;

/** @param columns The torque of each actuator at its limit, which it can give either way. */
export function torqueEnvelope(columns: readonly Vec3[]): TorqueEnvelope {
  const generators = mergeParallel(columns);
  if (generators.length === 0) return { rank: 0, faces: [], edges: [] };
  if (generators.length === 1) return { rank: 1, faces: [], edges: [[scale(generators[0], -1), generators[0]]] };

  // Each face is parallel to two or more of the generators; all the others are at their limits on it.
  const pairs = generators.flatMap((a, i) => generators.slice(0, i).map((b) => unit(cross(a, b))));
  const normals = mergeParallel(pairs).map(unit);
  const faces = normals.flatMap((normal) => {
    const inPlane = generators.filter((g) => Math.abs(dot(normal, g)) <= FLAT * norm(g));
    const outside = generators.filter((g) => !inPlane.includes(g));
    const centre = outside.reduce((sum, g) => add(sum, scale(g, Math.sign(dot(normal, g)))), ZERO);
    const face = polygon(inPlane, normal).map((corner) => add(corner, centre));
    return outside.length === 0 ? [face] : [face, face.map((corner) => scale(corner, -1)).reverse()];
  });

  // On a solid, two faces run along each edge in opposite ways: keep the one that goes with its generator.
  const sides = faces.flatMap((face) => face.map((corner, i): [Vec3, Vec3] => [corner, face[(i + 1) % face.length]]));
  const forwards = ([from, to]: [Vec3, Vec3]): boolean => {
    const cosines = generators.map((g) => dot(unit(g), unit(subtract(to, from))));
    return Math.max(...cosines) > -Math.min(...cosines);
  };
  return faces.length === 1 ? { rank: 2, faces, edges: sides } : { rank: 3, faces, edges: sides.filter(forwards) };
}

/** Adds up those along one line, and drops those of no size. */
function mergeParallel(vectors: readonly Vec3[]): Vec3[] {
  const largest = Math.max(0, ...vectors.map(norm));
  const merged: Vec3[] = [];
  for (const vector of vectors.filter((v) => norm(v) > 1e-9 * largest)) {
    const i = merged.findIndex((other) => norm(cross(unit(other), unit(vector))) <= FLAT);
    if (i < 0) merged.push(vector);
    else merged[i] = add(merged[i], scale(vector, Math.sign(dot(merged[i], vector))));
  }
  return merged;
}

/** The corners of Σ ±g, anticlockwise about the normal: walk along each generator in order of angle, and back. */
function polygon(generators: readonly Vec3[], normal: Vec3): Vec3[] {
  const [first, ...rest] = generators;
  const toLeft = rest.map((g) => scale(g, Math.sign(dot(normal, cross(first, g)))));
  const ordered = [first, ...toLeft.sort((a, b) => dot(normal, cross(b, a)))];
  const half = [ordered.reduce((corner, g) => subtract(corner, g), ZERO)];
  for (const g of ordered.slice(0, -1)) half.push(add(half[half.length - 1], scale(g, 2)));
  return [...half, ...half.map((corner) => scale(corner, -1))];
}
