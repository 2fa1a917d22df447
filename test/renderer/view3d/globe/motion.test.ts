import { describe, expect, it } from 'vitest';
import { attitudeAt } from '../../../../src-core/history/attitudeAt.ts';
import { rotationAngle } from '../../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../../src-core/math/units.ts';
import { angleBetween } from '../../../../src-core/math/vec3.ts';
import { drawableMotion } from '../../../../src-renderer/view3d/globe/drawableMotion.ts';
import { sweepOf } from '../../../../src-renderer/view3d/globe/sweepOf.ts';
import { aboutZ, historyOf, spin } from '../../../core/history/histories.ts';

it('draws a history only up to where it diverged', () => {
  const diverged = spin(
    [0, 1, 2, 3],
    (t) => (t < 3 ? t : NaN),
    (t) => (t < 2 ? 1 : Infinity),
  );
  expect(rotationAngle(attitudeAt(drawableMotion(diverged)!, 3), aboutZ(1))).toBeLessThan(1e-12);
  expect(drawableMotion(historyOf([0], () => [0, 0, 0, 0]))).toBeUndefined();
});

describe('sweepOf', () => {
  it('covers a slew in small steps, both ways from the cursor', () => {
    const history = historyOf([0, 20, 1000], (t) => aboutZ(t === 0 ? 0 : 90 * DEGREE));
    const [before, after] = [sweepOf(history, [1, 0, 0], 10, -1), sweepOf(history, [1, 0, 0], 10, 1)];
    expect(angleBetween(before.at(-1)!, [1, 0, 0])).toBeLessThan(DEGREE);
    expect(angleBetween(after.at(-1)!, [0, 1, 0])).toBeLessThan(DEGREE);
    after.slice(1).forEach((direction, i) => expect(angleBetween(direction, after[i])).toBeLessThan(6.01 * DEGREE));
  });

  it('shows only the nearest part of a long tumble, with no jumps', () => {
    const history = spin(
      Array.from({ length: 86_401 }, (_, i) => i),
      (t) => 0.2 * t,
      () => 0.2,
    );
    const sweep = sweepOf(history, [1, 0, 0], 40_000, 1);
    const steps = sweep
      .slice(1)
      .map((direction, i) => Math.asin(sweep[i][0] * direction[1] - sweep[i][1] * direction[0]));
    expect(Math.min(...steps)).toBeGreaterThan(0);
    expect(steps.reduce((sum, step) => sum + step) / DEGREE).toBeCloseTo(203, -1);
  });
});
