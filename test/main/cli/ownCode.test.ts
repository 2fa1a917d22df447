import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { commandsIn } from './commandsIn.ts';

/** With its weak gain it ends far from the goal, which the scenario's own controller reaches. It leaves a mark when loaded. */
const SLUGGISH = `
import { writeFileSync } from 'node:fs';
writeFileSync(new URL('loaded', import.meta.url), '');
export const createController = () => ({
  command({ error }, out: Float64Array) {
    for (const i of [0, 1, 2]) out[i] = -1e-4 * error.mrp[i] - 2e-3 * error.rateError[i];
  },
});`;

const refusal = (message: RegExp) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });

test('a controller module is flown alone and in a campaign, and the project never runs it', async () => {
  const { folder, run, json } = commandsIn({ slew: { ...QUICK_SLEW, campaign: { runs: 2 } } });
  writeFileSync(join(folder, 'pd.mts'), SLUGGISH);
  const [, flight] = await json('simulate slew.json --controller pd.mts --project a.slew');
  // Overdamped, the error falls as exp(−K t / 4 P).
  expect(flight.final_error_deg).toBeCloseTo(30 * Math.exp((-1e-4 * 60) / 8e-3), -0.5);
  const [, campaign] = await json('campaign slew.json --controller pd.mts --project a.slew');
  expect(campaign.final_errors_deg.median).toBeCloseTo(flight.final_error_deg, 9);
  expect(await json('replay a.slew 1 --controller pd.mts')).toMatchObject([0, { same: true }]);
  expect(await json('rerun a.slew --run 1,2 --controller pd.mts')).toMatchObject([0, { same: true }, { same: true }]);

  rmSync(join(folder, 'loaded'));
  expect(await run('replay a.slew 0')).toEqual(refusal(/the controller pd\.mts/));
  expect(await run('rerun a.slew --run 2')).toEqual(refusal(/the controller pd\.mts/));
  expect(await run('rerun a.slew --run 1')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('of your own'),
  });
  expect(existsSync(join(folder, 'loaded'))).toBe(false);
});

test.each([
  ['export const gain = 1;', /own\.mjs must export a function named createController/],
  ['export default {', /own\.mjs cannot be loaded: SyntaxError/],
  ['export default () => ({ command() { throw new Error("No gain"); } });', /the controller, at 0 s, failed: No gain/],
])('the module "%s" is the mistake of its user, and is named as such', async (source, message) => {
  const { folder, run } = commandsIn({ slew: QUICK_SLEW });
  writeFileSync(join(folder, 'own.mjs'), source);
  expect(await run('simulate slew.json --controller own.mjs')).toEqual(refusal(message));
});
