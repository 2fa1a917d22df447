import { expect, test } from 'vitest';
import type { JsonObject } from '../../../src-core/input/json.ts';
import {
  changesSince,
  isOutOfDate,
  isUsedBy,
  restoredScenario,
  usedSettings,
} from '../../../src-core/run/settingsOfRun.ts';

const scenario = { name: 'Slew', duration_s: 600, planner: { preset: 'fast', starts: 2 } };

test('a name, or the order of fields, changes no result', () => {
  const now = { planner: { starts: 2, preset: 'fast' }, duration_s: 600, name: 'Turn' };
  expect(isOutOfDate({ kind: 'plan', scenario }, now)).toBe(false);
});

test('a changed, added or removed setting does', () => {
  for (const edit of [{ duration_s: 601 }, { tolerance_deg: 2 }, { planner: undefined }]) {
    expect(isOutOfDate({ kind: 'plan', scenario }, { ...scenario, ...edit })).toBe(true);
  }
});

test('simulation settings date a simulation but not a plan', () => {
  const now = { ...scenario, simulation: { step_s: 2 } };
  expect(isOutOfDate({ kind: 'plan', scenario }, now)).toBe(false);
  expect(isOutOfDate({ kind: 'simulation', scenario }, now)).toBe(true);
});

test('the swept setting does not date the runs of its sweep', () => {
  const sweep = { group: 'a', path: 'duration_s', value: 600 };
  expect(isOutOfDate({ kind: 'plan', scenario, sweep }, { ...scenario, duration_s: 100 })).toBe(false);
});

test('an imported attitude history dates a run only if a goal follows it', () => {
  const imported = { attitude_histories: { flown: { epoch: 'later' } } };
  const following = { goals: [{ type: 'history', name: 'flown' }], attitude_histories: { flown: { epoch: 'sooner' } } };

  expect(isOutOfDate({ kind: 'plan', scenario: {} }, imported)).toBe(false);
  expect(isOutOfDate({ kind: 'plan', scenario: following }, { ...following, ...imported })).toBe(true);
});

const wheel = { axis: [1, 0, 0], max_torque_N_m: 0.002 };
const whole: JsonObject = {
  duration_s: 600,
  spacecraft: { mass_kg: 4, wheels: [wheel] },
  planner: { constraints: { wmax: 0.1 } },
};
/** All that a plan does not depend on. */
const forFlying = {
  description: 'Written later',
  spacecraft: { mass_kg: 5, wheels: [{ ...wheel, friction: { coulomb_N_m: 1e-5 } }] },
  attitude_histories: { flown: { epoch: 'later' } },
  simulation: { step_s: 2 },
  true_values: { 'spacecraft.inertia_kg_m2[0][0]': 0.03 },
  campaign: { runs: 40, table: { columns: ['start_offset_s'], rows: [[1]] } },
};

test('the mass, friction, true values and a default that is written out do not date a plan', () => {
  const now = { ...whole, ...forFlying, tolerance_deg: 1, environment: { magnetic_field: 'igrf' } };
  expect(changesSince({ kind: 'plan', scenario: whole }, now)).toEqual([]);
  expect(changesSince({ kind: 'simulation', scenario: whole }, now).map(({ path }) => path.join('.'))).toEqual([
    'spacecraft.wheels.0.friction',
    'simulation.step_s',
    'true_values',
  ]);
});

test('a flight depends on the limits that judge it, and on the rest of the planner only if it plans', () => {
  const feedback = { simulation: { controller: { type: 'mrp_feedback' } } };
  const flights = [{ scenario: {} }, { scenario: feedback }, { scenario: {}, flownPlan: { name: 'Plan 1' } }];
  const uses = (...path: string[]) => flights.map((run) => isUsedBy({ kind: 'simulation', ...run }, path));
  expect(uses('planner', 'preset')).toEqual([true, false, false]);
  expect(uses('planner', 'constraints', 'cones')).toEqual([true, true, true]);
});

test('the settings of a plan are listed without those of flying', () => {
  expect(usedSettings({ kind: 'plan', scenario: { ...whole, ...forFlying } })).toEqual({
    ...whole,
    spacecraft: { wheels: [wheel] },
    attitude_histories: {},
  });
});

test('restoring a plan changes what it depended on, and keeps all else', () => {
  const now = { ...forFlying, duration_s: 90, planner: { preset: 'fast' }, environment: { magnetic_field: 'dipole' } };
  expect(restoredScenario({ kind: 'plan', scenario: whole }, now)).toEqual({ ...whole, ...forFlying });
});

test('restoring inside a group that is there by default writes the group out, or leaves it out again', () => {
  const replanning = { simulation: { controller: { type: 'plan', replan_every_s: 60 } } };
  expect(restoredScenario({ kind: 'simulation', scenario: replanning }, {})).toEqual(replanning);
  expect(restoredScenario({ kind: 'simulation', scenario: {} }, replanning)).toEqual({});
});

test('a replay is as fresh as its campaign, and restoring it keeps the table of conditions', () => {
  const nominal = { ...whole, ...forFlying };
  const replay = { kind: 'simulation', scenario: { ...nominal, campaign: undefined, start: 'drawn' } } as const;
  expect(isOutOfDate(replay, nominal, nominal)).toBe(false);
  expect(isOutOfDate(replay, { ...nominal, duration_s: 5 }, nominal)).toBe(true);

  const restored = restoredScenario(replay, nominal);
  expect(restored).toEqual({ ...nominal, start: 'drawn' });
  expect(isOutOfDate(replay, restored, nominal)).toBe(false);
});

test('telemetry, whose copy of the scenario has the times of the record, is never out of date', () => {
  expect(isOutOfDate({ kind: 'telemetry', scenario }, { ...scenario, duration_s: 900 })).toBe(false);
});
