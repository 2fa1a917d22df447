import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withValueAt } from '../../../src-core/input/json.ts';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { commandsIn } from './commandsIn.ts';

const SENSORS = [{ type: 'gyro' }, { type: 'star_tracker', axis: [0, 0, 1] }];
const SENSED = { ...withValueAt(QUICK_SLEW, ['spacecraft', 'sensors'], SENSORS), campaign: { runs: 2 } };

/** It believes the body to be 5° further about z than the tracker says, so the controller stops 5° short. */
const ASKEW = `
import { writeFileSync } from 'node:fs';
writeFileSync(new URL('loaded', import.meta.url), '');
const [c, s] = [Math.cos(Math.PI / 72), Math.sin(Math.PI / 72)];
export const createEstimator = () => ({
  attitude: Float64Array.of(1, 0, 0, 0),
  rate: new Float64Array(3),
  covariance: Float64Array.of(1e-4, 0, 0, 0, 1e-4, 0, 0, 0, 1e-4),
  update({ readings: [gyro, [w, x, y, z]] }: { readings: Float64Array[] }) {
    this.rate.set(gyro);
    this.attitude.set([c * w - s * z, c * x + s * y, c * y - s * x, c * z + s * w]);
  },
});`;

const refusal = (message: RegExp) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });

test('an estimator module is flown alone and in a campaign, and the project never runs it', async () => {
  const { folder, run, json } = commandsIn({
    slew: { ...SENSED, duration_s: 200, pointing_budget: { sources: true } },
  });
  writeFileSync(join(folder, 'askew.mts'), ASKEW);
  const [, flight] = await json('simulate slew.json --estimator askew.mts --project a.slew');
  expect(flight.final_error_deg).toBeCloseTo(5, 2);
  expect(flight.pointing_budget[0].ake_about_deg).toBeCloseTo(5, 6);
  expect(flight.pointing_budget[0].added_by).toMatchObject([
    { source: 'Sensors', ape_about_deg: expect.closeTo(5, 1) },
  ]);
  const [, campaign] = await json('campaign slew.json --estimator askew.mts --project a.slew');
  expect(campaign.final_errors_deg.median).toBeCloseTo(flight.final_error_deg, 9);
  expect(campaign.pointing_budget).toMatchObject([
    { interpretation: 'temporal', ake_about_deg: expect.closeTo(5, 6) },
    { interpretation: 'ensemble', ake_about_deg: expect.closeTo(5, 6) },
  ]);
  expect(await json('replay a.slew 1 --estimator askew.mts')).toMatchObject([0, { same: true }]);
  expect(await json('rerun a.slew --run 1,2 --estimator askew.mts')).toMatchObject([0, { same: true }, { same: true }]);

  rmSync(join(folder, 'loaded'));
  expect(await run('replay a.slew 0')).toEqual(refusal(/the estimator askew\.mts/));
  expect(await run('rerun a.slew --run 2')).toEqual(refusal(/the estimator askew\.mts/));
  expect(existsSync(join(folder, 'loaded'))).toBe(false);
});

test('an estimator module is run over a flight’s log', async () => {
  const { folder, run, json } = commandsIn({ slew: SENSED });
  writeFileSync(join(folder, 'askew.mts'), ASKEW);
  await run('simulate slew.json --csv logs');
  const [status, estimate] = await json('estimate slew.json logs/slew.csv --estimator askew.mts');
  expect(status).toBe(0);
  expect(estimate.final_sigma_deg).toBeCloseTo((Math.sqrt(3e-4) * 180) / Math.PI, 9);
});

test.each([
  ['export const gain = 1;', /own\.mjs must export a function named createEstimator/],
  ['export default () => ({});', /must return an object with a method update/],
  ['export default () => ({ update() { throw new Error("Lost"); } });', /the estimator, at 0 s, failed: Lost/],
])('the module "%s" is the mistake of its user, and is named as such', async (source, message) => {
  const { folder, run } = commandsIn({ slew: SENSED });
  writeFileSync(join(folder, 'own.mjs'), source);
  expect(await run('simulate slew.json --estimator own.mjs')).toEqual(refusal(message));
});

test('a campaign whose estimator gives no attitude fails each run, and says why', async () => {
  const { folder, run } = commandsIn({ slew: SENSED });
  writeFileSync(join(folder, 'own.mjs'), 'export default () => ({ update() {} });');
  expect(await run('campaign slew.json --estimator own.mjs')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('Run 1 failed: the estimator’s attitude is not 4 finite numbers at 0 s'),
  });
});
