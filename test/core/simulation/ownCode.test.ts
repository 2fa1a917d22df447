import { expect, it } from 'vitest';
import type { ControlContext, ControlInput } from '../../../src-core/control/Controller.ts';
import type { EstimatorContext, SensorFrame } from '../../../src-core/estimation/Estimator.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { ActuatorLayout } from '../../../src-core/spacecraft/ActuatorLayout.ts';
import { sensing } from '../estimation/suites.ts';
import { cubesat, fly, messagesOf, missionOf } from './flying.ts';

function createController({ mission }: ControlContext) {
  const { offset } = new ActuatorLayout(mission.spacecraft).wheels;
  return {
    command({ error }: ControlInput, out: Float64Array) {
      for (let k = 0; k < 3; k++) out[offset + k] = -0.004 * error.mrp[k] - 0.02 * error.rateError[k];
    },
  };
}

it('flies the user’s controller, on the user’s estimator, and says so', () => {
  const createEstimator = () => ({
    attitude: Float64Array.of(1, 0, 0, 0),
    rate: new Float64Array(3),
    update({ readings: [gyro, tracker] }: SensorFrame) {
      this.rate.set(gyro);
      if (!Number.isNaN(tracker[0])) this.attitude.set(tracker);
    },
  });
  const document = {
    ...sensing([{ type: 'gyro' }, { type: 'star_tracker', axis: [0, 0, 1] }], { anomaly: 0, tumble: 0 }),
    initial: { attitude: { axis: [0, 1, 0], angle_deg: 80 } },
    duration_s: 300,
  };
  const { summary, warnings } = fly(document, { code: { createController, createEstimator } });
  expect(summary.finalError).toBeLessThan(0.01 * DEGREE);
  expect(messagesOf(warnings)).toMatch(/a controller of your own[^]*an estimator of your own/);
});

it('shows neither of them the truth', () => {
  const seen: (ControlContext['mission'] | EstimatorContext)[] = [];
  const spy =
    <T>(made: T) =>
    (context: ControlContext | EstimatorContext) => (seen.push('mission' in context ? context.mission : context), made);
  const code = {
    createController: spy({ command() {} }),
    createEstimator: spy({ attitude: Float64Array.of(1, 0, 0, 0), rate: new Float64Array(3), update() {} }),
  };
  fly(sensing([{ type: 'magnetometer' }], { duration_s: 2, true_values: { 'spacecraft.inertia_kg_m2[0][0]': 0.14 } }), {
    code,
  });
  expect(seen.map(({ spacecraft }) => spacecraft.inertia[0][0])).toEqual([0.13, 0.13]);
  for (const context of seen) expect(Reflect.get(context, 'initialState')).toBeUndefined();
  // @ts-expect-error A mission with its initial state is the truth, which flight software cannot be given.
  createController({ mission: missionOf(cubesat()), step: 1, delay: 0 });
});

it('judges by the truth, whatever a controller does to its input', () => {
  const command = ({ error, state }: ControlInput) =>
    [error.vector, state.subarray(1)].forEach((values) => values.fill(0));
  expect(fly(cubesat(), { code: { createController: () => ({ command }) } }).summary.finalError).toBeCloseTo(
    90 * DEGREE,
    9,
  );
});

it.each([
  [
    /the controller wrote NaN to out\[3\] at 0 s/,
    { createController: () => ({ command: (_: unknown, out: Float64Array) => void (out[3] = NaN) }) },
  ],
  [/the controller, at 0 s, failed: .*JSON/, { createController: () => ({ command: () => JSON.parse('{') }) }],
  [/must return an object with a method command/, { createController: () => ({}) as never }],
  [
    /the estimator’s rate is not 3 finite numbers at 0 s/,
    { createEstimator: () => ({ attitude: Float64Array.of(1, 0, 0, 0), rate: new Float64Array(2), update() {} }) },
  ],
])('says what is wrong with it: %s', (message, code) => {
  expect(() => fly(cubesat({ simulation: { controller: { type: 'none' } } }), { code })).toThrow(message);
});
