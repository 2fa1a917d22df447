import { describe, expect, it } from 'vitest';
import { goalAt } from '../../../src-core/guidance/Goal.ts';
import { fromRotationVector } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { BudgetWatch } from '../../../src-core/requirements/budget/BudgetWatch.ts';
import { campaignBudget } from '../../../src-core/requirements/budget/campaignBudget.ts';
import { budgetRecord } from '../../../src-core/requirements/budget/describeBudget.ts';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { cubesat, fly, messagesOf, missionOf, patientHost } from './flying.ts';

const still = { type: 'attitude', attitude: { mrp: [0, 0, 0] } };
const feedback = { type: 'mrp_feedback', K: 0.004, P: 0.02 };
const noisy = { controller: feedback, navigation: { attitude: { noise_deg: 0.1 } } };

it('gives the closed forms of an offset with a sine on it, across the line of sight and about it', () => {
  const [offset, swing, roll] = [1e-3, 2e-4, 5e-4];
  const { goals } = missionOf(cubesat({ goals: [still] }));
  const watch = BudgetWatch.of(goalAt(goals, 0), 0, { confidence_percent: 90, window_s: 10, sources: false })!;
  // Uneven samples, as a plan's knots are, must count by their time.
  for (let t = 0; t <= 200; t += t % 5 < 2.5 ? 0.005 : 0.02) {
    const state = Float64Array.of(
      ...fromRotationVector([offset + swing * Math.sin((2 * Math.PI * t) / 5), 0, roll]),
      0,
      0,
      0,
    );
    watch.add({ t, state, believedAttitude: Float64Array.of(1, 0, 0, 0) });
  }
  const { indices } = watch.result().budget!;
  expect(indices.ape_across!.value).toBeCloseTo(offset + swing * Math.sin(0.4 * Math.PI), 6);
  expect(indices.mpe_across!.value).toBeCloseTo(offset, 7);
  expect(indices.rpe_across!.value).toBeCloseTo(swing * Math.sin(0.45 * Math.PI), 6);
  expect(indices.ape_about!.value).toBeCloseTo(roll, 9);
  expect(indices.rpe_about!.value).toBeCloseTo(0, 9);
  expect(indices.ake_across!.value).toBeCloseTo(indices.ape_across!.value, 9);
});

describe('an index as a requirement', () => {
  const asking = (ake_across_deg: number) =>
    cubesat({ duration_s: 3000, goals: [{ ...still, require: { ake_across_deg } }], simulation: noisy });
  // The 95th percentile of a Rayleigh distribution.
  const expected = 0.1 * Math.sqrt(-2 * Math.log(0.05));

  it('is judged over every step, whatever is recorded', () => {
    const passes = (bound: number) => fly(asking(bound), { signals: [] }).summary.assessment!.passed;
    expect([passes(0.95 * expected), passes(1.05 * expected)]).toEqual([false, true]);
  });

  it('is said to be unjudged in a plan, which has no knowledge error', () => {
    const { summary } = planScenario(parseScenario({ ...asking(1), duration_s: 20 }).scenario, patientHost);
    expect(summary.assessment!.unrecorded).toEqual(['the knowledge errors']);
  });

  it.each([
    [/leaves the roll free/, { type: 'point', axis: 'camera', target: { type: 'sun' }, require: { ape_about_deg: 1 } }],
    [/cannot apply to a free goal/, { type: 'free', require: { rpe_across_deg: 1 } }],
  ])('is refused where it means nothing: %s', (message, goal) => {
    expect(messagesOf(checkScenario(cubesat({ goals: [goal] })).errors)).toMatch(message);
  });
});

it('finds what each source adds, by flying without it', () => {
  const simulation = { ...noisy, disturbances: { constant_torque_N_m: [0, 0, 1e-5] } };
  const { summary } = fly(
    cubesat({ duration_s: 1000, goals: [still], simulation, pointing_budget: { sources: true } }),
  );
  const [{ added_by }] = budgetRecord(summary.assessment!, summary.budgetSources).pointing_budget as {
    added_by: Record<string, number>[];
  }[];
  expect(added_by.map(({ source }) => source)).toEqual(['Sensors', 'Constant torque']);
  // A steady torque L leaves σ = L/K, and does nothing to what is known.
  expect(added_by[1].mpe_about_deg).toBeCloseTo((4 * 1e-5) / feedback.K / DEGREE, 1);
  expect(added_by[1].ake_across_deg).toBeCloseTo(0, 6);
  expect(added_by[0].ake_across_deg).toBeGreaterThan(0.2);
});

it('takes the worst run for the temporal interpretation, and a share of the runs’ worst errors for the ensemble one', () => {
  const runs = Array.from({ length: 100 }, (_, i) => [i + 1, 2 * (i + 1), ...Array<number>(14).fill(NaN)]);
  const [budget] = campaignBudget([{ index: 0, name: 'Rome', confidence: 0.9, window: 10 }], [...runs, []]);
  expect(budget).toMatchObject({ temporal: { ape_across: 100 }, ensemble: { ape_across: 180 } });
});
