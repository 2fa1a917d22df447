import { expect, test } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { describeSweptValue } from '../../../src-core/presentation/plot/describeSweptValue.ts';
import { scenarioCase } from './runs.ts';

test.each([
  ['planner.constraints.wmax', 2 * DEGREE, 'Rate limit = 2°/s'],
  ['planner.passes[1].cost.angle', 100, 'Angle = 100 (Pass 2 › Cost)'],
  ['duration_s', 90, 'Duration = 90 s'],
])('a sweep of %s names its runs in the editors’ words and units', (path, value, name) => {
  expect(describeSweptValue(scenarioCase('plan/two-passes'), path, value)).toBe(name);
});
