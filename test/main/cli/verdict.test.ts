import { expect, test } from 'vitest';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { commandsIn } from './commandsIn.ts';

const [TURN] = QUICK_SLEW.goals as object[];
const dispersions = [{ path: 'initial.rate_deg_s[0]', type: 'normal', mean: 0, sigma: 0.1 }];
const requiring = (after_s: number) => ({
  ...QUICK_SLEW,
  goals: [{ ...TURN, name: 'Image', require: { error_deg: 0.1, after_s } }],
  simulation: {},
  campaign: { runs: 3, dispersions },
});

test('a missed requirement gives status 3, and shows in the JSON and the table', async () => {
  const { run, json } = commandsIn({ met: requiring(40), missed: requiring(1) });
  expect(await json('plan met.json')).toMatchObject([0, { passed: true }]);
  const limits = expect.arrayContaining([expect.objectContaining({ kind: 'rate', unit: '°/s', met: true })]);
  expect(await json('plan missed.json met.json --workers 2')).toMatchObject([
    3,
    {
      passed: false,
      feasible: true,
      on_target: true,
      limits,
      goals: [{ index: 0, name: 'Image', from_s: 0, until_s: 60, met: false }],
    },
    { passed: true },
  ]);
  expect(await run('simulate missed.json')).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/✗ +Image +pointing error ≤ 0.1°/),
  });
  expect(await json('campaign missed.json --runs 1')).toMatchObject([
    3,
    { percent_passed: 0, goals: [{ percent_met: 0 }] },
  ]);
});

test('the stored plan is flown, not a new one, and its flights can be repeated from another project', async () => {
  const elsewhere = { ...requiring(40), goals: [{ ...TURN, attitude: { axis: [0, 0, 1], angle_deg: 50 } }] };
  const { json } = commandsIn({ slew: requiring(40), elsewhere });
  await json('plan elsewhere.json slew.json --project plans.slew');
  expect(await json('simulate slew.json --plan plans.slew')).toMatchObject([0, { passed: true, warnings: [] }]);
  expect(await json('simulate slew.json --plan plans.slew --plan-run 1 --project flights.slew')).toMatchObject([
    3,
    {
      final_error_deg: expect.closeTo(20, 1),
      flown_plan: 'Plan 1',
      warnings: expect.arrayContaining([expect.stringMatching(/goals.*has changed/)]),
    },
  ]);
  expect(await json('campaign slew.json --plan plans.slew --plan-run 1 --project flights.slew')).toMatchObject([
    3,
    { final_errors_deg: { median: expect.closeTo(20, 1) } },
  ]);
  expect(await json('replay flights.slew 2')).toMatchObject([0, { same: true }]);
  const kinds = ['plan', 'simulation', 'campaign', 'simulation'];
  expect(await json('rerun flights.slew --all')).toMatchObject([0, ...kinds.map((kind) => ({ kind, same: true }))]);
});

test('a plan that cannot be flown is refused with the reason', async () => {
  const { run } = commandsIn({ slew: QUICK_SLEW, longer: { ...QUICK_SLEW, duration_s: 70 } });
  const refusal = (message: RegExp) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  await run('simulate slew.json --project a.slew');
  expect(await run('simulate slew.json --plan a.slew')).toEqual(refusal(/a\.slew holds no plan/));
  expect(await run('simulate slew.json --plan a.slew --plan-run 1')).toEqual(refusal(/is not a plan/));
  expect(await run('campaign slew.json --plan-run 1')).toEqual(refusal(/needs --plan/));
  await run('plan slew.json --project a.slew');
  expect(await run('simulate longer.json --plan a.slew')).toEqual(
    refusal(/duration_s: is 70 s, but the plan was made for 60 s/),
  );
});
