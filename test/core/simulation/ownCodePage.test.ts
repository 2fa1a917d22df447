import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as library from '../../../src-core/index.ts';
import { sensing } from '../estimation/suites.ts';
import { fly } from './flying.ts';

const page = readFileSync(join(import.meta.dirname, '../../../docs/own-controller.md'), 'utf8');
const [controller, estimator, laws] = [...page.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
const functionOf = (code: string) => new Function(code.replace('export', 'return'))();

it('flies the manual’s controller on the manual’s estimator', () => {
  const sensors = [{ type: 'gyro' }, { type: 'star_tracker', axis: [0, 0, 1] }];
  const document = {
    ...sensing(sensors, { anomaly: 0, duration_s: 300 }),
    initial: { attitude: { axis: [0, 1, 0], angle_deg: 80 } },
  };
  const code = { createController: functionOf(controller), createEstimator: functionOf(estimator) };
  expect(fly(document, { code }).summary.assessment!.passed).toBe(true);
});

it('runs the manual’s calls of the laws', () => {
  const run = new Function(
    'library',
    `${laws.replace(/import (\{[^}]*\}) from 'slewbench'/, 'const $1 = library')}; return torque;`,
  );
  expect(run(library)[0]).toBeCloseTo(-0.004 * 0.1, 12);
});
