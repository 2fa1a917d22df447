import { describe, expect, it } from 'vitest';
import { DEGREE, RPM } from '../../../src-core/math/units.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { columnOf, cubesat, fly, largestGap, messagesOf, readCase, rowOf, wheel } from '../simulation/flying.ts';

const LAWS = ['mrp_feedback', 'mrp_steering', 'lp'];

describe('wheel friction', () => {
  const rubbing = (controller: object, more = {}) => ({
    ...readCase('feedback/friction'),
    simulation: { controller },
    true_values: Object.fromEntries([0, 1, 2].map((i) => [`spacecraft.wheels[${i}].friction.coulomb_N_m`, 2.4e-5])),
    ...more,
  });

  it.each(LAWS)(
    'leaves %s under 0.1° though it is 20 % above the stated one, from spinning or stopped wheels',
    (type) => {
      for (const more of [{}, { initial: {} }])
        expect(fly(rubbing({ type }, more)).summary.finalError).toBeLessThan(0.1 * DEGREE);
    },
  );

  it.each(LAWS)('is compensated by %s again from the settings that the run records', (type) => {
    const first = fly(rubbing({ type }));
    expect(first.settings.controller).toMatchObject({ friction_compensation: true, Ki: expect.any(Number) });
    expect(fly(rubbing(first.settings.controller)).history).toEqual(first.history);
  });

  it('is left alone under gains of the user’s own, and is then named as the cause of the miss', () => {
    const own = { type: 'mrp_feedback', K: 0.003, P: 0.02 };
    const { summary, history } = fly(rubbing(own));
    expect(history).toEqual(fly(rubbing({ ...own, friction_compensation: false })).history);
    expect(summary.finalError).toBeGreaterThan(1.5 * DEGREE);
    expect(summary.suggestions).toMatchObject([{ path: ['simulation', 'controller', 'friction_compensation'] }]);
    expect(fly(rubbing({ ...own, friction_compensation: true })).summary.finalError).toBeLessThan(0.01 * DEGREE);
  });

  it('is compensated by the plan tracker on request', () => {
    const error = (friction_compensation: boolean) =>
      fly(rubbing({ type: 'plan', friction_compensation }, { duration_s: 120 })).summary.finalError!;
    expect(error(true)).toBeLessThan(error(false) / 5);
  });
});

describe('a known residual dipole', () => {
  const magnetic = (controller: object, spacecraft = {}, residual_dipole = true) =>
    cubesat({
      duration_s: 600,
      spacecraft: { residual_dipole_A_m2: [0.1, -0.05, 0.08], ...spacecraft },
      simulation: { controller, disturbances: { residual_dipole } },
    });

  it.each([
    ['magnetic_pd', { wheels: [] }],
    ['lp', {}],
    ['lp', { magnetorquers: [] }],
  ])('is cancelled by %s with %j', (type, spacecraft) => {
    const attitude = (document: unknown) => rowOf(fly(document).history, 'attitude', -1);
    const undisturbed = attitude(magnetic({ type }, spacecraft, false));
    const left = largestGap(attitude(magnetic({ type, dipole_compensation: false }, spacecraft)), undisturbed);
    expect(largestGap(attitude(magnetic({ type }, spacecraft)), undisturbed)).toBeLessThan(left / 50);
  });

  it('is left alone under gains of the user’s own', () => {
    expect(fly(magnetic({ type: 'lp', p_gain: 0.002, d_gain: 0.02 })).settings.controller).not.toHaveProperty(
      'dipole_compensation',
    );
  });
});

it('warns of a compensation that has nothing to act on', () => {
  const controller = { type: 'lp', friction_compensation: true, dipole_compensation: true };
  expect(checkScenario(cubesat({ simulation: { controller } })).warnings.map(({ path }) => path?.at(-1))).toEqual([
    'friction_compensation',
    'dipole_compensation',
  ]);
});

describe('the least wheel speed', () => {
  const goals = [
    { type: 'attitude', attitude: { axis: [1, 2, 3], angle_deg: 90 }, require: { error_deg: 1, after_s: 250 } },
  ];
  const pyramid = [
    [1, 1, 1],
    [-1, 1, 1],
    [-1, -1, 1],
    [1, -1, 1],
  ].map((axis) => wheel(axis));
  const flight = (type: string, min_wheel_rpm: number, more = {}) =>
    fly(
      cubesat({
        duration_s: 300,
        goals,
        planner: { constraints: { min_wheel_rpm } },
        simulation: { controller: { type } },
        ...more,
      }),
    );

  it.each(LAWS)('is kept by %s through the null space of four wheels, which leaves the body alone', (type) => {
    const [kept, plain] = [500, 0].map((rpm) =>
      flight(type, rpm, { spacecraft: { wheels: pyramid, magnetorquers: [] } }),
    );
    expect(kept.summary.assessment!.passed).toBe(true);
    expect(Math.min(...rowOf(kept.history, 'wheelSpeed', -1).map(Math.abs))).toBeGreaterThan(500 * RPM);
    expect(Math.min(...rowOf(plain.history, 'wheelSpeed', -1).map(Math.abs))).toBeLessThan(100 * RPM);
    expect(largestGap(columnOf(kept.history, 'error'), columnOf(plain.history, 'error'))).toBeLessThan(1e-6);
  });

  it('is kept by lp with three wheels, by momentum that the rods store', () => {
    const late = [{ ...goals[0], require: { error_deg: 1, after_s: 5000 } }];
    expect(flight('lp', 300, { duration_s: 6000, goals: late }).summary.assessment!.passed).toBe(true);
  });

  it('gets a warning from a law that cannot keep it', () => {
    const { warnings, summary } = flight('mrp_feedback', 300);
    expect(messagesOf(warnings)).toMatch(/cannot be kept by this controller/);
    expect(summary.assessment!.passed).toBe(false);
  });
});
