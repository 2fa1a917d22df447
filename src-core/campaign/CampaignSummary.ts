import { z } from 'zod';
import { BUDGET_ENTRIES } from '../guidance/budgetSchema.ts';
import { MAX_RUNS } from '../scenario/campaignSchema.ts';
import { storedScheduleSchema } from '../schedule/storedScheduleSchema.ts';
import { criterionSchema } from './criteria.ts';

const count = z.int().min(0).max(MAX_RUNS);
const spread = z.object({ mean: z.number(), median: z.number(), percentile95: z.number(), max: z.number() });

const criterionResult = criterionSchema.extend({
  /** How many runs met it. */
  met: count,
  /** The least margin of any run, and which run has it. */
  worst: z.object({ margin: z.number(), member: count }).nullable(),
});

const indices = z.partialRecord(z.enum(BUDGET_ENTRIES.map(({ key }) => key)), z.number());
const goalBudget = z.object({
  index: z.int().min(0),
  name: z.string(),
  confidence: z.number(),
  window: z.number(),
  temporal: indices,
  ensemble: indices,
});

export const campaignSummarySchema = z.object({
  /** How many were asked for. */
  runs: count,
  /** How many have a result, the failed ones included. */
  completed: count,
  failed: count,
  /** How many ended under the tolerance. */
  onTarget: count,
  tolerance: z.number(),
  /** A failed run counts as 180°. Null while there is no result, or if the runs end with no goal. */
  finalError: spread.nullable(),
  /** Of the runs that reached the end; null if none has. */
  finalRate: spread.nullable(),
  /** The names of each run's drawn values. */
  columns: z.array(z.string()),
  /** Absent from a campaign that was stored before there was a verdict. A failed run meets nothing. */
  verdict: z.object({ passed: count, criteria: z.array(criterionResult) }).optional(),
  /** For each goal that has a pointing budget. Failed runs have no part in it. */
  budget: z.array(goalBudget).optional(),
  /** Names the user's own controller or estimator, if the runs were flown with one. */
  ownCode: z.string().optional(),
  /** What every run flew, if the scenario has activities. */
  schedule: storedScheduleSchema.optional(),
  /** The seconds that each run lasts, if a stored Shortest makes that less than the scenario's. */
  shortenedTo: z.number().positive().optional(),
});

export type CriterionResult = z.output<typeof criterionResult>;
export type Spread = z.output<typeof spread>;

/** How a campaign stands, in SI units. It is unfinished, and can be resumed, while `completed` is less than `runs`. */
export type CampaignSummary = z.output<typeof campaignSummarySchema>;
