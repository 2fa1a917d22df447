import { expect, test } from 'vitest';
import { schemaAt } from '../../../src-core/scenario/FieldSchema.ts';
import { SCENARIO_SCHEMA as schema } from '../../../src-renderer/stores/scenarioSchema.ts';
import { loadCase, planOf, XYZ } from './planning.ts';

const base = loadCase('plan/half-turn');
const towards = (vector, from_s = 0) => ({
  from_s,
  type: 'point',
  axis: 'camera',
  target: { type: 'direction', vector },
});
const cone = (type, vector, axis = 'camera') => ({
  type,
  axis,
  target: { type: 'direction', vector },
  half_angle_deg: 30,
});
const limited = (constraints) => ({ planner: { constraints } });
const toX = { goals: [towards(XYZ[0])] };

test('a good plan needs none', () => {
  expect(planOf(base).summary.advice).toEqual([]);
});

test.each([
  [
    'a start inside a cone',
    { ...toX, ...limited({ cones: [cone('keep_out', XYZ[2])] }) },
    /^The start lies 30° inside the keep-out cone of camera/,
  ],
  [
    'a goal inside a cone',
    { ...toX, ...limited({ cones: [cone('keep_out', [1, 0.1, 0])] }) },
    /goal \(.*\) lies 24.3° inside the keep-out cone/,
  ],
  [
    'a goal outside a cone',
    { ...toX, ...limited({ cones: [cone('keep_in', XYZ[2])] }) },
    /lies 60° outside the keep-in cone/,
  ],
  [
    'a cone that no roll can keep',
    { ...toX, ...limited({ cones: [cone('keep_in', XYZ[0], 'tracker')] }) },
    /lies 60° outside the keep-in cone of tracker/,
  ],
  [
    'a start that is too fast',
    { initial: { rate_deg_s: [0, 0, 10] }, ...limited({ wmax: 0.05 }) },
    /^The start, at 10°\/s, is over the rate limit of 2.86°\/s/,
  ],
  [
    'a low rate limit',
    limited({ wmax: 0.01 }),
    /ends 11\d° off.*The rate limit is active for 1\d\d s. Raise the rate limit. \(planner.constraints.wmax\)/,
  ],
  [
    'a goal that turns too fast',
    { goals: [{ type: 'point', axis: 'camera', target: { type: 'nadir' } }], ...limited({ wmax: 5e-4 }) },
    /turns at 0.06\d°\/s, over the rate limit/,
  ],
  [
    'small wheels',
    limited({ rw_momentum_limit_scale: 0.01, u_max: [0, 0, 0, 2e-3, 2e-3, 2e-3] }),
    /momentum limit of wheel \d is active for/,
  ],
  [
    'too little time',
    { duration_s: 10 },
    /A wheel is at its torque limit for [\d.]+ s. Raise the share of actuator limits from 0.75.*control_limit_scale/,
  ],
  [
    'a missing axis',
    { spacecraft: { ...base.spacecraft, magnetorquers: [], wheels: base.spacecraft.wheels.slice(0, 1) } },
    /no torque about at least one axis/,
  ],
  [
    'timid weights',
    { planner: { passes: [{ cost: { angle: 1, angle_N: 1 } }] } },
    /so the weights do.*planner.passes\[0\].cost.angle/,
  ],
  [
    'too few iterations',
    {
      planner: {
        starts: 1,
        init_traj: { initcontroller: 0 },
        passes: [{ ilqr: { max_iters: 1 }, auglag: { max_outer_iters: 1 } }],
      },
    },
    /Raise its iterations.*passes\[0\].ilqr.max_iters/,
  ],
  [
    'a goal that is too brief',
    { goals: [towards(XYZ[0]), towards(XYZ[1], 60), towards(XYZ[0], 62)] },
    /^Goal 2 .* is never reached.*It lasts 2 s/,
  ],
])('%s is named', (_, changes, expected) => {
  const document = { ...base, ...changes };
  const { advice, suggestions } = planOf(document).summary;
  expect(advice.join(' ')).toMatch(expected);
  for (const { message, path } of suggestions) {
    expect(message).not.toMatch(/[a-z]_[a-z]/);
    if (path) expect(schemaAt(schema, document, path), path.join('.')).toBeDefined();
  }
});
