import { z } from 'zod';
import type { JsonObject } from '../input/json.ts';
import { OUTCOME_IDS } from './outcomes.ts';

const text = z.string().optional().catch(undefined);
const byOutcome = z.partialRecord(z.enum(OUTCOME_IDS), z.number().positive()).catch({});

const displaySchema = z.object({
  label: text,
  colour: z
    .string()
    .regex(/^#[\da-f]{6}$/i)
    .optional()
    .catch(undefined),
  outcome: z.enum(OUTCOME_IDS).optional().catch(undefined),
  /** The body axis whose final error is shown, in place of the goal's own. */
  axis: z
    .tuple([z.number(), z.number(), z.number()])
    .refine((axis) => axis.some(Boolean))
    .optional()
    .catch(undefined),
  /** In the unit that people read each outcome in. */
  thresholds: byOutcome,
  binWidths: byOutcome,
  /** Campaigns are named here by when they were made, since ids change when a project is imported. */
  pair: z.tuple([z.string(), z.string()]).optional().catch(undefined),
  /** The title of the comparison with each other campaign. */
  titles: z.record(z.string(), z.string()).catch({}),
});

/** How the user has chosen to show a campaign. It is stored with the run, and both the window and the report use it. */
export type CampaignDisplay = z.output<typeof displaySchema>;

/** A part that cannot be read is left out. */
export function displayOf({ display = {} }: { display?: JsonObject }): CampaignDisplay {
  return displaySchema.parse(display);
}

/** The title that the user gave to the comparison of these two campaigns, in either order; or an empty one. */
export function comparisonTitle(runs: readonly { createdAt: string; display?: JsonObject }[]): string {
  if (runs.length !== 2) return '';
  const [a, b] = runs;
  return displayOf(a).titles[b.createdAt] ?? displayOf(b).titles[a.createdAt] ?? '';
}

/** What a new campaign takes over from the scenario's last one, so that the two are read in the same way. */
export function inheritedDisplay(earlier: { display?: JsonObject }): JsonObject | undefined {
  const { outcome, axis, thresholds, binWidths } = displayOf(earlier);
  return earlier.display && { outcome, axis, thresholds, binWidths };
}
