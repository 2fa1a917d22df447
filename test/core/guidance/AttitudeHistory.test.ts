import { describe, expect, it } from 'vitest';
import { AttitudeHistory } from '../../../src-core/guidance/AttitudeHistory.ts';
import { attitudeHistorySchema } from '../../../src-core/guidance/attitudeHistorySchema.ts';
import {
  conjugate,
  fromAxisAngle,
  fromEuler321,
  multiply,
  rotationAngle,
  toRotationVector,
} from '../../../src-core/math/quaternion.ts';
import { norm, scale, subtract } from '../../../src-core/math/vec3.ts';
import { Instant } from '../../../src-core/time/Instant.ts';

const epoch = '2026-03-01T12:00:00Z';
const historyOf = (...segments: number[][][]) =>
  new AttitudeHistory(
    attitudeHistorySchema.parse({ epoch, segments: segments.map((rows) => ({ rows })) }),
    Instant.parse(epoch),
  );
const aboutZ = (angle: number) => fromAxisAngle([0, 0, 1], angle);

describe('AttitudeHistory', () => {
  const tumble = (t: number) => fromEuler321([0.05 * t, 0.3 * Math.sin(0.04 * t), 0.0004 * t * t]);
  // Every other row has the other sign, as files may.
  const rows = [0, 2, 3, 6, 8, 11, 12].map((t, i) => [t, ...tumble(t).map((value) => value * (-1) ** i)]);
  const history = historyOf(rows);

  it('follows a tumble between uneven rows', () => {
    for (let t = 0; t <= 12; t += 0.25) expect(rotationAngle(history.at(t).attitude, tumble(t))).toBeLessThan(1e-4);
  });

  it('has the rate and the acceleration of its own attitude', () => {
    for (const t of [0.5, 4.1, 11.7]) {
      const [before, now, after] = [t - 1e-4, t, t + 1e-4].map((time) => history.at(time));
      const rate = scale(toRotationVector(multiply(conjugate(before.attitude), after.attitude)), 5000);
      expect(norm(subtract(now.rate, rate))).toBeLessThan(1e-9);
      expect(norm(subtract(now.acceleration, scale(subtract(after.rate, before.rate), 5000)))).toBeLessThan(1e-9);
    }
  });

  it('goes the long way round if the rates say so', () => {
    const spin = historyOf([0, 10].map((t) => [t, ...aboutZ(0.32 * t), 0, 0, 0.32]));
    expect(rotationAngle(spin.at(5).attitude, aboutZ(1.6))).toBeLessThan(1e-9);
  });

  it('jumps at a join, and stays still through a hold beside a quick turn', () => {
    const joined = historyOf(
      [
        [0, ...aboutZ(0)],
        [1, ...aboutZ(0.5)],
        [1000, ...aboutZ(0.5)],
      ],
      [
        [1000, ...aboutZ(2)],
        [1010, ...aboutZ(2)],
      ],
    );
    for (const t of [300, 999.999]) expect(rotationAngle(joined.at(t).attitude, aboutZ(0.5))).toBeLessThan(1e-12);
    expect(rotationAngle(joined.at(1000).attitude, aboutZ(2))).toBeLessThan(1e-12);
  });

  it('refuses rows that are not attitudes in order of time', () => {
    expect(() =>
      historyOf([
        [0, 1, 0, 0, 0],
        [1, 0, 0, 0, 0],
      ]),
    ).toThrow(/length is not 1/);
    expect(() =>
      historyOf([
        [1, 1, 0, 0, 0],
        [1, 1, 0, 0, 0],
      ]),
    ).toThrow(/not later/);
    expect(() =>
      historyOf([
        [0, 1, 0, 0, 0],
        [1, 1, 0, 0],
      ]),
    ).toThrow(/must hold 5 numbers/);
  });
});
