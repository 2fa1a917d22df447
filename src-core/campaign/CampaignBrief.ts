import { z } from 'zod';
import { SIGNAL_IDS } from '../history/signals.ts';
import { isJsonObject, type JsonObject } from '../input/json.ts';
import type { PlanToFly } from '../scenario/PlanToFly.ts';
import { criterionSchema } from './criteria.ts';

export const campaignBriefSchema = z.object({
  /** The nominal scenario, with its defaults written out and without its campaign. */
  scenario: z.custom<JsonObject>(isJsonObject),
  /** What each of a run's values sets. One that is `truthOnly` is hidden from the controller and the planner. */
  columns: z.array(z.object({ path: z.string(), truthOnly: z.boolean() })),
  signals: z.array(z.enum(SIGNAL_IDS)),
  /** When the signals are sampled, in seconds from the start. */
  times: z.array(z.number()),
  criteria: z.array(criterionSchema),
  /** The stored plan that every run flies. */
  plan: z.custom<PlanToFly>(isJsonObject).optional(),
});

/** All that a worker needs, beside a run's values, to fly it. It is plain data, since it may cross a network. */
export type CampaignBrief = z.output<typeof campaignBriefSchema>;
