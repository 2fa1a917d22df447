import { expect, test } from 'vitest';
import { isOutOfDate } from '../../../src-core/run/settingsOfRun.ts';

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
