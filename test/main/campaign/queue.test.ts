import { Queue, QueueEvents } from 'bullmq';
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { prepareCampaign } from '../../../src-core/campaign/prepareCampaign.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { MemoryLedger } from '../../../src-main/campaign/MemoryLedger.ts';
import { describeQueue } from '../../../src-main/campaign/describeQueue.ts';
import { briefKey, connectRedis, QUEUE_NAME } from '../../../src-main/campaign/queueProtocol.ts';
import { runCampaign } from '../../../src-main/campaign/runCampaign.ts';
import { PACKAGE_ROOT } from '../../../src-main/installation.ts';
import { SLEW } from '../../core/campaign/campaignOf.ts';
import { planned } from '../quarterTurn.ts';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { startCli } from './startCli.ts';
import { contentsOf, storedCampaign } from './storedCampaign.ts';

const REDIS = process.env.SLEWBENCH_TEST_REDIS;

test('an address is shown without its password, and anything but Redis is refused', () => {
  expect(describeQueue('redis://me:secret@127.0.0.1:7000/2')).toBe('redis://127.0.0.1:7000/2');
  for (const address of ['127.0.0.1:6379', 'http://127.0.0.1', 'redis://', '']) {
    expect(() => describeQueue(address)).toThrow(/address of a Redis server/);
  }
});

test('a server that hangs up is reported at once', async () => {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const queue = `redis://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { campaign, store } = storedCampaign(1);
  await expect(runCampaign(campaign, store, { queue })).rejects.toThrow(`The queue at ${queue} cannot be used`);
});

describe.skipIf(!REDIS)('through Redis', () => {
  const queue = REDIS!;
  const startWorker = (root?: string) => startCli(['worker', '--queue', queue, '--workers', '1'], root);

  async function observer() {
    const connection = await connectRedis(queue, () => {});
    const [jobs, events] = [new Queue(QUEUE_NAME, { connection }), new QueueEvents(QUEUE_NAME, { connection })];
    onTestFinished(async () => {
      await Promise.all([jobs.close(), events.close()]);
      connection.disconnect();
    });
    await events.waitUntilReady();
    return { jobs, events };
  }

  test('with one of two workers killed midway, no run is lost or counted twice, and the results are the local ones', async () => {
    const slow = withValueAt(SLEW, ['simulation', 'step_s'], 0.02);
    const [local, spread] = [storedCampaign(150, slow), storedCampaign(150, slow)];
    const { jobs, events } = await observer();
    const stalled = vi.fn();
    events.on('stalled', stalled);
    const [doomed, survivor] = [startWorker(), startWorker()];
    await Promise.all([doomed.says('waiting for runs'), survivor.says('waiting for runs')]);

    const flying = runCampaign(spread.campaign, spread.store, { queue });
    await doomed.says('Runs flown so far');
    doomed.child.kill('SIGKILL');
    expect(await flying).toEqual(await runCampaign(local.campaign, local.store, { workers: 1 }));
    expect(stalled).toHaveBeenCalled();
    expect(contentsOf(spread.store)).toEqual(contentsOf(local.store));
    expect(await jobs.getJobCountByTypes('waiting', 'active', 'completed', 'failed')).toBe(0);

    survivor.child.kill('SIGINT');
    expect(await survivor.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('Runs flown in all') });
  });

  test('a stored plan travels to the workers, and is flown there as it is here', async () => {
    const document = { ...QUICK_SLEW, simulation: {}, campaign: { runs: 2 } };
    const campaign = prepareCampaign(parseScenario(document).scenario, { plan: planned(document).result });
    const [here, there] = [new MemoryLedger(), new MemoryLedger()];
    startWorker();
    const summary = await runCampaign(campaign, there, { queue });
    expect(summary).toEqual(await runCampaign(campaign, here, { workers: 1 }));
    expect([summary.verdict?.passed, there.outcomes()]).toEqual([2, expect.arrayContaining(here.outcomes())]);
  });

  test('a campaign outlasts any number of restarts that lose its jobs', async () => {
    const { campaign, store } = storedCampaign(1);
    const { jobs } = await observer();
    const flying = runCampaign(campaign, store, { queue });
    const redis = await connectRedis(queue, () => {});
    onTestFinished(() => redis.disconnect());
    for (let restart = 0; restart < 3; restart++) {
      const [job] = await vi.waitUntil(async () => (await jobs.getWaitingCount()) > 0 && jobs.getWaiting(), 20_000);
      await redis.del(briefKey(job.data.campaignId));
      await job.remove();
      // The campaign would notice by itself within five seconds.
      await redis.xadd(jobs.toKey('events'), '*', 'event', 'failed', 'jobId', job.id!);
    }
    startWorker();
    expect(await flying).toMatchObject({ completed: 1, failed: 0 });
  });

  test('a worker of another version is refused and flies nothing, and cancelling empties the queue', async () => {
    const other = scratchFolder();
    for (const folder of ['src-core', 'src-main'])
      cpSync(join(PACKAGE_ROOT, folder), join(other, folder), { recursive: true });
    symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(other, 'node_modules'), 'junction');
    const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
    writeFileSync(join(other, 'package.json'), JSON.stringify({ ...manifest, version: '0.0.1' }));

    const { campaign, store } = storedCampaign(6);
    const { jobs } = await observer();
    const canceller = new AbortController();
    const onNotice = vi.fn();
    const flying = runCampaign(campaign, store, { queue, signal: canceller.signal, onNotice });
    expect(await startWorker(other).ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is Slewbench 0.0.1, and was refused'),
    });
    expect(onNotice).toHaveBeenCalledWith(expect.stringContaining('A worker of version 0.0.1 was refused'));
    expect(await jobs.getWaitingCount()).toBe(6);

    canceller.abort();
    expect(await flying).toMatchObject({ completed: 0 });
    expect(await jobs.getWaitingCount()).toBe(0);
  });
});
