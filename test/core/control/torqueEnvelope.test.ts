import { expect, it } from 'vitest';
import { torqueEnvelope } from '../../../src-core/control/torqueEnvelope.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { cross, dot, type Vec3 } from '../../../src-core/math/vec3.ts';

const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 2, 0];
const Z: Vec3 = [0, 0, 3];

it.each<[string, Vec3[], number, number, number]>([
  ['nothing', [[0, 0, 0]], 0, 0, 0],
  ['opposed wheels', [X, [-2, 0, 0]], 1, 0, 1],
  ['two wheels', [X, Y], 2, 1, 4],
  ['three rods', [X, Y, Z].map((axis) => cross(axis, [1e-5, 2e-5, -3e-5])), 2, 1, 6],
  ['three wheels', [X, Y, Z], 3, 6, 12],
  [
    'a pyramid',
    [
      [1, 1, 1],
      [-1, 1, 1],
      [-1, -1, 1],
      [1, -1, 1],
    ],
    3,
    12,
    24,
  ],
  ['a hexagonal prism', [X, Y, [1, 1, 0], Z], 3, 8, 18],
])('has the rank, faces and edges of %s', (_, columns, ...expected) => {
  const { rank, faces, edges } = torqueEnvelope(columns);
  expect([rank, faces.length, edges.length]).toEqual(expected);
});

it('encloses the volume that the determinants give, with every face turned outwards', () => {
  const random = new Random('envelope');
  for (let count = 3; count <= 8; count++) {
    const columns = Array.from({ length: count }, () => random.direction());
    const triples = columns.flatMap((a, i) =>
      columns.slice(0, i).flatMap((b, j) => columns.slice(0, j).map((c) => dot(a, cross(b, c)))),
    );
    const cones = torqueEnvelope(columns).faces.flatMap((face) =>
      face.slice(2).map((corner, i) => dot(face[0], cross(face[i + 1], corner)) / 6),
    );
    expect(Math.min(...cones)).toBeGreaterThan(0);
    expect(cones.reduce((a, b) => a + b)).toBeCloseTo(
      triples.reduce((sum, v) => sum + 8 * Math.abs(v), 0),
      9,
    );
  }
});
