import { describe, expect, it } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { columnOf, fly, messagesOf, rowOf } from '../simulation/flying.ts';
import {
  ANOMALY,
  CELLS,
  COARSE,
  FINE,
  GOOD_GYRO,
  MAGNETOMETER,
  mean,
  MEMS_GYRO,
  NO_GYRO,
  rms,
  sensing,
  TRACKER,
} from './suites.ts';

type Choices = NonNullable<Parameters<typeof sensing>[1]>;

const pointing = { controller: { type: 'lp' } };
const late = [
  { ...GOOD_GYRO, every_s: 2, delay_s: 1 },
  { ...TRACKER, every_s: 5, delay_s: 3 },
  { ...MAGNETOMETER, delay_s: 2 },
  ...CELLS,
];
const askew = COARSE.map((sensor) => ({ ...sensor, scale_error: 0.02, misalignment_deg: 0.5 }));
const wrongModel = {
  simulation: { ...pointing, disturbances: { gravity_gradient: true, residual_dipole: true } },
  true_values: {
    'spacecraft.inertia_kg_m2[0][0]': 0.137,
    'spacecraft.residual_dipole_A_m2[0]': 0.03,
    'spacecraft.wheels[0].axis[1]': 0.01,
  },
};

describe('over runs from random attitudes, the mean NEES is near its ideal of 3', () => {
  it.each<[string, string, object[], Choices, number]>([
    ['with coarse sensors, into an eclipse', 'mekf', COARSE, { anomaly: ANOMALY.dusk, duration_s: 1200 }, 2],
    ['with coarse sensors, into an eclipse', 'ukf', COARSE, { anomaly: ANOMALY.dusk, duration_s: 1200 }, 2],
    ['from a tumble of 20°/s', 'mekf', COARSE, { tumble: 20 }, 0.5],
    ['from a start in eclipse', 'mekf', COARSE, { anomaly: ANOMALY.eclipse, duration_s: 1200 }, 1.5],
    ['with no gyro and a wrong model', 'mekf', NO_GYRO, wrongModel, 1.5],
    ['with no gyro', 'ukf', NO_GYRO, { duration_s: 400 }, 1],
    ['with a star tracker', 'mekf', FINE, {}, 0.1],
    ['with slow and late sensors, while slewing', 'mekf', late, { simulation: pointing }, 0.5],
    ['with scale errors and misalignments', 'mekf', askew, { tumble: 2 }, 1.5],
  ])(
    '%s (%s)',
    (_, type, sensors, choices, finalDegrees) => {
      const flights = Array.from({ length: 8 }, (_, i) =>
        fly(sensing(sensors, { ...choices, seed: i + 1, simulation: { ...choices.simulation, estimator: { type } } }), {
          signals: ['attitudeNees', 'knowledgeError'],
        }),
      );
      const nees = mean(flights.flatMap(({ history }) => columnOf(history, 'attitudeNees')));
      expect(nees).toBeGreaterThan(2);
      expect(nees).toBeLessThan(4.5);
      expect(rms(flights.map(({ history }) => rowOf(history, 'knowledgeError', -1)[0]))).toBeLessThan(
        finalDegrees * DEGREE,
      );
      expect(messagesOf(flights.flatMap(({ warnings }) => warnings))).not.toMatch(
        /outlier|dead|stuck|afresh|disagrees/,
      );
    },
    60_000,
  );
});

it.each(['plan', 'mrp_feedback', 'mrp_steering', 'lp'])('lets %s reach its goal', (type) => {
  expect(
    fly(sensing(COARSE, { duration_s: 400, simulation: { controller: { type } } })).summary.finalError,
  ).toBeLessThan(1.5 * DEGREE);
});

it.each(['bdot', 'magnetic_pd', 'rate_servo'])('lets %s slow a tumble', (type) => {
  expect(
    fly(sensing(COARSE, { tumble: 3, duration_s: 1000, goals: [], simulation: { controller: { type } } } as Choices))
      .summary.finalRate,
  ).toBeLessThan(2 * DEGREE);
});

it('finds the biases', () => {
  const { history } = fly(sensing(COARSE, { tumble: 2 }));
  const miss = (estimated: 'estimatedGyroBias' | 'estimatedMagnetometerBias', truth: 'gyroBias' | 'magnetometerBias') =>
    rms(rowOf(history, estimated, -1).map((value, k) => value - rowOf(history, truth, -1)[k])) /
    rms(rowOf(history, truth, -1));
  expect(miss('estimatedGyroBias', 'gyroBias')).toBeLessThan(0.03);
  expect(miss('estimatedMagnetometerBias', 'magnetometerBias')).toBeLessThan(0.1);
});

it('guides by the GPS receiver’s position', () => {
  const goals = [{ type: 'point', axis: 'camera', target: { type: 'nadir' } }];
  const jitter = (position_noise_m: number) =>
    rms(
      columnOf(
        fly(
          sensing(
            [
              { type: 'gyro' },
              { type: 'magnetometer' },
              { type: 'sun_sensor', axis: [1, 0, 0], half_angle_deg: 180 },
              { type: 'gps', position_noise_m },
            ],
            { goals, simulation: pointing } as Choices,
          ),
        ).history,
        'error',
      ).slice(400),
    );
  expect(jitter(1e5)).toBeGreaterThan(10 * jitter(0));
});

it.each([
  [/gyro 1 \(gyro1\) is dead: it gives no readings from 299 s on/, [{ ...MEMS_GYRO, fails_at_s: 300 }, ...NO_GYRO]],
  [/gyro 1 \(gyro1\) is stuck on one reading from 299 s on/, [{ ...MEMS_GYRO, sticks_at_s: 300 }, ...NO_GYRO]],
  [/gyro 2 \(gyro2\) is dead/, [MEMS_GYRO, { ...GOOD_GYRO, fails_at_s: 300 }, ...NO_GYRO]],
  [/Boom \(magnetometer1\) is stuck/, [MEMS_GYRO, { ...MAGNETOMETER, name: 'Boom', sticks_at_s: 300 }, ...CELLS]],
  [
    /star tracker 1 \(star_tracker1\) is dead/,
    [...COARSE, { ...TRACKER, sun_exclusion_deg: 0, earth_exclusion_deg: 0, fails_at_s: 100 }],
  ],
])('survives and says that %s', (message, sensors) => {
  const { history, warnings } = fly(sensing(sensors));
  expect(warnings).toHaveLength(1);
  expect(messagesOf(warnings)).toMatch(message);
  expect(Math.max(...columnOf(history, 'knowledgeError').slice(250))).toBeLessThan(2 * DEGREE);
});
