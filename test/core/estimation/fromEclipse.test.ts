import { expect, it } from 'vitest';
import { columnOf, fly, messagesOf } from '../simulation/flying.ts';
import { ANOMALY, CELLS, COARSE, FINE, mean, MEMS_GYRO, NO_GYRO, sensing } from './suites.ts';

/** 99.7 % of the values of an honest NEES are under this. */
const THREE_SIGMA_NEES = 14.2;

// A slow tumble is the hardest start: the one known direction then hardly moves in the body.
it.each<[string, string, object[], number, number]>([
  ['coarse sensors', 'mekf', COARSE, ANOMALY.eclipse, 16],
  ['coarse sensors', 'ukf', COARSE, ANOMALY.eclipse, 8],
  ['no gyro', 'mekf', NO_GYRO, ANOMALY.eclipse, 8],
  ['no gyro', 'ukf', NO_GYRO, ANOMALY.eclipse, 3],
  ['a star tracker', 'mekf', FINE, ANOMALY.eclipse, 8],
  ['a gyro and Sun cells alone', 'mekf', [MEMS_GYRO, ...CELLS], ANOMALY.sunlit - 20, 16],
])(
  'is honest from its first reading of one direction, with %s (%s)',
  (_, type, sensors, anomaly, count) => {
    const flights = Array.from({ length: count }, (_, i) => {
      const simulation = { estimator: { type }, controller: { type: i % 2 === 0 ? 'none' : 'bdot' } };
      return fly(sensing(sensors, { seed: 20 + i, anomaly, tumble: 0.1, duration_s: 500, simulation }), {
        signals: ['attitudeNees'],
      });
    });
    const values = flights.flatMap(({ history }) => columnOf(history, 'attitudeNees'));
    expect(mean(values)).toBeGreaterThan(1.5);
    expect(mean(values)).toBeLessThan(4);
    expect(mean(values.map((value) => Number(value < THREE_SIGMA_NEES)))).toBeGreaterThan(0.97);
    expect(messagesOf(flights.flatMap(({ warnings }) => warnings))).not.toMatch(/outlier|dead|stuck|afresh|disagrees/);
  },
  60_000,
);

it('warns that Sun cells alone may mislead it', () => {
  const warningsWith = (sensors: object[]) => messagesOf(fly(sensing(sensors, { duration_s: 20 })).warnings);
  expect(warningsWith([MEMS_GYRO, ...CELLS])).toMatch(/the stated uncertainty can be far too small/);
  expect(warningsWith(COARSE)).toBe('');
});
