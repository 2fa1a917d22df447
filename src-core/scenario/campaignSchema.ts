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
    'Which signals are stored for every run. The drawn values and the summary figures are always stored, and you can replay any run to see all its signals.',
  ),
  samples: field(
    z.int().min(2).max(5000).default(200),
    'Samples',
    'How many time steps are stored for each run. They are spread evenly from the first step to the last.',
  ),
});

export const conditionsTableSchema = z.strictObject({
  columns: field(
    z.array(z.string().max(200)).min(1).max(MAX_COLUMNS),
    'Columns',
    'Each column is the path of one number in the scenario, such as initial.rate_deg_s[0]. A column may also be start or start_offset_s.',
  ),
  rows: field(
    z
      .array(z.array(z.union([z.number(), z.string().max(100), z.null()])).max(MAX_COLUMNS))
      .min(1)
      .max(MAX_RUNS),
    'Rows',
    'Each row gives the values for one run. A null keeps the nominal value. The start column holds text, and all others hold numbers.',
  ),
  known: field(
    z.boolean().default(false),
    'Known on board',
    "If this is on, the controller and the planner know the table's spacecraft values. If it is off, they use the nominal values while the simulated spacecraft has the table's.",
  ),
});

export const campaignSchema = z.strictObject({
  runs: field(
    z.int().min(1).max(MAX_RUNS).optional(),
    'Runs',
    `How many runs to fly. The default is ${DEFAULT_RUNS}, or one run for each row of the table.`,
    { ifLeftOut: 'automatic' },
  ),
  seed: field(z.int().default(1), 'Seed', 'Two campaigns with one seed draw the same values for the same fields.'),
  vary_noise: field(
    z.boolean().default(true),
    'New noise in each run',
    "If this is on, each run has its own noise seed. If it is off, every run uses the simulation's seed.",
  ),
  dispersions: field(z.array(dispersionSchema).max(100).default([]), 'Dispersions', 'What differs from run to run.'),
  table: field(
    conditionsTableSchema.optional(),
    'Table of initial conditions',
    'The table gives the values of each run instead of drawing them at random. Dispersions still apply to the fields that are not in the table.',
    { editor: 'hidden' },
  ),
  retain: section(retention, 'Retention', 'What is stored of each run.'),
});

export type CampaignSettings = z.output<typeof campaignSchema>;
export type ConditionsTable = z.output<typeof conditionsTableSchema>;
