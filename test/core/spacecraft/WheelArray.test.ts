import { expect, test } from 'vitest';
import { norm, unit, type Vec3 } from '../../../src-core/math/vec3.ts';
import { WheelArray } from '../../../src-core/spacecraft/WheelArray.ts';

const wheel = (axis: Vec3, failsAt = Infinity) => ({
  axis: unit(axis),
  maxCommand: 1,
  maxMomentum: 10,
  inertia: 0.01,
  failsAt,
  coulombFriction: 0,
  viscousFriction: 0,
});
const pyramid = [wheel([1, 1, 1]), wheel([-1, 1, 1]), wheel([-1, -1, 1]), wheel([1, -1, 1])];
const triad = [wheel([1, 0, 0]), wheel([0, 1, 0]), wheel([0, 0, 1])];
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test('a pyramid keeps the part of its momenta that adds up to nothing', () => {
  expect(new WheelArray(pyramid, 1).bias([4, -2, 4, -2], 0)).toEqual(near([3, -3, 3, -3]));
  expect(new WheelArray(pyramid, 1).bias([4, -2, 4, -2], 100)).toEqual(near([3, -3, 3, -3]));
});

test('three wheels have no bias to keep, and store momentum for a least speed', () => {
  expect(new WheelArray(triad, 1).bias([1, -2, 3], 0)).toEqual([0, 0, 0]);
  expect(new WheelArray(triad, 1).bias([1, -2, 0], 100)).toEqual([2.5, -2.5, 2.5]);
});

test.each([[pyramid], [[...triad, wheel([1, 1, 1])]]])(
  'a least speed raises the bias within the null space',
  (wheels) => {
    const array = new WheelArray(wheels, 1);
    const bias = array.bias([0, 0, 0, 0], 100);
    expect(Math.min(...bias.map(Math.abs))).toBeCloseTo(2.5, 9);
    expect(norm(array.total(bias))).toBeLessThan(1e-9);
  },
);

test('a wheel that fails takes no share', () => {
  const array = new WheelArray([...pyramid.slice(0, 3), wheel([1, -1, 1], 0.5)], 1);
  expect(array.bias([3, -3, 3, -3], 0)).toEqual([0, 0, 0, 0]);
  expect(array.total(array.share([1, 2, 3]))).toEqual(near([1, 2, 3]));
  expect(array.share([1, 2, 3])[3]).toBeCloseTo(0, 12);
});
