import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { commandsIn } from './commandsIn.ts';

const turn = (name: string, value: number, angle_deg: number) => ({
  name,
  value,
  window: { type: 'time', from: '2026-03-01T00:01:00Z', until: '2026-03-01T00:01:30Z' },
  goal: { type: 'attitude', attitude: { axis: [0, 0, 1], angle_deg }, require: { error_deg: 0.5 } },
});

/** Both activities need the same half minute. */
const ASKED = {
  ...QUICK_SLEW,
  duration_s: 200,
  simulation: {},
  activities: [turn('Cheap', 1, -40), turn('Dear', 5, 40)],
};
const SCHEDULE = {
  value: 5,
  asked: 6,
  scheduled: [{ name: 'Dear', from_s: 60, until_s: 90 }],
  left_out: [{ name: 'Cheap', cause: 'conflict', reason: expect.stringContaining('Dear') }],
};

test('schedule writes goals in place of the activities, and says what it left out', async () => {
  const { folder, run, json } = commandsIn({ asked: ASKED });
  expect(await json('schedule asked.json --out goals.json')).toMatchObject([0, { ...SCHEDULE, passed: true }]);
  const written = JSON.parse(readFileSync(join(folder, 'goals.json'), 'utf8'));
  expect([written.activities, written.goals]).toEqual([
    undefined,
    expect.arrayContaining([expect.objectContaining({ name: 'Dear' })]),
  ]);
  expect(await run('schedule asked.json --no-verify')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Cheap +Its time is lost to Dear/),
  });
  expect(await run('schedule asked.json --out asked.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is an input'),
  });
  expect(await run('schedule goals.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing to schedule'),
  });
});

test('plan, simulate and campaign schedule first, and events lists the windows', async () => {
  const { json } = commandsIn({ asked: ASKED });
  expect(await json('plan asked.json --project a.slew')).toMatchObject([0, { passed: true, schedule: SCHEDULE }]);
  expect(await json('simulate asked.json --plan a.slew --project a.slew')).toMatchObject([
    0,
    { passed: true, schedule: SCHEDULE },
  ]);
  const goals = expect.arrayContaining([expect.objectContaining({ name: 'Dear', percent_met: 100 })]);
  expect(await json('campaign asked.json --runs 1 --project a.slew')).toMatchObject([0, { goals }]);
  expect(await json('rerun a.slew --all')).toMatchObject([0, { same: true }, { same: true }, { same: true }]);
  expect(await json('events asked.json')).toMatchObject([
    0,
    { windows: [{ name: 'Cheap', from_s: 60, until_s: 90 }, { name: 'Dear' }] },
  ]);
});
