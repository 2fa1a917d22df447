import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COARSE, FINE, NO_GYRO, sensing } from '../estimation/suites.ts';
import { cubesat } from './flying.ts';

const nadir = [{ type: 'point', axis: 'camera', target: { type: 'nadir' } }];

function bytesPerStep(document: object): number {
  const program = join(import.meta.dirname, 'bytesPerStep.ts');
  const words = ['--no-concurrent-recompilation', '--no-concurrent-osr', program, JSON.stringify(document)];
  return Number(execFileSync(process.execPath, words, { encoding: 'utf8' }));
}

// The compiler puts a number on the heap, in 16 bytes, where it passes one to a call that it has not inlined. One new
// Float64Array takes some 200 bytes, so a single one in any step fails this.
it.each([
  [
    'steering to a moving goal',
    { duration_s: 4000, goals: nadir, simulation: { step_s: 0.1, controller: { type: 'mrp_steering' } } },
  ],
  [
    'lp under a disturbance',
    {
      duration_s: 4000,
      goals: nadir,
      simulation: { step_s: 0.1, controller: { type: 'lp' }, disturbances: { gravity_gradient: true } },
    },
  ],
  ['tracking a plan', { duration_s: 400, simulation: { step_s: 0.01 } }],
])(
  'allocates no more than ten boxed numbers’ worth in a step of %s',
  (_, changes) => expect(bytesPerStep(cubesat(changes))).toBeLessThan(10 * 16),
  60_000,
);

// The sensors and the filter each ask the orbit for the Sun, the Earth and the field, and each call may box its time.
it.each([
  ['coarse sensors and the MEKF', COARSE, 'mekf'],
  ['no gyro and the MEKF', NO_GYRO, 'mekf'],
  ['a star tracker and the UKF', FINE, 'ukf'],
])(
  'allocates no more than twenty in a step with %s',
  (_, sensors, type) => {
    const simulation = { step_s: 0.1, disturbances: {}, controller: { type: 'mrp_feedback' }, estimator: { type } };
    expect(bytesPerStep(sensing(sensors, { duration_s: 12_000, simulation }))).toBeLessThan(20 * 16);
  },
  60_000,
);
