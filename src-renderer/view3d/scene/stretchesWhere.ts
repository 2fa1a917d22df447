import { add, scale, type Vec3 } from '../../../src-core/math/vec3.ts';

/** The last point from `inside` towards `outside` that passes the test. */
function boundary(inside: Vec3, outside: Vec3, test: (point: Vec3) => boolean): Vec3 {
  for (let i = 0; i < 12; i++) {
    const middle = scale(add(inside, outside), 0.5);
    if (test(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The stretches of a line that pass a test. */
export function stretchesWhere(points: readonly Vec3[], test: (point: Vec3) => boolean): Vec3[][] {
  const stretches: Vec3[][] = [];
  let current: Vec3[] | undefined;
  points.forEach((point, i) => {
    if (test(point)) {
      if (!current) stretches.push((current = i > 0 ? [boundary(point, points[i - 1], test)] : []));
      current.push(point);
    } else if (current) {
      current.push(boundary(points[i - 1], point, test));
      current = undefined;
    }
  });
  return stretches;
}
