import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../src-core/input/InputError.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import type { SimulationRun } from '../../../src-core/run/Run.ts';
import { CampaignStore } from '../../../src-main/campaign/CampaignStore.ts';
import { replayMembers } from '../../../src-main/campaign/replayMembers.ts';
import { runCampaign, type CampaignProgress } from '../../../src-main/campaign/runCampaign.ts';
import { JobRunner } from '../../../src-main/jobs/JobRunner.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { flyRuns, SLEW } from '../../core/campaign/campaignOf.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { startCli } from './startCli.ts';
import { DISPERSIONS, storedCampaign } from './storedCampaign.ts';

const outcomesOf = (results: ReturnType<typeof flyRuns>) =>
  results.map(({ member, values, figures, failure, verdict }) => ({ member, values, figures, failure, verdict }));

test('a cancelled campaign resumes with other workers, to the results of one thread, and any run replays bit for bit', async () => {
  const noisy = withValueAt(SLEW, ['simulation', 'navigation', 'attitude', 'noise_deg'], 0.05);
  const { project, campaign, store } = storedCampaign(300, noisy);
  const canceller = new AbortController();
  const onProgress = ({ fraction }: CampaignProgress) => fraction > 0.1 && canceller.abort();
  const first = await runCampaign(campaign, store, { workers: 1, signal: canceller.signal, onProgress });
  expect(first.completed).toBeLessThan(300);
  expect(project.runInfo(store.runId).summary).toEqual(first);

  const reopened = new CampaignStore(project, store.runId);
  const reports: CampaignProgress[] = [];
  await runCampaign(reopened.campaignToResume(), reopened, {
    workers: 2,
    onProgress: (report) => reports.push(report),
  });
  expect(reports[0].fraction).toBe(first.completed / 300);
  expect(reports.at(-1)).toEqual({ label: '300 of 300 runs', fraction: 1, remainingMs: 0 });
  const expected = flyRuns(campaign);
  expect(reopened.outcomes()).toEqual(outcomesOf(expected));
  expect(reopened.ensemble('error', 0, [250]).samples).toEqual(expected[250].signals.error);

  const runner = new JobRunner();
  onTestFinished(() => runner.close());
  const replays = await Array.fromAsync(replayMembers(project, runner, store.runId, [250, 3]));
  expect(replays).toMatchObject([
    { member: 250, same: true },
    { member: 3, same: true },
  ]);
  const { history } = (project.run(replays[0].runId) as SimulationRun).result;
  expect(new Float32Array(history.signals.rate!)).toEqual(expected[250].signals.rate);
  expect(await Array.fromAsync(replayMembers(project, runner, store.runId, [3]))).toEqual([replays[1]]);
  await expect(Array.fromAsync(replayMembers(project, runner, store.runId, [300]))).rejects.toThrow(
    /no result for run 300/,
  );
});

test('a failure to store ends the campaign with its cause', async () => {
  const { campaign } = storedCampaign(5);
  const add = () => {
    throw new InputError('The disk is full');
  };
  await expect(runCampaign(campaign, { outcomes: () => [], add }, { workers: 1 })).rejects.toThrow('The disk is full');
});

test('damaged members are refused, and a campaign of another version is not resumed', () => {
  const { project, campaign, store } = storedCampaign(2);
  const info = project.runInfo(store.runId);
  store.add(flyRuns(campaign), info.summary as Parameters<typeof store.add>[1], 1);
  project.write((database) =>
    database.exec(
      "UPDATE campaign_members SET drawn = x'00'; UPDATE campaign_signals SET samples = x'00' WHERE member = 1",
    ),
  );
  expect(() => store.members()).toThrow(/damaged/);
  expect(() => store.ensemble('rate', 0)).toThrow(/damaged/);
  const older = new CampaignStore(project, project.addRun({ ...info, productVersion: '0.0.1' }));
  expect(() => older.campaignToResume()).toThrow(/begun by Slewbench 0\.0\.1/);
});

test('the command line resumes a campaign that was killed, and prints what scripts rely on', async () => {
  const folder = scratchFolder();
  const [scenario, path] = [join(folder, 'slew.json'), join(folder, 'test.slew')];
  const slow = withValueAt(SLEW, ['simulation', 'step_s'], 0.01);
  writeFileSync(scenario, JSON.stringify({ ...slow, campaign: { dispersions: DISPERSIONS } }));
  const words = ['campaign', scenario, '--runs', '200', '--workers', '1', '--project', path, '--json', '--csv', folder];
  const stored = () => {
    const project = ProjectFile.open(path, { readOnly: true });
    try {
      return project.runs().map(({ id }) => new CampaignStore(project, id).outcomes().length);
    } finally {
      project.close();
    }
  };
  const killed = startCli(words);
  await vi.waitFor(() => expect(existsSync(path) && stored()[0]).toBeGreaterThan(0), { timeout: 60_000, interval: 50 });
  killed.child.kill('SIGKILL');
  await killed.ended;
  const [before] = stored();

  const { status, stdout, stderr } = await startCli(words).ended;
  expect(stderr).toContain(`Resuming Campaign 1: ${before} of its 200 runs are done`);
  expect([status, stored()]).toEqual([0, [200]]);
  expect(JSON.parse(stdout)).toMatchObject({
    name: 'Quick slew',
    runs: 200,
    failed: 0,
    percent_on_target: expect.any(Number),
    compute_ms: expect.any(Number),
  });
  const [header, ...rows] = readFileSync(join(folder, 'slew.csv'), 'utf8').trim().split('\n');
  expect(header).toMatch(
    /^run,final_error_deg,settle_time_s,initial\.attitude\.quaternion_wxyz\[0\],.*rate_deg_s\[2\]$/,
  );
  expect(rows.map((row) => Number(row.split(',')[0]))).toEqual([...Array(200).keys()]);
  expect(JSON.parse(stdout).percent_on_target).toBe(rows.filter((row) => Number(row.split(',')[1]) < 1).length / 2);
});

test('the exit status is 3 if a run fails, and 2 for an unknown path', async () => {
  const folder = scratchFolder();
  const [scenario, table, typo] = ['slew.json', 'table.csv', 'typo.json'].map((name) => join(folder, name));
  writeFileSync(scenario, JSON.stringify(SLEW));
  writeFileSync(table, 'run,spacecraft.wheels[0].inertia_kg_m2\n0,1e-5\n1,5\n');
  writeFileSync(
    typo,
    JSON.stringify({ ...SLEW, campaign: { dispersions: [{ type: 'uniform_attitude', path: 'initial.atitude' }] } }),
  );
  const failing = await startCli(['campaign', scenario, '--table', table, '--workers', '1', '--json']).ended;
  expect(failing).toMatchObject({ status: 3, stderr: expect.stringMatching(/Run 1 failed: .*rotors/) });
  expect(JSON.parse(failing.stdout)).toMatchObject({ runs: 2, failed: 1, percent_on_target: 50 });
  expect(await startCli(['campaign', typo]).ended).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('did you mean initial.attitude?'),
  });
});
