import { describe, expect, it } from 'vitest';
import { diagonal } from '../../../../src-core/math/mat3.ts';
import { add, dot, scale, subtract, ZERO, type Vec3 } from '../../../../src-core/math/vec3.ts';
import type { Face, Spacecraft } from '../../../../src-core/spacecraft/Spacecraft.ts';
import { bodyCamera, BODY_VIEWPOINT } from '../../../../src-renderer/view3d/scene/bodyCamera.ts';
import { Hull } from '../../../../src-renderer/view3d/scene/Hull.ts';
import { ARROWHEAD, CUBE, CYLINDER, normalOf, UNTURNED } from '../../../../src-renderer/view3d/scene/meshes.ts';
import { placeCaption } from '../../../../src-renderer/view3d/scene/placeCaption.ts';
import { stretchesWhere } from '../../../../src-renderer/view3d/scene/stretchesWhere.ts';

const close = (values: readonly number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));

function box([a, b, c]: Vec3, mass: number, faces: Face[] = []): Spacecraft {
  const inertia = diagonal(scale([b * b + c * c, a * a + c * c, a * a + b * b], mass / 12));
  return { inertia, faces, axes: new Map(), rods: [], wheels: [], torquers: [], residualDipole: ZERO };
}

const face = (normal: Vec3, arm: Vec3, area = 0.01): Face => ({
  normal,
  arm,
  area,
  dragCoefficient: 2,
  specular: 0,
  diffuse: 0,
});

describe('Hull', () => {
  it('is the uniform box that has the inertia', () => {
    expect(new Hull(box([0.1, 0.2, 0.34], 9), 9).halfSides).toEqual(close([0.05, 0.1, 0.17]));
  });

  it('has the density of a CubeSat if no mass is given', () => {
    expect(new Hull(box([0.1, 0.1, 0.3], 3.99)).halfSides).toEqual(close([0.05, 0.05, 0.15]));
  });

  it('gives a flat plate some thickness', () => {
    expect(new Hull(box([1, 1, 0], 1), 1).halfSides[2]).toBeGreaterThan(0.01);
  });

  it('takes the box from six faces, off the centre of mass, and draws a panel as a plate', () => {
    const [half, centre]: Vec3[] = [
      [0.05, 0.1, 0.15],
      [0, 0.01, -0.02],
    ];
    const walls = UNTURNED.flatMap((axis, i) =>
      [1, -1].map((sign) => face(scale(axis, sign), add(centre, scale(axis, sign * half[i])))),
    );
    const hull = new Hull(box([1, 1, 1], 1, [face([0, 0, 1], [0.4, 0, 0.1], 0.09), ...walls]));
    expect(hull).toMatchObject({ source: 'faces', halfSides: close(half), centre: close(centre) });
    expect(hull.plates).toHaveLength(1);
    expect(Math.max(...hull.plates[0].flat().map(([x]) => x))).toBeCloseTo(0.55);
    expect([hull.exitAlong([0, 0, 1]), hull.exitAlong([0, 0, -1])]).toEqual(close([0.13, 0.17]));
  });
});

describe('meshes', () => {
  it.each(Object.entries({ CUBE, CYLINDER, ARROWHEAD }))('%s faces outwards', (_, mesh) => {
    for (const polygon of mesh) expect(dot(normalOf(polygon), subtract(polygon[0], [0, 0, -0.5]))).toBeGreaterThan(0);
  });
});

describe('Camera', () => {
  const camera = bodyCamera(BODY_VIEWPOINT, 1, { width: 300, height: 200 });

  it('shows right-handed axes with z up', () => {
    const [x, y, z] = UNTURNED.map((axis) => camera.project(axis));
    expect([x.x < 150, y.x > 150, z.y < 100]).toEqual([true, true, true]);
  });

  it('casts a ray through the point that it projects', () => {
    const { x, y } = camera.project(add(camera.eye, scale(camera.rayThrough({ x: 31, y: 170 }), 5)));
    expect([x, y]).toEqual(close([31, 170]));
  });
});

describe('placeCaption', () => {
  const [picture, caption] = [
    { width: 200, height: 200 },
    { width: 40, height: 14 },
  ];

  it('goes outwards, or aside where that is taken', () => {
    const first = placeCaption({ x: 130, y: 100 }, 4, caption, picture, [])!;
    expect(first).toMatchObject({ x: 134, y: 93 });
    const second = placeCaption({ x: 130, y: 100 }, 4, caption, picture, [first])!;
    expect(second.x + 40 <= first.x || Math.abs(second.y - first.y) >= 14).toBe(true);
  });

  it('stays inside the picture, and gives up where there is no room', () => {
    expect(placeCaption({ x: 199, y: 100 }, 4, caption, picture, [])!.x + 40).toBeLessThanOrEqual(200);
    expect(placeCaption({ x: 99, y: 99 }, 4, caption, picture, [{ x: 0, y: 0, ...picture }])).toBeUndefined();
  });
});

it('cuts a line where it stops passing a test', () => {
  const stretches = stretchesWhere(
    [
      [-2, 0, 0],
      [0, 0, 0],
      [2, 0, 0],
    ],
    ([x]) => Math.abs(x) > 0.7,
  );
  expect(stretches.map((points) => points.map(([x]) => x))).toEqual([close([-2, -0.7], 2), close([0.7, 2], 2)]);
});
