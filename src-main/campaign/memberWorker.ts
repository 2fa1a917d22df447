import { deserialize } from 'node:v8';
import { Piscina } from 'piscina';
import type { CampaignBrief } from '../../src-core/campaign/CampaignBrief.ts';
import { MemberPilot } from '../../src-core/campaign/MemberPilot.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import { highsFor } from '../jobs/highsFor.ts';
import { loadFlightCode } from '../jobs/loadFlightCode.ts';
import { moved } from '../jobs/moved.ts';
import { buffersOf, type Batch } from './Executor.ts';
import type { SharedTask } from './MemberPool.ts';

// A campaign is stopped by ending its threads, so a run is never cancelled from within.
const host = { now: () => performance.now(), cancelled: () => false };

let current: { key: string; pilot: Promise<MemberPilot> } | undefined;

async function pilotFor(task: SharedTask): Promise<MemberPilot> {
  const brief: CampaignBrief = deserialize(new Uint8Array(task.brief).slice());
  const highs = brief.plan ? undefined : await highsFor(brief.scenario as unknown as Scenario);
  return new MemberPilot(brief, host, highs, await loadFlightCode(Piscina.workerData));
}

export default async function flyBatch(task: SharedTask): Promise<Batch> {
  if (current?.key !== task.key) current = { key: task.key, pilot: pilotFor(task) };
  const pilot = await current.pilot;
  const start = performance.now();
  const results = task.orders.map((order) => pilot.fly(order));
  const batch: Batch = { results, computeMs: performance.now() - start };
  // Moved, not copied: a copy left here would be freed only by a full collection, which is rare.
  return moved(batch, buffersOf(results));
}
