import { z } from 'zod';
import { SIGNAL_IDS, SIGNALS } from '../history/signals.ts';
import { field, section } from '../input/fields.ts';
import { dispersionSchema } from './dispersionSchema.ts';

export const DEFAULT_RUNS = 100;
export const MAX_RUNS = 100_000;
const MAX_COLUMNS = 500;

const signal = z
  .enum(SIGNAL_IDS)
  .meta({ choices: Object.fromEntries(SIGNAL_IDS.map((id) => [id, SIGNALS[id].label])) });

const retention = z.strictObject({
  signals: field(
    z.array(signal).max(SIGNAL_IDS.length).default(['error', 'rate', 'wheelMomentum']),
    'Signals',
    'The histories kept of every run. Drawn values and summary figures are always kept, and any run can be flown again.',
  ),
  samples: field(
    z.int().min(2).max(5000).default(200),
    'Samples',
    'How many of the recorded steps are kept, evenly spread from the first to the last.',
  ),
});

export const conditionsTableSchema = z.strictObject({
  columns: field(
    z.array(z.string().max(200)).min(1).max(MAX_COLUMNS),
    'Columns',
    'The path of one number each, such as initial.rate_deg_s[0]; or start, or start_offset_s.',
  ),
  rows: field(
    z
      .array(z.array(z.union([z.number(), z.string().max(100), z.null()])).max(MAX_COLUMNS))
      .min(1)
      .max(MAX_RUNS),
    'Rows',
    'A row per run. Null keeps the nominal value; only start is text.',
  ),
  known: field(
    z.boolean().default(false),
    'Known on board',
    "The controller and the planner are told the table's values under spacecraft. Otherwise they are the truth alone.",
  ),
});

export const campaignSchema = z.strictObject({
  runs: field(
    z.int().min(1).max(MAX_RUNS).optional(),
    'Runs',
    `How many runs to fly. Left out, it is ${DEFAULT_RUNS}, or every row of the table.`,
    { ifLeftOut: 'automatic' },
  ),
  seed: field(z.int().default(1), 'Seed', 'Two campaigns with one seed draw the same values for the same fields.'),
  vary_noise: field(
    z.boolean().default(true),
    'New noise in each run',
    "Each run has a noise seed of its own. Switched off, all use the simulation's seed.",
  ),
  dispersions: field(z.array(dispersionSchema).max(100).default([]), 'Dispersions', 'What differs from run to run.'),
  table: field(
    conditionsTableSchema.optional(),
    'Table of initial conditions',
    'Values to use in place of draws. Dispersions of fields that it does not set are still drawn.',
    { editor: 'hidden' },
  ),
  retain: section(retention, 'Retention', 'What is stored of each run.'),
});

export type CampaignSettings = z.output<typeof campaignSchema>;
export type ConditionsTable = z.output<typeof conditionsTableSchema>;
