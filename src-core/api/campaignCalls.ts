import { z } from 'zod';
import type { MemberTable } from '../campaign/MemberTable.ts';
import type { Retention } from '../campaign/retention.ts';
import type { SignalSpread } from '../campaign/SignalSpread.ts';
import { SIGNAL_IDS } from '../history/signals.ts';
import { MAX_RUNS } from '../scenario/campaignSchema.ts';

export const MAX_WORKERS = 256;
/** Each replay is stored in full. */
export const MAX_REPLAYS = 100;

const id = z.int().positive();
const members = z.array(z.int().nonnegative());
const placement = { workers: z.int().min(1).max(MAX_WORKERS).optional(), queue: z.string().max(2000).optional() };

const signal = z.strictObject({
  runId: id,
  signal: z.enum(SIGNAL_IDS),
  component: z.union([z.int().nonnegative(), z.literal('size')]),
  /** All runs, if left out. */
  members: members.max(MAX_RUNS).optional(),
});

const grid = z
  .strictObject({ min: z.number(), max: z.number(), log: z.boolean(), rows: z.int().min(1).max(1000) })
  .refine(({ min, max, log }) => min < max && (!log || min > 0), 'the range must rise, and on a log scale be over 0');

export const CAMPAIGN_ARGUMENTS = {
  /** With `planId`, every run flies that stored plan. */
  startCampaign: z.strictObject({ scenarioId: id, planId: id.optional(), ...placement }),
  resumeCampaign: z.strictObject({ runId: id, ...placement }),
  /** Flies these runs again and stores each as a simulation, unless it is stored already. */
  replayMembers: z.strictObject({ runId: id, members: members.min(1).max(MAX_REPLAYS) }),
  getCampaignMembers: z.strictObject({ runId: id }),
  getCampaignSpread: signal,
  getCampaignDensity: signal.extend({ grid }),
};

export type SignalQuery = z.output<typeof signal>;

export interface CampaignResults {
  startCampaign: { jobId: number; runId: number };
  resumeCampaign: { jobId: number };
  replayMembers: { jobId: number };
  getCampaignMembers: { table: MemberTable; retention: Retention };
  getCampaignSpread: SignalSpread;
  getCampaignDensity: Float32Array;
}
