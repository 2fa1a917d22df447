import { describe, expect, it } from 'vitest';
import { fromAxisAngle, rotationAngle, type Quaternion } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween } from '../../../src-core/math/vec3.ts';
import { attitudeAt } from '../../../src-renderer/globe/attitudeAt.ts';
import { drawableMotion } from '../../../src-renderer/globe/drawableMotion.ts';
import { sweepOf } from '../../../src-renderer/globe/sweepOf.ts';
import { historyOf } from './helpers.ts';

const aboutZ = (angle: number) => fromAxisAngle([0, 0, 1], angle);

function spin(times: number[], angleAt: (t: number) => number, rateAt: (t: number) => number) {
  const { t, signals } = historyOf(times, (time) => aboutZ(angleAt(time)));
  return { t, signals: { ...signals, rate: Float64Array.from(times.flatMap((time) => [0, 0, rateAt(time)])) } };
}

describe('attitudeAt', () => {
  it('holds the ends, and takes q and −q for the same attitude', () => {
    const history = historyOf([0, 10], (t) =>
      t === 0 ? aboutZ(0) : (aboutZ(1).map((x) => -x) as unknown as Quaternion),
    );
    expect(rotationAngle(attitudeAt(history, -5), aboutZ(0))).toBeLessThan(1e-12);
    expect(rotationAngle(attitudeAt(history, 2.5), aboutZ(0.25))).toBeLessThan(1e-12);
    expect(rotationAngle(attitudeAt(history, 99), aboutZ(1))).toBeLessThan(1e-12);
  });

  it('follows an accelerating tumble of more than half a turn between samples', () => {
    const angleAt = (t: number) => 0.3 * t + 0.01 * t * t;
    const history = spin([0, 10, 20], angleAt, (t) => 0.3 + 0.02 * t);
    for (const t of [1, 5, 9.5, 13])
      expect(rotationAngle(attitudeAt(history, t), aboutZ(angleAt(t)))).toBeLessThan(1e-12);
  });
});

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
