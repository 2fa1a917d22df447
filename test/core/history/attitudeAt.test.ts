import { describe, expect, it } from 'vitest';
import { attitudeAt } from '../../../src-core/history/attitudeAt.ts';
import { rotationAngle, type Quaternion } from '../../../src-core/math/quaternion.ts';
import { aboutZ, historyOf, spin } from './histories.ts';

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
