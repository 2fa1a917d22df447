import { describe, expect, it } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { planOfRun } from '../../../src-core/scenario/PlanToFly.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import { columnOf, cubesat, fly, messagesOf, patientHost, RODS, rowOf, wheel, WHEELS, XYZ } from './flying.ts';

const document = cubesat({ duration_s: 100 });
const stored = (shortest: boolean) =>
  planOfRun({
    name: 'Plan 1',
    scenario: document,
    result: planScenario(parseScenario(document).scenario, patientHost, { shortest }),
  });
const plan = stored(false);

describe('a stored plan', () => {
  it('is flown as it is, and nothing is planned', () => {
    const labels = new Set<string>();
    const host = { ...patientHost, report: ({ label }: { label: string }) => labels.add(label) };
    const { summary, planned, history, warnings } = simulateScenario(parseScenario(document).scenario, host, { plan });
    expect([...labels]).toEqual(['Simulating']);
    expect(planned!.signals.attitude).toEqual(plan.history.signals.attitude);
    expect(Math.max(...columnOf(history, 'trackingError'))).toBeLessThan(0.5 * DEGREE);
    expect(summary).toMatchObject({ flownPlan: { name: 'Plan 1', shortest: false }, assessment: { passed: true } });
    expect(warnings).toEqual([]);
  });

  it('is followed with its own gains', () => {
    const changed = { ...document, initial: { attitude: { axis: [1, 0, 0], angle_deg: 5 } } };
    const openLoop = { ...plan, gains: { ...plan.gains, values: plan.gains.values.map(() => 0) } };
    expect(fly(changed, { plan }).summary.finalError).toBeLessThan(0.1 * DEGREE);
    expect(fly(changed, { plan: openLoop }).summary.finalError).toBeGreaterThan(4 * DEGREE);
  });

  it('may be a shortest manoeuvre, which is flown for its own length', () => {
    const shortest = stored(true);
    const { history, summary } = fly(document, { plan: shortest });
    expect(history.t.at(-1)).toBe(shortest.history.t.at(-1));
    expect(history.t.at(-1)).toBeLessThan(50);
    expect(summary.assessment!.goals).toMatchObject([{ met: true }]);
  });

  it.each([
    [/start: is 2026-03-02.* Plan 1 cannot be flown/, { start: '2026-03-02T00:00:00Z' }],
    [/duration_s: is 120 s, but the plan was made for 100 s/, { duration_s: 120 }],
    [
      /spacecraft.wheels: the spacecraft has 4 wheels, but the plan commands 3/,
      { spacecraft: { wheels: [...WHEELS, wheel([1, 1, 1])] } },
    ],
  ])('is refused for another start, duration or number of actuators: %s', (message, changes) => {
    expect(() => fly(cubesat({ duration_s: 100, ...changes }), { plan })).toThrow(message);
  });

  it('warns of each other change that it rests on, and of no other', () => {
    const paths = (changes: object) =>
      fly(cubesat({ duration_s: 100, ...changes }), { plan }).warnings.map(({ path }) => path?.join('.'));
    expect(paths({ initial: { rate_deg_s: [0.1, 0, 0] }, simulation: { controller: { type: 'lp' } } })).toEqual([
      'initial.rate_deg_s',
      'simulation.controller',
    ]);
    expect(
      paths({
        name: 'Other',
        spacecraft: { mass_kg: 13 },
        start: '2026-03-01T01:00:00+01:00',
        simulation: { step_s: 0.5 },
      }),
    ).toEqual([]);
  });
});

it('flies a plan of activities with its schedule, but not once an activity has changed', () => {
  const asking = (error_deg: number) => {
    const goal = { type: 'point', axis: 'camera', target: { type: 'nadir' }, require: { error_deg } };
    return cubesat({
      duration_s: 600,
      activities: [{ name: 'Look down', duration_s: 20, window: { type: 'sunlight' }, goal }],
    });
  };
  const result = planScenario(parseScenario(asking(1)).scenario, patientHost);
  const scheduled = planOfRun({ name: 'Plan 1', scenario: asking(1), result });
  const { summary, warnings } = fly(asking(1), { plan: scheduled });
  expect(summary.schedule!.placed).toHaveLength(1);
  expect(summary.assessment!.goals).toContainEqual(
    expect.objectContaining({ name: 'Look down', requirementMet: true }),
  );
  expect(warnings).toEqual([]);
  expect(() => fly(asking(1e-4), { plan: scheduled })).toThrow(/activities: have changed since the schedule was made/);
});

describe('a flight that fails names its cause', () => {
  const causes = (changes: Record<string, unknown>) => messagesOf(fly(cubesat(changes)).summary.suggestions!);

  it('a full wheel, which passes its limit by no more than a step of torque', () => {
    const changes = { initial: { rate_deg_s: [12, 0, 0] }, simulation: { controller: { type: 'mrp_feedback' } } };
    const { summary, warnings } = fly(cubesat(changes));
    expect(causes(changes)).toMatch(/Wheel 1 is full/);
    expect(summary.peakMomentumShare).toBeLessThan(1 + 0.002 / 0.015);
    expect(messagesOf(warnings)).toMatch(/a wheel reached 1\d\d % of its momentum limit/);
  });

  it('a saturated rod', () => {
    const goals = [{ type: 'free', require: { rate_deg_s: 0.5, after_s: 150 } }];
    expect(
      causes({
        goals,
        spacecraft: { wheels: [], magnetorquers: RODS },
        initial: { rate_deg_s: [10, 10, 10] },
        simulation: { controller: { type: 'bdot' } },
      }),
    ).toMatch(/dipole of magnetorquer \d is saturated/);
  });

  it('commands that come too late', () => {
    const simulation = { command_delay_steps: 6, controller: { type: 'bdot' } };
    expect(
      causes({
        goals: [],
        duration_s: 1500,
        spacecraft: { wheels: [] },
        initial: { rate_deg_s: [20, 0, 0] },
        simulation,
      }),
    ).toMatch(/^The commands come too late/);
    expect(
      causes({ simulation: { command_delay_steps: 5, controller: { type: 'mrp_feedback', K: 0.01, P: 0.04 } } }),
    ).toMatch(/^The commands come too late/);
  });

  it('and one that passes names none', () => {
    expect(causes({ simulation: { controller: { type: 'lp' } } })).toBe('');
  });
});

it('records the commanded wheel torque beside the applied one', () => {
  const { history } = fly(
    cubesat({
      duration_s: 3,
      simulation: { command_delay_steps: 1, controller: { type: 'rate_servo', rate_deg_s: [30, 0, 0], P: 0.02 } },
    }),
  );
  expect(rowOf(history, 'commandedWheelTorque', 0)[0]).toBeCloseTo(0.02 * 30 * DEGREE, 12);
  expect(columnOf(history, 'wheelCommand').slice(0, 2)).toEqual([0, 0.002]);
});

it('says that the plan tracker does not read the magnetometers', () => {
  const navigation = { magnetometers: XYZ.map((axis) => ({ axis, noise_T: 1e-6 })) };
  expect(messagesOf(parseScenario(cubesat({ simulation: { navigation } })).warnings)).toMatch(
    /only recorded, because the plan tracker/,
  );
});
