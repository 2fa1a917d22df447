import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cubesat } from './flying.ts';

const nadir = [{ type: 'point', axis: 'camera', target: { type: 'nadir' } }];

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
  (_, changes) => {
    const words = [
      '--no-concurrent-recompilation',
      '--no-concurrent-osr',
      join(import.meta.dirname, 'bytesPerStep.ts'),
      JSON.stringify(cubesat(changes)),
    ];
    expect(Number(execFileSync(process.execPath, words, { encoding: 'utf8' }))).toBeLessThan(10 * 16);
  },
  60_000,
);
