import { describe, expect, test } from 'vitest';
import { motionRows } from '../../../src-core/history/motionRows.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import { unpackSnapshot } from '../../../src-core/planner/passes/snapshot.ts';
import { believedDynamics } from '../../../src-core/planner/problem/believedModel.ts';
import { PieceMemory } from '../../../src-core/planner/timeline/PieceMemory.ts';
import { planLeg } from '../../../src-core/planner/timeline/planLeg.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import { DEGREE, loadCase, patientHost, peak, planOf, withPlanner } from './planning.ts';

const document = loadCase('days/three-hours');
const { scenario } = parseScenario(document);
const reports = [];
const plan = planOf(document, {}, { ...patientHost, report: (progress) => reports.push(progress) });
const { pieces } = plan.summary;

const bitsOf = ({ history, gains }) =>
  Buffer.concat(
    [history.t, ...Object.values(history.signals), gains.values].map((values) => new Uint8Array(values.buffer)),
  ).toString('base64');
const expectSame = (a, b) => expect(bitsOf(a) === bitsOf(b)).toBe(true);

test('three hours of images and downlinks pass, in several pieces', () => {
  expect(plan.summary).toMatchObject({ advice: [], feasible: true, assessment: { passed: true } });
  expect(pieces.length).toBeGreaterThan(4);
  expect(pieces.map(({ from }) => from)).toEqual([0, ...pieces.slice(0, -1).map(({ to }) => to)]);
});

test('every interval, flown again, ends on the next knot, at the joins too', () => {
  const { t } = plan.history;
  const { states, commands } = motionRows(plan.history);
  const dynamics = believedDynamics(buildMission(scenario), scenario.planner.disturbances);
  const worst = { attitude: 0, rate: 0, momentum: 0 };
  for (let k = 0; k + 1 < t.length; k++) {
    const [state, step] = [Float64Array.from(states[k]), (t[k + 1] - t[k]) / 16];
    dynamics.hold(Float64Array.from(commands[k]));
    for (let i = 0; i < 16; i++) dynamics.advance(state, t[k] + i * step, step);
    const miss = state.map((value, i) => value - states[k + 1][i]);
    worst.attitude = Math.max(worst.attitude, peak(miss.subarray(0, 4)));
    worst.rate = Math.max(worst.rate, peak(miss.subarray(4, 7)));
    worst.momentum = Math.max(worst.momentum, peak(miss.subarray(7)));
  }
  expect(worst.attitude).toBeLessThan(5e-5);
  expect(worst.rate).toBeLessThan(1e-5);
  expect(worst.momentum).toBeLessThan(1e-8);
});

test('knots are close in the turns, wide between them, and on every change of goal', () => {
  const { t } = plan.history;
  const stepAt = (time) => t.find((knot) => knot > time) - t.findLast((knot) => knot <= time);
  for (const { from, to } of plan.summary.slews) expect(stepAt((from + to) / 2)).toBeLessThan(2);
  expect(stepAt(2500)).toBeGreaterThan(20);
  for (const { from_s } of document.goals) expect(t).toContain(from_s);
});

test('it passes when it is flown', () => {
  expect(simulateScenario(scenario, patientHost, { plan }).summary.assessment.passed).toBe(true);
});

test('progress and iterations come piece by piece', () => {
  const fractions = reports.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(reports.flatMap(({ iterations }) => iterations).map(({ piece }) => piece)).toEqual(
    plan.iterations.map(({ piece }) => piece),
  );
  for (const { piece, snapshot } of plan.iterations)
    expect(unpackSnapshot(snapshot).t[0]).toBeCloseTo(pieces[piece].from, 2);
});

describe('the bits are the same', () => {
  test('when other threads plan the legs, in any order', () => {
    const planLegs = (legs, _here, done) => {
      const results = [];
      for (const index of [...legs.keys()].reverse()) {
        const result = planLeg(buildMission(scenario), scenario.planner, structuredClone(legs[index]), patientHost);
        done(index, (results[index] = structuredClone(result)));
      }
      expect(legs.length).toBeGreaterThan(3);
      return results;
    };
    expectSame(planOf(document, { planLegs }), plan);
  });

  test('with the passes that the plan wrote out', () => {
    expectSame(planOf({ ...document, planner: plan.settings }), plan);
  });

  test('when an edit plans only the pieces that it affects', () => {
    const memory = new PieceMemory();
    planOf(document, { memory });
    const edited = withValueAt(document, ['goals', 1, 'target', 'latitude_deg'], 78.5);
    const again = planOf(edited, { memory });
    expect(again.summary.pieces.map(({ reused }) => reused).slice(2)).not.toContain(false);
    expect(again.summary.pieces[0].reused).toBe(false);
    expectSame(again, planOf(edited));

    const heavier = withValueAt(edited, ['spacecraft', 'residual_dipole_A_m2'], [0.01, 0, 0]);
    expect(planOf(heavier, { memory }).summary.pieces.map(({ reused }) => reused)).not.toContain(true);
  });

  test('when a cancelled plan is repeated', () => {
    let isCancelled = false;
    const report = ({ fraction }) => (isCancelled ||= fraction > 0.2);
    const stopped = planOf(document, {}, { now: () => 0, cancelled: () => isCancelled, report });
    expect(stopped.summary.stopReason).toBe('cancelled');
    expect(stopped.stoppedAt).toBeGreaterThan(0);
    expect(stopped.stoppedAt).toBeLessThan(pieces.length);
    expect(stopped.history.t.at(-1)).toBe(document.duration_s);
    expect(stopped.summary.assessment.goals[1].met).toBe(true);
    expectSame(planOf(document, { stopAt: stopped.stoppedAt }), stopped);
  });
});

test('the automatic time limit grows with the pieces, and one that is set does not', () => {
  const slowHost = () => {
    let now = 0;
    return { now: () => now, cancelled: () => false, report: () => (now += 8000) };
  };
  expect(planOf(document, {}, slowHost()).stoppedAt).toBeNull();
  const { summary } = planOf(withPlanner(document, { time_limit_s: 20 }), {}, slowHost());
  expect(summary.stopReason).toBe('time_limit');
  expect(summary.suggestions[0].path).toEqual(['planner', 'time_limit_s']);
});

test('one wheel and rods hold each star, with the pieces planned in turn', () => {
  const day = loadCase('days/one-wheel');
  const { summary } = planOf({ ...day, duration_s: 5400, goals: day.goals.slice(0, 3) });
  expect(summary.assessment.passed).toBe(true);
  expect(summary.pieces.map(({ to }) => to)).toEqual([1800, 3600, 5400]);
});

test('a long mission is planned in pieces even if it requires nothing', () => {
  const goals = [{ type: 'point', axis: 'camera', target: { type: 'nadir' } }];
  const { summary } = planOf({ ...loadCase('verdict/two-windows'), duration_s: 12000, goals });
  expect(summary.pieces.length).toBeGreaterThan(2);
  expect(summary.settleTime).toBeLessThan(100);
  expect(summary.finalError).toBeLessThan(0.01 * DEGREE);
});
